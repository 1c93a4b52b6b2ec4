package org.kakari.japanese;

/** The kinds of character that word boundaries tend to follow. Ordinals are part of the models. */
public enum Script {
  HIRAGANA,
  KATAKANA,
  KANJI,
  /** Kanji that write numbers. */
  NUMERAL,
  DIGIT,
  /** Letters of any alphabet. */
  LETTER,
  /** Commas, full stops, and question and exclamation marks. */
  PUNCTUATION,
  BRACKET,
  SYMBOL;

  private static final Script[] ALL = values();

  /** Filled on demand with ordinal + 1. Threads that race write the same value. */
  private static final byte[] KNOWN = new byte[Character.MAX_VALUE + 1];

  /** The script of a folded character. */
  public static Script of(char c) {
    if (KNOWN[c] == 0) {
      KNOWN[c] = (byte) (classify(c).code() + 1);
    }
    return ALL[KNOWN[c] - 1];
  }

  /** Whether a folded character is a kanji or 々. */
  public static boolean isKanji(char c) {
    Script script = of(c);
    return script == KANJI || script == NUMERAL;
  }

  /** Whether a folded string has a kanji. */
  public static boolean hasKanji(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isKanji(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** A small number for features. */
  @SuppressWarnings("EnumOrdinal")
  public int code() {
    return ordinal();
  }

  /** The runs of scripts in a folded string, as one number. */
  public static long shape(CharSequence text, int from, int to) {
    long shape = 0;
    Script previous = null;
    for (int i = from; i < to; i++) {
      Script script = of(text.charAt(i));
      shape = script == previous ? shape : shape * 16 + script.code() + 1;
      previous = script;
    }
    return shape;
  }

  private static Script classify(char c) {
    if (c >= 'ぁ' && c <= 'ゟ') {
      return HIRAGANA;
    } else if (c >= 'ァ' && c <= 'ヾ' && c != '・') {
      return KATAKANA;
    } else if ("〇一二三四五六七八九十百千万億兆".indexOf(c) >= 0) {
      return NUMERAL;
    } else if (Character.isIdeographic(c) || c == '々') {
      return KANJI;
    } else if (Character.isDigit(c)) {
      return DIGIT;
    } else if (Character.isLetter(c)) {
      return LETTER;
    } else if ("、。，．！？".indexOf(c) >= 0) {
      return PUNCTUATION;
    }
    return switch (Character.getType(c)) {
      case Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION ->
          BRACKET;
      default -> SYMBOL;
    };
  }
}
