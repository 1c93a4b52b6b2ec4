package org.kakari.japanese;

/** The table of hiragana: its vowels and its voiced rows. */
public final class Kana {
  /** The five vowels, in the order of the table. */
  public static final String VOWELS = "あいうえお";

  /** Five cells a row, with a space where a row has no kana. */
  private static final String TABLE =
      "あいうえおかきくけこがぎぐげごさしすせそざじずぜぞたちつてとだぢづでどなにぬねのはひふへほばびぶべぼぱぴぷぺぽまみむめもや ゆ よらりるれろわ   をぁぃぅぇぉゃ ゅ ょ";

  private static final String UNVOICED = "かきくけこさしすせそたちつてとはひふへほカキクケコサシスセソタチツテトハヒフヘホ";
  private static final String VOICED = "がぎぐげござじずぜぞだぢづでどばびぶべぼガギグゲゴザジズゼゾダヂヅデドバビブベボ";

  private Kana() {}

  /** Whether a character is a hiragana letter. */
  public static boolean isHiragana(char c) {
    return c >= 'ぁ' && c <= 'ゖ';
  }

  /** Whether a text is not empty, and holds only hiragana and ー. */
  public static boolean isReading(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isHiragana(text.charAt(i)) && text.charAt(i) != 'ー') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The vowel of a hiragana, as one of {@link #VOWELS}; or 0 for ん, っ and other characters. */
  public static char vowel(char kana) {
    int cell = kana == ' ' ? -1 : TABLE.indexOf(kana);
    return cell < 0 ? 0 : VOWELS.charAt(cell % VOWELS.length());
  }

  /** The hiragana of the same row with another vowel: ま for め and あ. It is 0 if there is none. */
  public static char withVowel(char kana, char vowel) {
    int cell = kana == ' ' ? -1 : TABLE.indexOf(kana);
    char other =
        cell < 0 ? ' ' : TABLE.charAt(cell - cell % VOWELS.length() + VOWELS.indexOf(vowel));
    return other == ' ' ? 0 : other;
  }

  /** づ for つ; a character without a voiced form stays as it is. */
  public static char voiced(char kana) {
    int at = UNVOICED.indexOf(kana);
    return at < 0 ? kana : VOICED.charAt(at);
  }

  /** つ for づ; a character that is not voiced stays as it is. */
  public static char unvoiced(char kana) {
    int at = VOICED.indexOf(kana);
    return at < 0 ? kana : UNVOICED.charAt(at);
  }

  /** The hiragana of a katakana; any other character stays as it is. */
  public static char hiragana(char kana) {
    return kana >= 'ァ' && kana <= 'ヶ' ? (char) (kana - 'ァ' + 'ぁ') : kana;
  }
}
