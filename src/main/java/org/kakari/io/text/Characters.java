package org.kakari.io.text;

import java.text.Normalizer;

/** Character classes and small repairs that readers and the sentence splitter share. */
public final class Characters {
  private static final char VOICED_MARK = 0x3099;
  private static final char SEMI_VOICED_MARK = 0x309a;
  private static final int ZERO_WIDTH_JOINER = 0x200d;
  private static final int NEXT_LINE = 0x85;

  private Characters() {}

  /** Whether a character is white space, the no-break spaces included. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == NEXT_LINE;
  }

  /** Whether text holds nothing but white space. */
  public static boolean isBlank(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Joins kana with a following combining voicing mark, as macOS splits them. Full NFC would also
   * replace the compatibility ideographs that names are written with.
   */
  public static String composeKana(String text) {
    if (text.indexOf(VOICED_MARK) < 0 && text.indexOf(SEMI_VOICED_MARK) < 0) {
      return text;
    }
    StringBuilder composed = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int last = composed.length() - 1;
      if ((c == VOICED_MARK || c == SEMI_VOICED_MARK)
          && last >= 0
          && isKana(composed.charAt(last))) {
        String pair = composed.substring(last) + c;
        composed.replace(last, last + 1, Normalizer.normalize(pair, Normalizer.Form.NFC));
      } else {
        composed.append(c);
      }
    }
    return composed.toString();
  }

  /** Text with its hiragana as katakana. */
  public static String toKatakana(String text) {
    return shift(text, 'ぁ', 'ゖ', 'ァ');
  }

  /** Text with its katakana as hiragana. */
  public static String toHiragana(String text) {
    return shift(text, 'ァ', 'ヶ', 'ぁ');
  }

  private static String shift(String text, char first, char last, char target) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= first && chars[i] <= last) {
        chars[i] = (char) (chars[i] - first + target);
      }
    }
    return new String(chars);
  }

  /** Whether a character is hiragana or full-width katakana. */
  public static boolean isKana(int c) {
    return c >= 'ぁ' && c <= 'ヿ';
  }

  /** Whether a character belongs to the one before it: a mark, selector, joiner or modifier. */
  static boolean extendsPrevious(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK, Character.COMBINING_SPACING_MARK ->
          true;
      case Character.MODIFIER_SYMBOL, Character.FORMAT ->
          c == ZERO_WIDTH_JOINER || Character.isSupplementaryCodePoint(c);
      default -> c == 'ﾞ' || c == 'ﾟ';
    };
  }

  /** Whether text can be cut before {@code at} without breaking what readers see as a character. */
  static boolean isBoundary(CharSequence text, int at) {
    return !Character.isLowSurrogate(text.charAt(at))
        && !extendsPrevious(Character.codePointAt(text, at))
        && text.charAt(at - 1) != ZERO_WIDTH_JOINER;
  }
}
