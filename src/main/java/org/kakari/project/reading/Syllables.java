package org.kakari.project.reading;

import org.kakari.japanese.Kana;

/** Changes to the first and last syllables of a reading in hiragana. */
public final class Syllables {
  private static final String H_ROW = "はひふへほ";
  private static final String P_ROW = "ぱぴぷぺぽ";

  private Syllables() {}

  /** How many hiragana end a text: 2 in 止めた. */
  static int endingLength(String text) {
    int stem = text.length();
    while (stem > 0 && Kana.isHiragana(text.charAt(stem - 1))) {
      stem--;
    }
    return text.length() - stem;
  }

  /** A text without so many of its last characters. */
  static String cut(String text, int ending) {
    return text.substring(0, Math.max(0, text.length() - ending));
  }

  /** A reading with its first sound voiced, if it can be: かいしゃ gives がいしゃ. */
  public static String voiced(String reading) {
    return reading.isEmpty() ? reading : Kana.voiced(reading.charAt(0)) + reading.substring(1);
  }

  /** A reading with a first h as p: ほん gives ぽん. */
  public static String plosive(String reading) {
    int column = reading.isEmpty() ? -1 : H_ROW.indexOf(reading.charAt(0));
    return column < 0 ? reading : P_ROW.charAt(column) + reading.substring(1);
  }

  /** A reading with its last kana as っ: いち gives いっ. */
  public static String clipped(String reading) {
    return cut(reading, 1) + "っ";
  }
}
