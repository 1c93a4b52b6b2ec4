package org.kakari.knowledge;

import java.text.Normalizer;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;

/** The name under which knowledge about a word is kept: its lemma, with width folded. */
public final class WordKey {
  /** The one key of all numerals. */
  public static final String NUMERAL = "<数>";

  private WordKey() {}

  /** The key of a word. */
  public static String of(Word word) {
    return word.subpos().equals(Juman.NUMERAL) ? NUMERAL : of(word.lemma());
  }

  /** The key of a lemma. */
  public static String of(String lemma) {
    for (int i = 0; i < lemma.length(); i++) {
      if (!isStable(lemma.charAt(i))) {
        return Normalizer.normalize(lemma, Normalizer.Form.NFKC);
      }
    }
    return lemma;
  }

  /** Spares nearly all words the normaliser. */
  private static boolean isStable(char c) {
    return (c >= 'ぁ' && c <= 'ゖ')
        || (c >= '\u4e00' && c <= '\u9fff')
        || (c >= 'ァ' && c <= 'ー')
        || (c >= '、' && c <= '】')
        || c < 0x80;
  }
}
