package org.kakari.japanese;

import java.text.Normalizer;
import java.util.List;

/** Maps Kangxi radicals and those of the radicals supplement to the kanji that they look like. */
public final class Radicals {
  private static final char FIRST = '\u2E80';
  private static final char LAST = '\u2FD5';

  /** Loaded when the first radical is met. */
  private static final class Table {
    static final char[] KANJI = new char[LAST - FIRST + 1];

    static {
      for (char c = FIRST; c <= LAST; c++) {
        KANJI[c - FIRST] = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).charAt(0);
      }
      DataFile.rows(Radicals.class, "radicals.txt").stream()
          .flatMap(List::stream)
          .forEach(pair -> KANJI[pair.charAt(0) - FIRST] = pair.charAt(1));
    }
  }

  private Radicals() {}

  /** The kanji for a radical; any other character stays as it is. */
  public static char kanji(char c) {
    return c >= FIRST && c <= LAST ? Table.KANJI[c - FIRST] : c;
  }

  /** A text with each radical replaced, which is as long as the text. */
  public static String replace(String text) {
    String replaced = text;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      replaced = kanji(c) == c ? replaced : replaced.replace(c, kanji(c));
    }
    return replaced;
  }
}
