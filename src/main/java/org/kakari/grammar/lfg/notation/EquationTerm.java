package org.kakari.grammar.lfg.notation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One side of an equation. */
public sealed interface EquationTerm {
  /** The mother's f-structure. */
  String UP = "^";

  /** The daughter's f-structure. */
  String DOWN = "!";

  /** In an off-path constraint, the f-structure that has the attribute. */
  String HOLDER = "<-";

  /** In an off-path constraint, the attribute's value. */
  String VALUE = "->";

  /** The step from a set to one of its members. */
  String MEMBER = "$";

  /** The attribute whose value is a semantic form. */
  String PRED = "PRED";

  /** In a lexical entry, the lemma of the word. */
  String STEM = "%stem";

  /**
   * A path from an f-structure.
   *
   * @param base an arrow or a local name
   * @param attributes the attributes of a certain path
   * @param pattern the automaton of an uncertain one, which then has no attributes
   */
  record Designator(String base, List<String> attributes, @Nullable State<Step> pattern)
      implements EquationTerm {
    /** The f-structure of an arrow or a local name. */
    public static Designator of(String base) {
      return new Designator(base, List.of(), null);
    }
  }

  /**
   * One step of an uncertain path.
   *
   * @param attribute the attribute, or empty if it is computed
   * @param computed the path whose value names the attribute, as in {@code (^ (! PCASE))}
   * @param offPath what must hold where the step is taken
   */
  record Step(String attribute, @Nullable Designator computed, Formula offPath) {}

  /** A symbol. An instantiated one, written with a final underscore, equals no other use of it. */
  record Atom(String name, boolean instantiated) implements EquationTerm {}

  /** A semantic form. It is a predicate if it has an argument list, even an empty one. */
  record SemanticForm(String name, boolean predicate, List<Slot> slots) implements EquationTerm {}

  /** An argument of a semantic form; one without a path is NULL. */
  record Slot(@Nullable Designator path, boolean thematic, boolean optional) {}
}
