package org.kakari.grammar.lfg.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.Formula;
import org.kakari.grammar.lfg.notation.State;

/** What an f-structure still waits for. */
sealed interface Pending {
  /** The node from which its path starts. */
  FNode anchor();

  /** The other node that it is about, if there is one. */
  @Nullable FNode second();

  /** The attribute that its anchor must get first, or empty. */
  String firstAttribute();

  /**
   * Whether it is a negative constraint, which holds for good once nothing can add to its anchor.
   */
  default boolean isOptional() {
    return this instanceof Check check
        && check.test().isSimple()
        && check.test().operator().negative();
  }

  /**
   * A constraint.
   *
   * @param test what it says
   * @param second where the test's second path starts, if it has one
   */
  record Check(Test test, FNode anchor, @Nullable FNode second) implements Pending {
    @Override
    public String firstAttribute() {
      return test.path().attributes().stream().findFirst().orElse("");
    }
  }

  /** An uncertain path that goes on when its anchor gets the attribute of the next step. */
  record Suspension(State.Arc<EquationTerm.Step> step, FNode anchor, FNode value)
      implements Pending {
    @Override
    public FNode second() {
      return value;
    }

    @Override
    public String firstAttribute() {
      return step.label().attribute();
    }
  }

  /** A constraint without its nodes. The bases of its paths are empty. */
  record Test(
      Formula.Operator operator, EquationTerm.Designator path, @Nullable EquationTerm expected) {
    /** Whether it is about one certain path, so that it can move down that path. */
    boolean isSimple() {
      return path.pattern() == null
          && !(expected instanceof EquationTerm.Designator)
          && operator != Formula.Operator.MEMBER
          && operator != Formula.Operator.NOT_MEMBER;
    }

    Test from(int step) {
      List<String> rest = path.attributes().subList(step, path.attributes().size());
      return step == 0
          ? this
          : new Test(operator, new EquationTerm.Designator("", List.copyOf(rest), null), expected);
    }
  }
}
