package org.kakari.grammar.lfg.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A functional description: the annotation of a daughter, or the body of a lexical entry. */
public sealed interface Formula {

  /** How a relation's sides stand to each other. The first two define; the others check. */
  enum Operator {
    DEFINE,
    ADD,
    EQUAL,
    UNEQUAL,
    EXISTS,
    ABSENT,
    MEMBER,
    NOT_MEMBER;

    /** Whether it holds when its sides have no value. */
    public boolean negative() {
      return this == UNEQUAL || this == ABSENT || this == NOT_MEMBER;
    }

    Operator negated() {
      return switch (this) {
        case DEFINE, EQUAL -> UNEQUAL;
        case ADD, MEMBER -> NOT_MEMBER;
        case UNEQUAL -> EQUAL;
        case EXISTS -> ABSENT;
        case ABSENT -> EXISTS;
        case NOT_MEMBER -> MEMBER;
      };
    }
  }

  /** A conjunction. */
  record All(List<Formula> parts) implements Formula {
    /** The description that says nothing. */
    public static final Formula TRUE = new All(List.of());
  }

  /** A disjunction. */
  record Any(List<Formula> parts) implements Formula {}

  /** An equation or a membership. An existential one has the same term on both sides. */
  record Relation(Operator operator, EquationTerm left, EquationTerm right) implements Formula {
    /** This with each path changed. A side that becomes null takes the relation with it. */
    public Formula withPaths(
        Function<EquationTerm.Designator, EquationTerm.@Nullable Designator> change) {
      EquationTerm newLeft = withPaths(left, change);
      EquationTerm newRight = withPaths(right, change);
      return newLeft == null || newRight == null
          ? All.TRUE
          : new Relation(operator, newLeft, newRight);
    }

    private static @Nullable EquationTerm withPaths(
        EquationTerm term,
        Function<EquationTerm.Designator, EquationTerm.@Nullable Designator> change) {
      if (term instanceof EquationTerm.SemanticForm form) {
        List<EquationTerm.Slot> slots = new ArrayList<>();
        for (EquationTerm.Slot slot : form.slots()) {
          EquationTerm.Designator path = slot.path() == null ? null : change.apply(slot.path());
          slots.add(new EquationTerm.Slot(path, slot.thematic(), slot.optional()));
        }
        return new EquationTerm.SemanticForm(form.name(), form.predicate(), slots);
      }
      return term instanceof EquationTerm.Designator path ? change.apply(path) : term;
    }
  }

  /** An optimality mark. */
  record Mark(String name) implements Formula {}

  /** Says that an f-structure gets nothing more, so that it can be checked at once. */
  record Complete(EquationTerm.Designator path) implements Formula {}

  /** A lexical rule's change of function, to NULL if there is no target. Reading removes it. */
  record Rewrite(EquationTerm.Designator from, EquationTerm.@Nullable Designator to)
      implements Formula {}

  /** The conjunction of two descriptions. */
  default Formula and(Formula other) {
    return equals(All.TRUE) ? other : other.equals(All.TRUE) ? this : new All(List.of(this, other));
  }

  /** The parts that are neither conjunctions nor disjunctions. */
  default Stream<Formula> leaves() {
    if (this instanceof All all) {
      return all.parts().stream().flatMap(Formula::leaves);
    }
    return this instanceof Any any
        ? any.parts().stream().flatMap(Formula::leaves)
        : Stream.of(this);
  }

  /** The terms of all relations. */
  default Stream<EquationTerm> terms() {
    return leaves()
        .flatMap(leaf -> leaf instanceof Relation r ? Stream.of(r.left(), r.right()) : Stream.of());
  }

  /** This description with each leaf replaced. */
  default Formula map(UnaryOperator<Formula> change) {
    if (this instanceof All all) {
      return new All(all.parts().stream().map(part -> part.map(change)).toList());
    }
    return this instanceof Any any
        ? new Any(any.parts().stream().map(part -> part.map(change)).toList())
        : change.apply(this);
  }
}
