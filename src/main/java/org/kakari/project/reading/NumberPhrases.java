package org.kakari.project.reading;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;

/** Finds the numbers of a sentence, however it is cut into words, and reads them with counters. */
final class NumberPhrases {
  private static final Set<String> SEPARATORS = Set.of("，", "．");
  private static final String VAGUE = "何数幾";

  private final Passage passage;
  private final ReadingDictionary dictionary;

  /** The last word that was read digit by digit. */
  private int lastSpelt = Integer.MIN_VALUE;

  /**
   * A counter as it lies over the words.
   *
   * @param rest the reading of the rest of its word: かん in 日間
   * @param spill how many of its kana belong to the next word: 2 if 人前 is cut before 前
   */
  private record Match(Counter counter, String rest, int spill) {
    Match(Counter counter) {
      this(counter, "", 0);
    }
  }

  private NumberPhrases(Passage passage, ReadingDictionary dictionary) {
    this.passage = passage;
    this.dictionary = dictionary;
  }

  /** Settles the readings of the numbers and their counters. */
  static void read(Passage passage, ReadingDictionary dictionary) {
    NumberPhrases phrases = new NumberPhrases(passage, dictionary);
    for (int word = 0; word < passage.size(); word++) {
      String text = passage.text(word);
      if (!text.isEmpty() && Numeral.isPart(text.charAt(0)) && !passage.isSettled(word)) {
        phrases.readFrom(word);
      }
    }
  }

  /** How many characters at the start of a word belong to a number. */
  private int numberLength(int word) {
    String text = passage.text(word);
    int length = 0;
    while (length < text.length() && Numeral.isPart(text.charAt(length))) {
      length++;
      if (length + 1 < text.length()
          && "，．・".indexOf(text.charAt(length)) >= 0
          && Numeral.digit(text.charAt(length + 1)) >= 0) {
        length++;
      }
    }
    return passage.isSettled(word) || passage.isName(word) ? 0 : length;
  }

  private boolean isNumber(int word) {
    return numberLength(word) > 0 && numberLength(word) == passage.text(word).length();
  }

  private boolean isArabic(int word) {
    return !passage.text(word).isEmpty() && Script.of(passage.text(word).charAt(0)) == Script.DIGIT;
  }

  private boolean continuesNumber(int word) {
    if (!passage.touchesPrevious(word)) {
      return false;
    } else if (SEPARATORS.contains(passage.text(word))) {
      return isArabic(word - 1) && passage.touchesPrevious(word + 1) && isArabic(word + 1);
    }
    return isNumber(word) && passage.word(word).pos().equals(Juman.NOUN);
  }

  private void readFrom(int first) {
    int end = first;
    if (isNumber(first)) {
      do {
        end++;
      } while (continuesNumber(end));
    }
    if (end > first && !isArabic(first) && readSetPhrase(first, end)) {
      return;
    }
    if (isFused(first, end)) {
      int length = numberLength(end);
      Counter counter = Counter.listed(passage.text(end).substring(length));
      if (counter != null) {
        say(first, end, length, new Match(counter));
        return;
      }
    }
    if (end > first) {
      Match match = counterAt(end, isArabic(first));
      if (isSurelyNumber(first, end, match)) {
        say(first, end, 0, match);
      }
    }
  }

  /** Reads a dictionary's word that goes on after the counter at {@code end}: 三日月, 三つ子. */
  private boolean readSetPhrase(int first, int end) {
    ReadingDictionary.Prefix prefix = dictionary.find(passage.text(first));
    for (int last = first + 1; prefix != null && passage.touchesPrevious(last); last++) {
      prefix = passage.isSettled(last) ? null : prefix.then(passage.text(last));
      if (prefix != null
          && last > end
          && prefix.firstRow < prefix.rowEnd
          && !dictionary.isOnlyName(prefix.firstRow)) {
        for (int word = first, from = 0; word <= last; word++) {
          int to = from + passage.text(word).length();
          settle(word, first, dictionary.reading(prefix.firstRow, from, to));
          from = to;
        }
        return true;
      }
    }
    return false;
  }

  /** Whether the word at {@code end} holds the end of the number and more, as 三日 does. */
  private boolean isFused(int first, int end) {
    if (numberLength(end) == 0) {
      return false;
    }
    return end > first
        ? passage.touchesPrevious(end)
        : passage.word(end).pos().equals(Juman.NOUN) && !isVague(passage.text(end));
  }

  private static boolean isVague(String text) {
    return VAGUE.indexOf(text.charAt(0)) >= 0;
  }

  /** A single kanji may be a word (何, 数) or a part of one (一安心), and is left to the model. */
  private boolean isSurelyNumber(int first, int end, @Nullable Match match) {
    String text = passage.text(first);
    if (text.equals("数")) {
      boolean endsCompound =
          passage.touchesPrevious(first)
              && passage.word(first - 1).subpos().equals(Juman.COMMON_NOUN);
      return !endsCompound && (end > first + 1 || match != null);
    }
    return match != null || end > first + 1 || text.length() > 1 || isArabic(first);
  }

