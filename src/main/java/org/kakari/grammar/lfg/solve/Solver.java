package org.kakari.grammar.lfg.solve;

import static org.kakari.grammar.lfg.solve.Branches.with;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;
import org.kakari.grammar.lfg.notation.Formula;
import org.kakari.grammar.lfg.notation.Formula.Operator;
import org.kakari.grammar.lfg.notation.Formula.Relation;
import org.kakari.grammar.lfg.notation.Usage;
import org.kakari.grammar.lfg.solve.Pending.Check;
import org.kakari.grammar.lfg.solve.Pending.Suspension;
import org.kakari.grammar.lfg.solve.Pending.Test;

/**
 * Finds each way to satisfy the defining part of one description, by backtracking.
 *
 * <p>Constraints are only collected. Every method takes what is to be done next, and returns true
 * to stop the search and leave the structures as they are.
 */
final class Solver {

  private static final Test HAS_PRED =
      new Test(Operator.EXISTS, new Designator("", List.of(EquationTerm.PRED), null), null);

  /** A path that gets nothing more. */
  record Completion(FNode base, List<String> attributes) {}

  private final Usage usage;
  private final TrailUnifier unifier;
  private final Scope variables;
  private final String stem;
  private final int word;
  private final List<Pending> pending = new ArrayList<>();
  private final List<String> marks = new ArrayList<>();
  private final List<Completion> completed = new ArrayList<>();
  private final Branches branches;
  private final Uncertainty uncertainty;

  /** Prepares to join a daughter to its mother; a lexical entry has a stem and a word instead. */
  Solver(
      Usage usage,
      TrailUnifier unifier,
      Branches branches,
      Structure mother,
      Structure daughter,
      String stem,
      int word) {
    this.usage = usage;
    this.unifier = unifier;
    this.branches = branches;
    this.uncertainty = new Uncertainty(this, unifier, branches);
    this.variables = new Scope(mother.root(), daughter.root());
    this.stem = stem;
    this.word = word;
    pending.addAll(mother.pending());
    pending.addAll(daughter.pending());
  }

  IntList choices() {
    return branches.choices();
  }

  List<String> marks() {
    return marks;
  }

  List<Pending> pending() {
    return pending;
  }

  /** The paths that were declared complete. */
  List<Completion> completed() {
    return completed;
  }

  Collection<FNode> variables() {
    return variables.nodes();
  }

  boolean run(Formula formula, BooleanSupplier solved) {
    return solve(formula, variables, () -> resume(solved));
  }

  boolean solve(Formula formula, Scope scope, BooleanSupplier next) {
    if (formula instanceof Formula.All all) {
      return solveFrom(all.parts(), 0, scope, next);
    } else if (formula instanceof Formula.Any any) {
      for (int i = 0; i < any.parts().size(); i++) {
        Formula part = any.parts().get(i);
        if (branches.attempt(i, () -> solve(part, scope, next))) {
          return true;
        }
      }
      return false;
    } else if (formula instanceof Formula.Mark mark) {
      return with(marks, mark.name(), next);
    } else if (formula instanceof Formula.Complete complete) {
      Designator path = complete.path();
      return with(completed, new Completion(scope.base(path), path.attributes()), next);
    }
    return relate((Relation) formula, scope, next);
  }

  private boolean solveFrom(List<Formula> parts, int at, Scope scope, BooleanSupplier next) {
    return at == parts.size()
        ? next.getAsBoolean()
        : solve(parts.get(at), scope, () -> solveFrom(parts, at + 1, scope, next));
  }

  private boolean relate(Relation relation, Scope scope, BooleanSupplier next) {
    EquationTerm left = relation.left();
    EquationTerm right = relation.right();
    if (relation.operator() == Operator.ADD) {
      FNode set = new FNode();
      FNode member = new FNode();
      BooleanSupplier added = () -> unifier.add(member, set) && demandPred(right, member, next);
      return equate(left, member, scope, () -> equate(right, set, scope, added));
    } else if (relation.operator() == Operator.DEFINE) {
      // The certain side goes first, so that an uncertain path ends at a known value.
      boolean swap = right instanceof Designator path && path.pattern() != null;
      EquationTerm target = swap ? right : left;
      FNode value = new FNode();
      BooleanSupplier placed = () -> demandPred(target, value, next);
      return equate(swap ? left : right, value, scope, () -> equate(target, value, scope, placed));
    }
    return constrain(relation, scope, next);
  }

