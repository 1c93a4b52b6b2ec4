package org.kakari.grammar.delphin.parse;

import java.util.Set;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.WordLists;

/** Where bunsetsu start among short words: at a content word, unless it continues a compound. */
final class BunsetsuStarts {
  private static final Set<String> LIGHT_VERBS = WordLists.named("light-verbs");
  private static final Set<String> NOMINALISERS = WordLists.named("nominalisers");
  private static final Set<String> CLOSING_NOUNS = WordLists.named("compound-ending-nouns");

  private BunsetsuStarts() {}

  static boolean opens(Word before, Word word) {
    if (before.pos().equals(Juman.PREFIX) || before.subpos().equals(Juman.OPENING)) {
      return false;
    }
    if (Juman.isFunctionWord(word) || Juman.isMark(word)) {
      return word.subpos().equals(Juman.OPENING);
    }
    if (word.pos().equals(Juman.NOUN)) {
      return !isNominal(before)
          && !(word.subpos().equals(Juman.FORMAL_NOUN) && NOMINALISERS.contains(word.lemma()));
    }
    return !(before.subpos().equals(Juman.VERBAL_NOUN) && LIGHT_VERBS.contains(word.lemma()));
  }

  private static boolean isNominal(Word word) {
    return (word.pos().equals(Juman.NOUN) && !CLOSING_NOUNS.contains(word.subpos()))
        || Juman.isNounSuffix(word.tag());
  }
}
