package org.kakari.project.reading;

import java.util.Arrays;
import java.util.List;

/** Reads a folded number aloud: １２，８００, 三千, 二〇二四, ３．１４, １万５０００, 数百. */
final class Numeral {
  private static final String KANJI_DIGITS = "〇一二三四五六七八九";
  private static final List<String> DIGITS =
      List.of("ぜろ", "いち", "に", "さん", "よん", "ご", "ろく", "なな", "はち", "きゅう");
  private static final String SIGNS = "十百千万億兆何数幾";
  private static final List<String> SIGN_READINGS =
      List.of("じゅう", "ひゃく", "せん", "まん", "おく", "ちょう", "なん", "すう", "いく");
  private static final String SMALL_UNITS = "十百千";
  private static final String LARGE_UNITS = "万億兆";
  private static final int GROUP = 4;
  private static final int MOST_DIGITS = GROUP * (LARGE_UNITS.length() + 1);

  private final String text;
  private final String[] pieces;

  /** The last character that has been given a sound, or -1. */
  private int last = -1;

  private Numeral(String text) {
    this.text = text;
    this.pieces = new String[text.length()];
    Arrays.fill(pieces, "");
  }

  /** The value of an Arabic or kanji digit, or -1. */
  static int digit(char c) {
    return c >= '０' && c <= '９' ? c - '０' : KANJI_DIGITS.indexOf(c);
  }

  /** Whether a character is a digit, a unit such as 百, or one of 何, 数 and 幾. */
  static boolean isPart(char c) {
    return digit(c) >= 0 || SIGNS.indexOf(c) >= 0;
  }

  /** The value of a whole number below 100, or else -1. */
  static int smallValue(String number) {
    int ten = number.indexOf('十');
    if (ten < 0) {
      return isRange(number) ? -1 : twoDigits(number, -1);
    }
    int tens = twoDigits(number.substring(0, ten), 1);
    int ones = twoDigits(number.substring(ten + 1), 0);
    return tens < 0 || ones < 0 || tens > 9 || ones > 9 ? -1 : 10 * tens + ones;
  }

  private static int twoDigits(String digits, int ifEmpty) {
    if (digits.isEmpty() || digits.length() > 2) {
      return digits.isEmpty() ? ifEmpty : -1;
    }
    int tens = digits.length() == 2 ? digit(digits.charAt(0)) : 0;
    int ones = digit(digits.charAt(digits.length() - 1));
    return tens < 0 || ones < 0 ? -1 : 10 * tens + ones;
  }

  /** Whether two kanji digits mean "two or three", as in 二三日. */
  private static boolean isRange(String digits) {
    int first = digits.length() == 2 ? KANJI_DIGITS.indexOf(digits.charAt(0)) : -1;
    return first > 0 && KANJI_DIGITS.indexOf(digits.charAt(1)) == first + 1;
  }

  /**
   * The kana of each character; a comma or a zero may have none.
   *
   * @param spelt whether to name each digit, as in a telephone number
   */
  static String[] pieces(String number, boolean spelt) {
    Numeral numeral = new Numeral(number);
    boolean decimal = number.indexOf('．') == number.lastIndexOf('．');
    for (int at = 0; at < number.length(); ) {
      if (digit(number.charAt(at)) < 0) {
        numeral.readSign(at++);
        continue;
      }
      int end = numeral.digitsEnd(at);
      boolean fraction = decimal && at > 0 && isPoint(number.charAt(at - 1));
      numeral.readDigits(at, end, spelt || fraction);
      at = end;
    }
    return numeral.pieces;
  }

  private static boolean isPoint(char c) {
    return c == '．' || c == '・';
  }

  /** The end of a run of digits, which goes on over a comma that three digits follow. */
  private int digitsEnd(int from) {
    int end = from;
    while (end < text.length() && digit(text.charAt(end)) >= 0) {
      end++;
      if (text.startsWith("，", end) && countDigits(end + 1) == 3) {
        end++;
      }
    }
    return end;
  }

  private int countDigits(int from) {
    int end = from;
    while (end < text.length() && digit(text.charAt(end)) >= 0) {
      end++;
    }
    return end - from;
  }

  private void readDigits(int from, int to, boolean spelt) {
    String digits = text.substring(from, to).replace("，", "");
    boolean named =
        spelt || digit(digits.charAt(0)) == 0 || digits.length() > MOST_DIGITS || isRange(digits);
    int place = digits.length();
    boolean groupHasSound = false;
    for (int at = from; at < to; at++) {
      int digit = digit(text.charAt(at));
      if (digit < 0) {
        continue;
      }
      place--;
      if (named) {
        say(at, DIGITS.get(digit));
        continue;
      }
      if (digit > 0) {
        boolean beforeLarge =
            place > GROUP || (to < text.length() && LARGE_UNITS.indexOf(text.charAt(to)) >= 0);
        readPlace(at, digit, place % GROUP, beforeLarge);
        groupHasSound = true;
      }
      if (place > 0 && place % GROUP == 0 && groupHasSound) {
        sayUnit(last, LARGE_UNITS.charAt(place / GROUP - 1));
        groupHasSound = false;
      }
    }
  }

  /** The 1 of 10, 100 and 1,000 is silent, except in いっせんまん. */
  private void readPlace(int at, int digit, int place, boolean beforeLarge) {
    if (digit > 1 || place == 0 || (place == 3 && beforeLarge)) {
      say(at, DIGITS.get(digit));
    }
    if (place > 0) {
      sayUnit(at, SMALL_UNITS.charAt(place - 1));
    }
  }

  private void readSign(int at) {
    char c = text.charAt(at);
    if (isPoint(c)) {
      if (at == 1 && digit(text.charAt(0)) == 0) {
        pieces[0] = "れい";
      }
      clipAfter("いち", "はち", "じゅう");
      say(at, "てん");
    } else if (SIGNS.indexOf(c) >= 0) {
      sayUnit(at, c);
    }
  }

  /** Says a unit, with the sound changes of さんびゃく, ろっぴゃく, はっせん and いっちょう. */
  private void sayUnit(int at, char unit) {
    String sound = SIGN_READINGS.get(SIGNS.indexOf(unit));
    if ((unit == '百' || unit == '千') && endsWith("さん", "なん")) {
      sound = Syllables.voiced(sound);
    } else if (unit == '百' && clipAfter("ろく", "はち")) {
      sound = Syllables.plosive(sound);
    } else if (unit == '千') {
      clipAfter("いち", "はち");
    } else if (unit == '兆') {
      clipAfter("いち", "はち", "じゅう");
    }
    say(at, sound);
  }

  private void say(int at, String sound) {
    pieces[at] += sound;
    last = at;
  }

  private boolean endsWith(String... sounds) {
    return last >= 0 && Arrays.stream(sounds).anyMatch(pieces[last]::endsWith);
  }

  private boolean clipAfter(String... sounds) {
    boolean found = endsWith(sounds);
    if (found) {
      pieces[last] = Syllables.clipped(pieces[last]);
    }
    return found;
  }
}
