package org.kakari.grammar.treebank;

import java.util.List;
import java.util.Optional;
import org.kakari.analysis.Argument;

/** Turns the surface cases of {@code <rel>} tags into roles, by undoing the predicate's voice. */
final class Roles {
  private final TypedBunsetsu predicate;
  private final List<Argument> arguments;

  /** The roles of a bunsetsu's predicate, given all the arguments that the treebank tags on it. */
  Roles(TypedBunsetsu predicate, List<Argument> arguments) {
    this.predicate = predicate;
    this.arguments = arguments;
  }

  /** The first case that can mark a role among those tagged on a base phrase. */
  Optional<Case> caseOf(int phrase) {
    return arguments.stream()
        .filter(argument -> argument.phrase() == phrase)
        .flatMap(argument -> Case.ofLabel(argument.surfaceCase()).stream())
        .findFirst();
  }

  /** The schema for a dependent in a case. A causer has no role of the verb's own. */
  Schema schema(Case marked, TypedBunsetsu dependent) {
    boolean passive = predicate.has(LexicalType.PASSIVE_AUXILIARY);
    boolean causative = predicate.has(LexicalType.CAUSATIVE_AUXILIARY);
    if (marked == Case.HE || (marked == Case.NI && dependent.isPlace())) {
      return Schema.GOAL_HEAD;
    } else if (passive && causative) {
      return marked == Case.NI ? Schema.MODIFIER_HEAD : active(marked);
    }
    return passive ? passive(marked) : causative ? causative(marked) : active(marked);
  }

  private static Schema active(Case marked) {
    return switch (marked) {
      case GA -> Schema.AGENT_HEAD;
      case WO -> Schema.OBJECT_HEAD;
      case NI, HE -> Schema.GOAL_HEAD;
    };
  }

  /** Where を stays, the subject is the one who receives or suffers: 彼が賞を贈られた. */
  private Schema passive(Case marked) {
    return switch (marked) {
      case GA -> has(Case.WO.label) ? Schema.GOAL_HEAD : Schema.OBJECT_HEAD;
      case WO -> Schema.OBJECT_HEAD;
      case NI, HE -> has("ニヨッテ") ? Schema.GOAL_HEAD : Schema.AGENT_HEAD;
    };
  }

  /** The causee takes に if the verb has an object, and else を: 子に本を読ませる, 子を走らせる. */
  private Schema causative(Case marked) {
    return switch (marked) {
      case GA -> Schema.MODIFIER_HEAD;
      case WO -> has(Case.NI.label) ? Schema.OBJECT_HEAD : Schema.AGENT_HEAD;
      case NI, HE -> Schema.AGENT_HEAD;
    };
  }

  private boolean has(String surfaceCase) {
    return arguments.stream().anyMatch(argument -> argument.surfaceCase().equals(surfaceCase));
  }
}
