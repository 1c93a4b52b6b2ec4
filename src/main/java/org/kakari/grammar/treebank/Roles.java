package org.kakari.grammar.treebank;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;

/**
 * Turns the surface cases of {@code <rel>} tags into roles, by undoing the predicate's voice.
 *
 * @param arguments all the arguments that the treebank tags on the predicate
 */
record Roles(TypedBunsetsu predicate, List<Argument> arguments) {
  /** The cases that can mark a role. In TDL they are values of PFORM. */
  private static final Set<Marker> CASES = EnumSet.of(Marker.GA, Marker.WO, Marker.NI, Marker.HE);

  /** The case that a value of PFORM stands for. */
  static Optional<Marker> caseOfType(@Nullable String type) {
    return CASES.stream().filter(marker -> Tdl.name(marker).equals(type)).findFirst();
  }

  /** The PFORM of a postposition. The corpora tag の as a case particle where it replaces が. */
  static String pform(Word word) {
    if (!word.subpos().equals(Juman.CASE_PARTICLE)) {
      return "no-case";
    }
    Marker marker = word.lemma().equals("の") ? Marker.GA : Marker.ofParticle(word.lemma());
    return CASES.contains(marker) ? Tdl.name(marker) : "other-case";
  }

  /** The first case that can mark a role among those tagged on a base phrase. */
  Optional<Marker> caseOf(int phrase) {
    return arguments.stream()
        .filter(argument -> argument.phrase() == phrase)
        .map(argument -> Marker.ofSurfaceCase(argument.surfaceCase()))
        .filter(CASES::contains)
        .findFirst();
  }

  /** The schema for a dependent in a case. A causer has no role of the verb's own. */
  Schema schema(Marker marked, TypedBunsetsu dependent) {
    boolean passive = predicate.has(LexicalType.PASSIVE_AUXILIARY);
    boolean causative = predicate.has(LexicalType.CAUSATIVE_AUXILIARY);
    if (marked == Marker.HE || (marked == Marker.NI && dependent.isPlace())) {
      return Schema.GOAL_HEAD;
    } else if (passive && causative) {
      return marked == Marker.NI ? Schema.MODIFIER_HEAD : active(marked);
    }
    return passive ? passive(marked) : causative ? causative(marked) : active(marked);
  }

  private static Schema active(Marker marked) {
    return switch (marked) {
      case GA -> Schema.AGENT_HEAD;
      case WO -> Schema.OBJECT_HEAD;
      default -> Schema.GOAL_HEAD;
    };
  }

  /** Where を stays, the subject is the one who receives or suffers: 彼が賞を贈られた. */
  private Schema passive(Marker marked) {
    return switch (marked) {
      case GA -> has(Marker.WO.surfaceCase()) ? Schema.GOAL_HEAD : Schema.OBJECT_HEAD;
      case WO -> Schema.OBJECT_HEAD;
      default -> has("ニヨッテ") ? Schema.GOAL_HEAD : Schema.AGENT_HEAD;
    };
  }

  /** The causee takes に if the verb has an object, and else を: 子に本を読ませる, 子を走らせる. */
  private Schema causative(Marker marked) {
    return switch (marked) {
      case GA -> Schema.MODIFIER_HEAD;
      case WO -> has(Marker.NI.surfaceCase()) ? Schema.OBJECT_HEAD : Schema.AGENT_HEAD;
      default -> Schema.AGENT_HEAD;
    };
  }

  private boolean has(String surfaceCase) {
    return arguments.stream().anyMatch(argument -> argument.surfaceCase().equals(surfaceCase));
  }
}
