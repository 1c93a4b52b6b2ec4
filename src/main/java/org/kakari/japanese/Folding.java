package org.kakari.japanese;

import java.text.Normalizer;

/**
 * Maps each character as a reader sees it, with its marks and selectors, to one {@code char}.
 *
 * <p>ASCII and half-width kana become full-width, as in the dictionary, decomposed characters are
 * composed, and {@link Radicals} become kanji. Since a word is a run of such units, it cannot split
 * one.
 */
public final class Folding {
  private static final int FULL_WIDTH_OFFSET = '！' - '!';
  private static final char ZERO_WIDTH_JOINER = '\u200D';

  /** Stand-ins for what one {@code char} cannot hold; no dictionary word has them. */
  private static final char RARE_KANJI = '䶵';

  private static final char RARE_LETTER = 'ǂ';
  private static final char RARE_SYMBOL = '⁂';

  private Folding() {}

  /** Whether a character separates words and belongs to none. */
  public static boolean isSpace(char c) {
    return c <= ' '
        || c == '　'
        || (c >= 0x7F && c <= 0xA0)
        || (c >= 0x1680 && c <= 0x205F && (Character.isSpaceChar(c) || c == '\u200B'))
        || c == '\uFEFF';
  }

  /** The end of the unit that begins at an offset. */
  public static int unitEnd(String text, int begin, int limit) {
    int base = text.codePointAt(begin);
    int end = begin + Character.charCount(base);
    if (end < limit && isRegionalIndicator(base) && isRegionalIndicator(text.codePointAt(end))) {
      end += 2;
    }
    while (end < limit && !isPlain(text.charAt(end))) {
      int next = text.codePointAt(end);
      boolean joined =
          text.charAt(end - 1) == ZERO_WIDTH_JOINER
              && Character.getType(next) == Character.OTHER_SYMBOL;
      if (!joined && !extendsUnit(next)) {
        break;
      }
      end += Character.charCount(next);
    }
    return Math.min(end, limit);
  }

  /** Kana and common kanji, which fold to themselves and extend nothing. */
  private static boolean isPlain(char c) {
    return (c >= 'ぁ' && c <= 'ゖ') || (c >= 'ァ' && c <= '鿿') || c == '、' || c == '。';
  }

  private static boolean isRegionalIndicator(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }

  private static boolean extendsUnit(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c == ZERO_WIDTH_JOINER
        || c == 'ﾞ'
        || c == 'ﾟ'
        || (c >= 0x1F3FB && c <= 0x1F3FF)
        || (c >= 0xE0020 && c <= 0xE007F);
  }

  /** The folded form of one unit. */
  public static char unit(String text, int begin, int end) {
    char c = text.charAt(begin);
    if (end == begin + 1 && isPlain(c)) {
      return c;
    }
    boolean halfWidth = c >= '｡' && c <= 'ﾟ';
    if (end > begin + 1 || halfWidth || (c >= 0xF900 && c <= 0xFAFF)) {
      Normalizer.Form form = halfWidth ? Normalizer.Form.NFKC : Normalizer.Form.NFC;
      int composed = Normalizer.normalize(text.substring(begin, end), form).codePointAt(0);
      if (Character.isSupplementaryCodePoint(composed)) {
        return Character.isIdeographic(composed)
            ? RARE_KANJI
            : Character.isLetter(composed) ? RARE_LETTER : RARE_SYMBOL;
      }
      c = (char) composed;
    }
    return switch (c) {
      case '~', '～' -> '〜';
      case '-', '−', '‐' -> '－';
      case '¥' -> '￥';
      case ' ' -> '　';
      default -> c > ' ' && c <= '~' ? (char) (c + FULL_WIDTH_OFFSET) : Radicals.kanji(c);
    };
  }

  /** The folded form of a string, which is the string itself if nothing changes. */
  public static String fold(String text) {
    int at = 0;
    while (at < text.length() && isPlain(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      return text;
    }
    StringBuilder folded = new StringBuilder();
    for (int begin = 0; begin < text.length(); begin = at) {
      at = unitEnd(text, begin, text.length());
      folded.append(unit(text, begin, at));
    }
    return folded.toString();
  }
}
