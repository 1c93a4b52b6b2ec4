package org.kakari.format.ud;

import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.TagTable;

/** Maps JUMAN tags to universal ones, by the word and its neighbours. */
final class UposTagger {
  private static final TagTable<Upos> BY_TAG =
      new TagTable<>(UposTagger.class, "upos.txt", Upos::valueOf);

  private UposTagger() {}

  static Upos[] tag(List<Word> words) {
    Upos[] upos = new Upos[words.size()];
    for (int i = 0; i < upos.length; i++) {
      Word word = words.get(i);
      Upos previous = i == 0 ? Upos.PUNCT : upos[i - 1];
      String next = i + 1 < upos.length ? words.get(i + 1).surface() : "";
      upos[i] = inContext(tag(word, previous), word, previous, next);
      if (i > 0 && takesLightVerb(words.get(i - 1), previous) && isLightVerb(word)) {
        upos[i - 1] = Upos.VERB;
        upos[i] = Upos.AUX;
      }
    }
    return upos;
  }

  private static Upos inContext(Upos upos, Word word, Upos previous, String next) {
    if (upos == Upos.ADJ && isBareStem(word) && !WordClass.ADJECTIVE_ENDING.contains(next)) {
      return Upos.NOUN;
    }
    if (upos == Upos.ADV
        && previous == Upos.PUNCT
        && WordClass.CONNECTIVE_ADVERB.contains(word.surface())) {
      return Upos.CCONJ;
    }
    boolean conditional =
        word.surface().equals("と")
            && previous.isPredicateOrAuxiliary()
            && WordClass.COMMA.contains(next);
    return conditional ? Upos.SCONJ : upos;
  }

  /** Whether a word is a na-adjective without its ending. */
  private static boolean isBareStem(Word word) {
    return word.tag().conjugationType().startsWith("ナ")
        && (word.tag().conjugationForm().equals(Juman.STEM) || !word.lemma().endsWith("だ"));
  }

  private static boolean isLightVerb(Word word) {
    return WordClass.LIGHT_VERB.contains(word.lemma());
  }

  private static boolean takesLightVerb(Word word, Upos upos) {
    return upos == Upos.NOUN
        && !word.subpos().equals(Juman.TEMPORAL_NOUN)
        && !word.subpos().equals(Juman.COUNTER);
  }

  private static Upos tag(Word word, Upos previous) {
    boolean afterPredicate = previous.isPredicateOrAuxiliary();
    Upos listed = BY_TAG.get(word.tag());
    String surface = word.surface();
    return switch (word.pos()) {
      case Juman.NOUN -> noun(surface, listed, afterPredicate);
      case Juman.PARTICLE -> listed == Upos.ADP ? particle(word, afterPredicate) : listed;
      case Juman.SUFFIX -> suffix(word, listed);
      case Juman.COPULA, Juman.AUXILIARY ->
          WordClass.NOMINALISER.contains(surface) && !word.lemma().equals("ぬ")
              ? particle(word, afterPredicate)
              : listed;
      case Juman.ADNOMINAL, Juman.DEMONSTRATIVE ->
          listed == Upos.ADJ && WordClass.DETERMINER.contains(surface) ? Upos.DET : listed;
      case Juman.PREFIX, Juman.UNDEFINED, Juman.SPECIAL ->
          listed == Upos.PUNCT || WordClass.PUNCTUATION.contains(surface) ? Upos.PUNCT : listed;
      default -> listed;
    };
  }

  private static Upos noun(String surface, Upos listed, boolean afterPredicate) {
    if (afterPredicate && WordClass.NOMINALISER.contains(surface)) {
      return Upos.SCONJ;
    }
    return listed == Upos.NOUN && WordClass.PRONOUN.contains(surface) ? Upos.PRON : listed;
  }

  private static Upos particle(Word word, boolean afterPredicate) {
    boolean joinsClauses =
        word.subpos().equals(Juman.CONJUNCTIVE_PARTICLE)
            || WordClass.NOMINALISER.contains(word.surface());
    return afterPredicate && joinsClauses ? Upos.SCONJ : Upos.ADP;
  }

  private static Upos suffix(Word word, Upos listed) {
    if (word.subpos().equals(Juman.VERBAL_SUFFIX)
        && WordClass.FULL_VERB_SUFFIX.contains(word.lemma())) {
      return Upos.VERB;
    }
    return listed == Upos.NOUN && WordClass.PARTICLE_SUFFIX.contains(word.surface())
        ? Upos.PART
        : listed;
  }
}