  private boolean demandPred(EquationTerm place, FNode value, BooleanSupplier next) {
    boolean semantic =
        place instanceof Designator path
            && !path.attributes().isEmpty()
            && usage.isSemantic(path.attributes().get(path.attributes().size() - 1));
    return semantic ? with(pending, new Check(HAS_PRED, value, null), next) : next.getAsBoolean();
  }

  private boolean constrain(Relation relation, Scope scope, BooleanSupplier next) {
    Operator operator = relation.operator();
    // The set of a membership, or else a path, is the side that the check is anchored on.
    boolean swap =
        operator == Operator.MEMBER
            || operator == Operator.NOT_MEMBER
            || !(relation.left() instanceof Designator);
    EquationTerm anchored = swap ? relation.right() : relation.left();
    EquationTerm other = swap ? relation.left() : relation.right();
    Designator path = anchored instanceof Designator d ? d : Designator.of("");
    FNode anchor = anchored instanceof Designator ? scope.base(path) : literal(anchored);
    Check check;
    if (operator == Operator.EXISTS || operator == Operator.ABSENT) {
      check = new Check(new Test(operator, baseless(path), null), anchor, null);
    } else if (other instanceof Designator second) {
      check =
          new Check(
              new Test(operator, baseless(path), baseless(second)), anchor, scope.base(second));
    } else {
      EquationTerm symbol =
          new EquationTerm.Atom(Objects.requireNonNull(literal(other).value).name(), false);
      check = new Check(new Test(operator, baseless(path), symbol), anchor, null);
    }
    return with(pending, check, next);
  }

  private static Designator baseless(Designator path) {
    return new Designator("", path.attributes(), path.pattern());
  }

  private boolean equate(EquationTerm term, FNode value, Scope scope, BooleanSupplier next) {
    if (term instanceof Designator path && path.pattern() != null) {
      return uncertainty.equate(scope.base(path), path.pattern(), value, scope, next);
    }
    FNode node =
        term instanceof Designator path ? scope.follow(path, unifier::step) : literal(term);
    if (node == null || !unifier.unify(node, value)) {
      return false;
    }
    return term instanceof EquationTerm.SemanticForm form
        ? solve(Arguments.conditions(form, usage), scope, next)
        : next.getAsBoolean();
  }

  private FNode literal(EquationTerm term) {
    FNode node = new FNode();
    node.word = word;
    if (term instanceof EquationTerm.SemanticForm form) {
      Set<String> governed = new HashSet<>();
      for (EquationTerm.Slot slot : form.slots()) {
        if (slot.path() != null && !slot.path().attributes().isEmpty()) {
          governed.add(slot.path().attributes().get(0));
        }
      }
      node.value = new Value(spelled(form.name()), Value.Kind.SEMANTIC_FORM, governed);
      node.form = form;
    } else if (term instanceof EquationTerm.Atom atom) {
      Value.Kind kind = atom.instantiated() ? Value.Kind.INSTANTIATED : Value.Kind.SYMBOL;
      node.value = new Value(spelled(atom.name()), kind, null);
    }
    return node;
  }

  private String spelled(String name) {
    return name.equals(EquationTerm.STEM) ? stem : name;
  }

  /** Distributes over sets, and takes up each uncertain path that can now go on. */
  private boolean resume(BooleanSupplier solved) {
    if (!unifier.distribute()) {
      return false;
    }
    for (int i = 0; i < pending.size(); i++) {
      if (pending.get(i) instanceof Suspension waiting && uncertainty.isReady(waiting)) {
        pending.remove(i);
        if (uncertainty.resume(waiting, variables, () -> resume(solved))) {
          return true;
        }
        pending.add(i, waiting);
        return false;
      }
    }
    return solved.getAsBoolean();
  }
}
