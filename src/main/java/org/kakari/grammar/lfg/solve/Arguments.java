package org.kakari.grammar.lfg.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;
import org.kakari.grammar.lfg.notation.Formula;
import org.kakari.grammar.lfg.notation.Formula.Operator;
import org.kakari.grammar.lfg.notation.Usage;

/** What a semantic form demands of its arguments. */
final class Arguments {
  private Arguments() {}

  /**
   * Completeness: each argument is there, and a thematic one has a PRED. A non-thematic one may
   * have a PRED only if another semantic form gives it a role.
   */
  static Formula conditions(EquationTerm.SemanticForm form, Usage usage) {
    List<Formula> conditions = new ArrayList<>();
    for (EquationTerm.Slot slot : form.slots()) {
      Designator path = slot.path();
      if (path == null || slot.optional()) {
        continue;
      }
      Formula hasPred = check(Operator.EXISTS, extend(path, EquationTerm.PRED));
      Designator role = extend(path, Usage.THEMATIC);
      if (!slot.thematic()) {
        conditions.add(check(Operator.EXISTS, path));
        conditions.add(
            new Formula.Any(
                List.of(
                    check(Operator.ABSENT, extend(path, EquationTerm.PRED)),
                    hasPred.and(check(Operator.EXISTS, role)))));
      } else if (usage.hasNonThematicArguments()) {
        conditions.add(
            hasPred.and(
                new Formula.Relation(Operator.DEFINE, role, new EquationTerm.Atom("+", false))));
      } else {
        conditions.add(hasPred);
      }
    }
    return new Formula.All(conditions);
  }

  private static Formula check(Operator operator, Designator path) {
    return new Formula.Relation(operator, path, path);
  }

  private static Designator extend(Designator path, String attribute) {
    return new Designator(
        path.base(),
        Stream.concat(path.attributes().stream(), Stream.of(attribute)).toList(),
        null);
  }
}
