package org.kakari.format.ud;

import java.util.List;
import org.kakari.analysis.Word;

/** Maps JUMAN tags to universal ones, by the word and its neighbours. */
final class UposTagger {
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
        word.surface().equals("と") && isPredicative(previous) && WordClass.COMMA.contains(next);
    return conditional ? Upos.SCONJ : upos;
  }

  private static boolean isPredicative(Upos upos) {
    return upos.isPredicate() || upos == Upos.AUX;
  }

  /** Whether a word is a na-adjective without its ending. */
  private static boolean isBareStem(Word word) {
    return word.tag().conjugationType().startsWith("ナ")
        && (word.tag().conjugationForm().equals("語幹") || !word.lemma().endsWith("だ"));
  }

  private static boolean isLightVerb(Word word) {
    return WordClass.LIGHT_VERB.contains(word.lemma());
  }

  private static boolean takesLightVerb(Word word, Upos upos) {
    return upos == Upos.NOUN && !word.subpos().equals("時相名詞") && !word.subpos().equals("名詞性名詞助数辞");
  }

  private static Upos tag(Word word, Upos previous) {
    boolean afterPredicate = isPredicative(previous);
    return switch (word.pos()) {
      case "名詞" -> noun(word, afterPredicate);
      case "助詞" -> particle(word, afterPredicate);
      case "接尾辞" -> suffix(word);
      case "動詞" -> Upos.VERB;
      case "形容詞" -> Upos.ADJ;
      case "判定詞", "助動詞" ->
          WordClass.NOMINALISER.contains(word.surface()) && !word.lemma().equals("ぬ")
              ? particle(word, afterPredicate)
              : Upos.AUX;
      case "副詞" -> Upos.ADV;
      case "接続詞" -> Upos.CCONJ;
      case "感動詞" -> Upos.INTJ;
      case "連体詞" -> adnominal(word);
      case "指示詞" -> demonstrative(word);
      case "接頭辞", "未定義語" -> WordClass.PUNCTUATION.contains(word.surface()) ? Upos.PUNCT : Upos.NOUN;
      case "特殊" -> special(word);
      default -> Upos.X;
    };
  }

  private static Upos noun(Word word, boolean afterPredicate) {
    if (afterPredicate && WordClass.NOMINALISER.contains(word.surface())) {
      return Upos.SCONJ;
    }
    return switch (word.subpos()) {
      case "数詞" -> Upos.NUM;
      case "固有名詞", "人名", "地名", "組織名" -> Upos.PROPN;
      default -> WordClass.PRONOUN.contains(word.surface()) ? Upos.PRON : Upos.NOUN;
    };
  }

  private static Upos particle(Word word, boolean afterPredicate) {
    if (word.subpos().equals("終助詞")) {
      return Upos.PART;
    }
    boolean joinsClauses =
        word.subpos().equals("接続助詞") || WordClass.NOMINALISER.contains(word.surface());
    return afterPredicate && joinsClauses ? Upos.SCONJ : Upos.ADP;
  }

  private static Upos suffix(Word word) {
    return switch (word.subpos()) {
      case "動詞性接尾辞" -> WordClass.FULL_VERB_SUFFIX.contains(word.lemma()) ? Upos.VERB : Upos.AUX;
      case "形容詞性述語接尾辞" -> Upos.AUX;
      default -> WordClass.PARTICLE_SUFFIX.contains(word.surface()) ? Upos.PART : Upos.NOUN;
    };
  }

  private static Upos demonstrative(Word word) {
    return switch (word.subpos()) {
      case "連体詞形態指示詞" -> adnominal(word);
      case "副詞形態指示詞" -> Upos.ADV;
      default -> Upos.PRON;
    };
  }

  private static Upos adnominal(Word word) {
    return WordClass.DETERMINER.contains(word.surface()) ? Upos.DET : Upos.ADJ;
  }

  private static Upos special(Word word) {
    boolean symbol = word.subpos().equals("記号") || word.subpos().equals("空白");
    return symbol && !WordClass.PUNCTUATION.contains(word.surface()) ? Upos.SYM : Upos.PUNCT;
  }
}
