package org.kakari.train.reading;

import org.kakari.japanese.Kana;
import org.kakari.project.reading.Syllables;

/** Relates pronunciations, such as とーきょー, to spellings in kana, such as とうきょう. */
final class Sounds {
  /** Pairs of a spelling and its sound. */
  private static final String PAIRS = "はわ へえ をお づず ぢじ いゆ";

  private Sounds() {}

  /** Whether a spelling can be said as the sounds that begin at an offset. */
  static boolean match(String spelling, String sounds, int at) {
    if (at + spelling.length() > sounds.length()) {
      return false;
    }
    for (int i = 0; i < spelling.length(); i++) {
      if (!match(spelling.charAt(i), sounds, at + i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean match(char letter, String sounds, int at) {
    char sound = sounds.charAt(at);
    if (letter == sound) {
      return true;
    } else if (sound == 'ー') {
      char vowel = vowelBefore(sounds, at);
      return letter == usualSpelling(vowel)
          || ("あいうえおぁぃぅぇぉを".indexOf(letter) >= 0 && Kana.vowel(letter) == vowel);
    }
    int pair = PAIRS.indexOf(letter);
    return pair >= 0 && pair % 3 == 0 && PAIRS.charAt(pair + 1) == sound;
  }

  private static char vowelBefore(String sounds, int at) {
    int before = at - 1;
    while (before >= 0 && sounds.charAt(before) == 'ー') {
      before--;
    }
    return before < 0 ? 0 : Kana.vowel(sounds.charAt(before));
  }

  /** The kana that most often lengthens a vowel: う in こう, and い in けい. */
  private static char usualSpelling(char vowel) {
    return switch (vowel) {
      case 'お' -> 'う';
      case 'え' -> 'い';
      case 0 -> 'ー';
      default -> vowel;
    };
  }

  /** Spells a pronunciation, by the spelling of its lemma as far as that goes. */
  static String spell(String sounds, String lemma) {
    char[] letters = sounds.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      String known = i < lemma.length() ? lemma.substring(i, i + 1) : "";
      if (!known.isEmpty() && match(known, sounds, i)) {
        letters[i] = known.charAt(0);
      } else if (!known.isEmpty() && match(Syllables.voiced(known), sounds, i)) {
        letters[i] = Syllables.voiced(known).charAt(0);
      } else if (letters[i] == 'ー' && i > 0) {
        letters[i] = usualSpelling(vowelBefore(sounds, i));
      }
    }
    return new String(letters);
  }
}
