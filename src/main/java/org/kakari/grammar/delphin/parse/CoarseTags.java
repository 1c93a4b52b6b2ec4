package org.kakari.grammar.delphin.parse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.Tag;
import org.kakari.grammar.delphin.mrs.Mrs.Predication;
import org.kakari.io.text.Characters;

/** Guesses JUMAN tags for Japanese words that came without any, from what they mean. */
final class CoarseTags {
  /** By the part of speech in a predicate's name. */
  private static final Map<String, Tag> TAGS =
      Map.of(
          "n", Tag.of("名詞", "普通名詞"),
          "s", Tag.of("名詞", "サ変名詞"),
          "v", Tag.of("動詞", "*"),
          "a", Tag.of("形容詞", "*"),
          "q", Tag.of("連体詞", "*"));

  private static final Set<String> CASE_PARTICLES = Set.of("が", "を", "に", "と", "へ", "から");

  private CoarseTags() {}

  /**
   * A word is a content word if it contributes a referent or a predicate.
   *
   * @param first whether it is the first word of its lexical entry
   * @param predications those of that entry
   */
  static Tag guess(String surface, boolean first, List<Predication> predications) {
    if (surface.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return Tag.of("特殊", surface.matches("[、，]") ? "読点" : "記号");
    }
    boolean particle = surface.matches("\\p{IsHiragana}+");
    for (Predication predication : first || !particle ? predications : List.<Predication>of()) {
      Tag tag = TAGS.get(predication.partOfSpeech());
      if (tag != null && !predication.symbol().endsWith("_aux")) {
        return tag;
      }
      particle &= !predication.symbol().equals("pron") && predication.constants().isEmpty();
    }
    return particle
        ? Tag.of("助詞", CASE_PARTICLES.contains(surface) ? "格助詞" : "副助詞")
        : Tag.of("名詞", "普通名詞");
  }

  /** Returns the case that a particle marks, as the corpora write it, or the empty string. */
  static String caseOf(String surface) {
    return CASE_PARTICLES.contains(surface) ? Characters.toKatakana(surface) : "";
  }
}
