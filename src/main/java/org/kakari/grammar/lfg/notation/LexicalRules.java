package org.kakari.grammar.lfg.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;
import org.kakari.grammar.lfg.notation.Formula.Rewrite;

/**
 * Applies rewrites such as {@code (^ OBJ)-->(^ SUBJ)}, all at once, to the schemata beside them.
 */
final class LexicalRules {
  private LexicalRules() {}

  static boolean hasSemanticForm(Formula formula) {
    return formula.terms().anyMatch(EquationTerm.SemanticForm.class::isInstance);
  }

  static Formula apply(Formula formula, XleToken start) {
    if (!rewrites(formula)) {
      return formula;
    }
    List<Formula> choices = new ArrayList<>();
    for (Formula choice : multiplyOut(formula, start)) {
      List<Rewrite> rewrites =
          choice.leaves().filter(Rewrite.class::isInstance).map(Rewrite.class::cast).toList();
      choices.add(choice.map(leaf -> rewrite(leaf, rewrites)));
    }
    return StatementLimits.bounded(
        choices.size() == 1 ? choices.get(0) : new Formula.Any(choices), start);
  }

  private static boolean rewrites(Formula formula) {
    return formula.leaves().anyMatch(Rewrite.class::isInstance);
  }

  /** Alternatives in none of which a rewrite stands inside a disjunction. */
  private static List<Formula> multiplyOut(Formula formula, XleToken start) {
    if (formula instanceof Formula.Any any && rewrites(formula)) {
      return any.parts().stream().flatMap(part -> multiplyOut(part, start).stream()).toList();
    }
    if (!(formula instanceof Formula.All all)) {
      return List.of(formula);
    }
    List<Formula> products = List.of(Formula.All.TRUE);
    for (Formula part : all.parts()) {
      List<Formula> factors = multiplyOut(part, start);
      StatementLimits.requireSchemata((long) products.size() * factors.size(), start);
      products = products.stream().flatMap(sofar -> factors.stream().map(sofar::and)).toList();
    }
    return products;
  }

  private static Formula rewrite(Formula leaf, List<Rewrite> rewrites) {
    if (leaf instanceof Formula.Relation relation) {
      return relation.withPaths(path -> redirect(path, rewrites));
    }
    return leaf instanceof Rewrite ? Formula.All.TRUE : leaf;
  }

  private static @Nullable Designator redirect(Designator path, List<Rewrite> rewrites) {
    List<String> attributes = path.attributes();
    for (Rewrite rewrite : rewrites) {
      List<String> prefix = rewrite.from().attributes();
      if (path.base().equals(rewrite.from().base())
          && Collections.indexOfSubList(attributes, prefix) == 0) {
        Designator to = rewrite.to();
        if (to == null) {
          return null;
        }
        List<String> changed = new ArrayList<>(to.attributes());
        changed.addAll(attributes.subList(prefix.size(), attributes.size()));
        return new Designator(to.base(), changed, null);
      }
    }
    return path;
  }
}
