package org.kakari.grammar.delphin.parse;

import java.util.Set;
import org.kakari.analysis.Word;

/** Where bunsetsu start among short words: at a content word, unless it continues a compound. */
final class BunsetsuStarts {
  private static final Set<String> FUNCTION_WORDS = Set.of("助詞", "助動詞", "判定詞", "接尾辞", "特殊");
  private static final Set<String> LIGHT_VERBS = Set.of("する", "できる", "出来る");
  private static final Set<String> CLOSING_NOUNS = Set.of("時相名詞", "副詞的名詞", "形式名詞");

  private BunsetsuStarts() {}

  static boolean opens(Word before, Word word) {
    if (before.pos().equals("接頭辞") || before.subpos().equals("括弧始")) {
      return false;
    }
    if (FUNCTION_WORDS.contains(word.pos())) {
      return word.subpos().equals("括弧始");
    }
    if (word.pos().equals("名詞")) {
      return !isNominal(before) && !(word.subpos().equals("形式名詞") && word.lemma().matches("[のん]"));
    }
    return !(before.subpos().equals("サ変名詞") && LIGHT_VERBS.contains(word.lemma()));
  }

  private static boolean isNominal(Word word) {
    return (word.pos().equals("名詞") && !CLOSING_NOUNS.contains(word.subpos()))
        || word.subpos().startsWith("名詞性");
  }
}