  private @Nullable Match counterAt(int word, boolean afterArabic) {
    Word counter = passage.word(word);
    String text = passage.text(word);
    if (text.isEmpty() || passage.isSettled(word) || Juman.isParticle(counter)) {
      return null;
    }
    Counter longer = Counter.listed(text + passage.text(word + 1));
    String next = passage.word(word + 1).reading();
    if (longer != null && !next.isEmpty() && longer.reading().endsWith(next)) {
      return new Match(longer, "", next.length());
    }
    Counter listed = Counter.listed(text);
    boolean fraction = passage.text(word + 1).equals("の") && isNumber(word + 2);
    if (listed != null) {
      return new Match(fraction && text.equals("分") ? Counter.regular("ぶん", false) : listed);
    }
    String reading = counter.reading();
    if (!Kana.isReading(reading) || passage.isName(word) || Juman.conjugates(counter)) {
      return null;
    }
    boolean tagged = counter.subpos().equals(Juman.COUNTER);
    for (int length = text.length() - 1; length > 0 && (tagged || afterArabic); length--) {
      listed = Counter.listed(text.substring(0, length));
      if (listed != null && reading.startsWith(listed.reading())) {
        return new Match(listed, reading.substring(listed.reading().length()), 0);
      }
    }
    boolean kanji = text.chars().allMatch(c -> Script.isKanji((char) c));
    if (tagged || (afterArabic && counter.pos().equals(Juman.NOUN))) {
      boolean clips = kanji && (tagged || Syllables.plosive(reading).equals(reading));
      return new Match(Counter.regular(reading, clips));
    }
    return null;
  }

  /**
   * Reads the words from {@code first} to before {@code end}, and the counter at {@code end}.
   *
   * @param fused how many characters of the counter's word belong to the number
   */
  private void say(int first, int end, int fused, @Nullable Match match) {
    StringBuilder written = new StringBuilder();
    for (int word = first; word < end; word++) {
      written.append(passage.text(word));
    }
    String number = written.append(passage.text(end), 0, fused).toString();
    boolean spelt =
        (lastSpelt == first - 2 && passage.text(first - 1).equals("－"))
            || passage.text(first - 1).equals("〒")
            || (match == null && number.length() > 1 && number.matches("０[０-９]+"));
    lastSpelt = spelt ? end - 1 : lastSpelt;
    String[] pieces = Numeral.pieces(number, spelt);
    String counter = match == null ? "" : join(first, number, pieces, match.counter) + match.rest;
    int at = 0;
    for (int word = first; word < end; word++) {
      int from = at;
      at += passage.text(word).length();
      settle(word, first, String.join("", Arrays.copyOfRange(pieces, from, at)));
    }
    if (match != null) {
      String tail = String.join("", Arrays.copyOfRange(pieces, at, pieces.length));
      passage.settle(end, tail + Syllables.cut(counter, match.spill));
      if (match.spill > 0) {
        passage.settle(end + 1, passage.word(end + 1).reading());
      }
    }
  }

  /** Changes the number's sounds for a counter, and returns the counter's own. */
  private String join(int first, String number, String[] pieces, Counter counter) {
    int value = Numeral.smallValue(number);
    if (value > 0 && Numeral.digit(number.charAt(0)) == 0) {
      pieces[0] = "";
    }
    if (counter.reading().equals("にち") && value == 1 && followsMonth(first)) {
      Arrays.fill(pieces, "");
      pieces[pieces.length - 1] = "つい";
      return "たち";
    }
    // ２、３日 is にさんにち.
    boolean range =
        passage.text(first - 1).equals("、")
            && Numeral.smallValue(passage.text(first - 2)) == value - 1;
    value = range ? -1 : value;
    int last = pieces.length - 1;
    while (last > 0 && pieces[last].isEmpty()) {
      last--;
    }
    Counter.Said said = counter.after(pieces[last], value);
    if (counter.isIrregular(value)) {
      Arrays.fill(pieces, "");
    }
    pieces[last] = said.number();
    return said.counter();
  }

  private boolean followsMonth(int word) {
    int month = passage.text(word - 1).equals("の") ? word - 2 : word - 1;
    return passage.text(month).endsWith("月") && !passage.word(month).reading().endsWith("かげつ");
  }

  /** A word of silent zeros takes the last kana of the number, since no reading may be empty. */
  private void settle(int word, int first, String reading) {
    String text = passage.text(word);
    int donor = word - 1;
    while (donor >= first && !Kana.isReading(passage.word(donor).reading())) {
      donor--;
    }
    String given = donor >= first ? passage.word(donor).reading() : "";
    if (!reading.isEmpty()) {
      passage.settle(word, reading);
    } else if (!SEPARATORS.contains(text) && given.length() > 1) {
      passage.settle(donor, Syllables.cut(given, 1));
      passage.settle(word, given.substring(given.length() - 1));
    } else {
      passage.settle(word, passage.word(word).reading());
    }
  }
}
