package org.kakari.grammar.lfg.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.EquationTerm.Step;
import org.kakari.grammar.lfg.notation.State;
import org.kakari.grammar.lfg.solve.Pending.Suspension;

/**
 * Functional uncertainty: takes each way along an uncertain path, in the manner of {@link Solver}.
 * A loop follows what is there or waits for it, and builds nothing.
 */
final class Uncertainty {
  private static final int STOP = 0;

  /** A path under way: the value that it must end in, its local names, and where it has been. */
  private record Walk(FNode value, Scope scope, List<List<Object>> seen, BooleanSupplier next) {}

  private final Solver solver;
  private final TrailUnifier unifier;
  private final Branches branches;

  Uncertainty(Solver solver, TrailUnifier unifier, Branches branches) {
    this.solver = solver;
    this.unifier = unifier;
    this.branches = branches;
  }

  /** Makes a value the end of a path from a node. */
  boolean equate(FNode from, State<Step> path, FNode value, Scope scope, BooleanSupplier next) {
    return walk(from, path, new Walk(value, scope, new ArrayList<>(), next));
  }

  /** Whether a suspended path can now go on. */
  boolean isReady(Suspension waiting) {
    return has(waiting.anchor().find(), waiting.firstAttribute());
  }

  boolean resume(Suspension waiting, Scope scope, BooleanSupplier next) {
    Walk walk = new Walk(waiting.value(), scope, new ArrayList<>(), next);
    return take(waiting.anchor().find(), waiting.step(), true, walk);
  }

  private boolean walk(FNode from, State<Step> state, Walk walk) {
    FNode node = from.find();
    List<Object> place = List.of(node, state);
    if (walk.seen().contains(place)) {
      return false;
    }
    if (state.accepting()
        && branches.attempt(
            STOP, () -> unifier.unify(node, walk.value()) && walk.next().getAsBoolean())) {
      return true;
    }
    for (int i = 0; i < state.arcs().size(); i++) {
      State.Arc<Step> arc = state.arcs().get(i);
      BooleanSupplier onward = () -> take(node, arc, state.loops(arc), walk);
      if (branches.attempt(i + 1, () -> Branches.with(walk.seen(), place, onward))) {
        return true;
      }
    }
    return false;
  }

  private boolean take(FNode node, State.Arc<Step> arc, boolean loops, Walk walk) {
    String attribute = attribute(arc.label(), walk.scope());
    if (attribute == null) {
      return false;
    }
    Predicate<FNode> onward =
        child ->
            solver.solve(
                arc.label().offPath(),
                walk.scope().offPath(node, child),
                () -> walk(child, arc.target(), walk));
    if (attribute.equals(EquationTerm.MEMBER)) {
      return enter(node, arc.target().arcs().isEmpty() && !loops, onward);
    }
    if (loops && !has(node, attribute)) {
      return !unifier.refuses(node, attribute)
          && Branches.with(solver.pending(), new Suspension(arc, node, walk.value()), walk.next());
    }
    FNode child = unifier.step(node, attribute);
    return child != null && onward.test(child);
  }

  /** A path that ends in a set adds a member; one that goes on picks a member that is there. */
  private boolean enter(FNode set, boolean last, Predicate<FNode> onward) {
    if (last) {
      FNode member = new FNode();
      return unifier.add(member, set) && onward.test(member);
    }
    List<FNode> members = set.members();
    return IntStream.range(0, members.size())
        .anyMatch(i -> branches.attempt(i, () -> onward.test(members.get(i))));
  }

  private boolean has(FNode node, String attribute) {
    return unifier.look(node, attribute) != null
        || (node.members != null
            && node.members().stream().allMatch(m -> unifier.look(m, attribute) != null));
  }

  private @Nullable String attribute(Step step, Scope scope) {
    if (step.computed() == null) {
      return step.attribute();
    }
    FNode name = scope.follow(step.computed(), unifier::look);
    return name == null || name.value == null ? null : name.value.name();
  }
}
