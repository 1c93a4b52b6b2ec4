package org.kakari.format;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.kakari.io.text.Characters;

/** Tells the cells of a user dictionary apart by their scripts. */
final class CellText {
  private static final Pattern KANA = Pattern.compile("[ぁ-ヿｦ-ﾟ][ぁ-ヿｦ-ﾟ\\h]*");
  private static final Pattern HIRAGANA = Pattern.compile("[ぁ-ゖヴ][ぁ-ゞヴー]*");
  private static final Pattern HALF_WIDTH_KANA = Pattern.compile("[ｦ-ﾟ]+");
  private static final Pattern SPACE = Pattern.compile("\\h+");

  private CellText() {}

  static boolean isKana(String text) {
    return KANA.matcher(text).matches();
  }

  static boolean isHiragana(String text) {
    return HIRAGANA.matcher(text).matches();
  }

  static boolean hasKanji(String text) {
    return text.codePoints().anyMatch(Character::isIdeographic);
  }

  static String withoutSpaces(String text) {
    return SPACE.matcher(text).replaceAll("");
  }

  /** A reading as Kakari gives it: in hiragana, and unbroken if it is all kana. */
  static String reading(String text) {
    String wide = HALF_WIDTH_KANA.matcher(text).replaceAll(kana -> usualWidth(kana.group()));
    return Characters.toHiragana(isKana(wide) ? withoutSpaces(wide) : wide);
  }

  /** ASCII in half width and kana in full width. */
  static String usualWidth(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }
}
