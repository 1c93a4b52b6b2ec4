package org.kakari.grammar.delphin.parse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.Tag;
import org.kakari.grammar.delphin.mrs.Mrs.Predication;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;
import org.kakari.japanese.WordLists;

/** Guesses JUMAN tags for Japanese words that came without any, from what they mean. */
final class CoarseTags {
  /** By the part of speech in a predicate's name. */
  private static final Map<String, Tag> TAGS =
      Map.of(
          "n", Tag.of(Juman.NOUN, Juman.COMMON_NOUN),
          "s", Tag.of(Juman.NOUN, Juman.VERBAL_NOUN),
          "v", Tag.of(Juman.VERB, "*"),
          "a", Tag.of(Juman.ADJECTIVE, "*"),
          "q", Tag.of(Juman.ADNOMINAL, "*"));

  private static final Set<String> CASE_PARTICLES = WordLists.named("plain-case-particles");

  private CoarseTags() {}

  /**
   * A word is a content word if it contributes a referent or a predicate.
   *
   * @param first whether it is the first word of its lexical entry
   * @param predications those of that entry
   */
  static Tag guess(String surface, boolean first, List<Predication> predications) {
    if (surface.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return Tag.of(Juman.SPECIAL, surface.matches("[、，]") ? Juman.COMMA : Juman.SYMBOL);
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
        ? Tag.of(
            Juman.PARTICLE,
            CASE_PARTICLES.contains(surface) ? Juman.CASE_PARTICLE : Juman.FOCUS_PARTICLE)
        : Tag.of(Juman.NOUN, Juman.COMMON_NOUN);
  }

  /** Returns the case that a particle marks, as the corpora write it, or the empty string. */
  static String caseOf(String surface) {
    return CASE_PARTICLES.contains(surface) ? Marker.ofParticle(surface).surfaceCase() : "";
  }
}
