package org.kakari.grammar.lfg.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;
import org.kakari.grammar.lfg.notation.Formula.Operator;
import org.kakari.grammar.lfg.notation.State;
import org.kakari.grammar.lfg.notation.Usage;
import org.kakari.grammar.lfg.solve.Pending.Check;
import org.kakari.grammar.lfg.solve.Pending.Test;

/** Decides the constraints that can be decided, and moves the rest as far down as they go. */
final class Checker {
  private final Usage usage;
  private final TrailUnifier unifier;
  private final FNode root;
  private final Predicate<FNode> finished;
  private final List<FNode.Arc> missing;
  private final List<Pending> undecided = new ArrayList<>();
  private final List<List<Object>> openSets = new ArrayList<>();

  /**
   * Prepares to check a structure, of which the finished nodes get nothing more, and the nodes of
   * the missing arcs never get their attributes.
   */
  Checker(
      Usage usage,
      TrailUnifier unifier,
      FNode root,
      Predicate<FNode> finished,
      List<FNode.Arc> missing) {
    this.missing = missing;
    this.usage = usage;
    this.unifier = unifier;
    this.root = root;
    this.finished = finished;
  }

  List<Pending> undecided() {
    return undecided;
  }

  /** Whether it holds, or may yet hold. */
  boolean review(Pending pending) {
    FNode anchor = pending.anchor().find();
    if (pending instanceof Pending.Suspension waiting) {
      undecided.add(new Pending.Suspension(waiting.step(), anchor, waiting.value().find()));
      return !finished.test(anchor) && !unifier.refuses(anchor, waiting.firstAttribute());
    }
    Check check = (Check) pending;
    return check.test().isSimple() ? simple(check.test(), 0, anchor) : complex(check);
  }

  private boolean simple(Test test, int step, FNode node) {
    List<String> path = test.path().attributes();
    boolean negative = test.operator().negative();
    if (step == path.size()) {
      if (node.isBlank()) {
        return await(test, step, node);
      }
      return negative != (test.expected() == null || matches(node, test.expected()));
    }
    String attribute = path.get(step);
    if (node.members != null && usage.isDistributive(attribute)) {
      // A set that is still being built may get members that break the constraint.
      boolean growing = node == root && !finished.test(node) && node.get(attribute) == null;
      return growing ? await(test, step, node) : inEachMember(test, step, node);
    }
    FNode value = unifier.look(node, attribute);
    if (value != null) {
      return simple(test, step + 1, value);
    }
    boolean never =
        unifier.refuses(node, attribute) || missing.contains(new FNode.Arc(attribute, node, null));
    return never ? negative : await(test, step, node);
  }

  /** Sets may be members of each other, and a second visit says nothing new. */
  private boolean inEachMember(Test test, int step, FNode set) {
    List<Object> visit = List.of(set, step);
    if (openSets.contains(visit)) {
      return true;
    }
    openSets.add(visit);
    boolean holds = set.members().stream().allMatch(member -> simple(test, step, member));
    openSets.remove(visit);
    return holds;
  }

  private boolean await(Test test, int step, FNode node) {
    if (finished.test(node)) {
      return test.operator().negative();
    }
    Check check = new Check(test.from(step), node, null);
    if (!undecided.contains(check)) {
      undecided.add(check);
    }
    return true;
  }

  private static boolean matches(FNode node, EquationTerm symbol) {
    return node.value != null
        && symbol instanceof EquationTerm.Atom atom
        && node.value.name().equals(atom.name());
  }

  /** Uncertain paths, memberships and comparisons of two paths. */
  private boolean complex(Check check) {
    Test test = check.test();
    FNode anchor = check.anchor().find();
    FNode other = check.second() == null ? null : check.second().find();
    List<FNode> found = values(anchor, test.path());
    boolean membership =
        test.operator() == Operator.MEMBER || test.operator() == Operator.NOT_MEMBER;
    if (membership) {
      found = found.stream().flatMap(set -> set.members().stream()).toList();
    }
    List<FNode> wanted =
        other != null && test.expected() instanceof Designator path
            ? values(other, path)
            : List.of();
    for (FNode node : found) {
      if (test.expected() == null
          ? !node.isBlank()
          : matches(node, test.expected()) || wanted.stream().anyMatch(w -> same(node, w))) {
        return !test.operator().negative();
      }
    }
    boolean certain =
        !membership
            && test.path().pattern() == null
            && test.expected() instanceof Designator second
            && second.pattern() == null;
    boolean valued = certain && hasValue(found) && hasValue(wanted);
    if (valued || (finished.test(anchor) && (other == null || finished.test(other)))) {
      return test.operator().negative();
    }
    undecided.add(new Check(test, anchor, other));
    return true;
  }

  private static boolean hasValue(List<FNode> nodes) {
    return nodes.size() == 1 && nodes.get(0).value != null;
  }

  private static boolean same(FNode a, FNode b) {
    return a == b
        || (a.value != null && a.value.kind() == Value.Kind.SYMBOL && a.value.equals(b.value));
  }

  private List<FNode> values(FNode from, Designator path) {
    List<FNode> nodes = new ArrayList<>();
    if (path.pattern() != null) {
      collect(from, path.pattern(), new HashSet<>(), nodes);
      return nodes;
    }
    nodes.add(from);
    for (String attribute : path.attributes()) {
      nodes = nodes.stream().flatMap(node -> children(node, attribute).stream()).toList();
    }
    return nodes;
  }

  private void collect(
      FNode node, State<EquationTerm.Step> state, Set<List<Object>> seen, List<FNode> into) {
    if (!seen.add(List.of(node, state))) {
      return;
    }
    if (state.accepting()) {
      into.add(node);
    }
    for (State.Arc<EquationTerm.Step> arc : state.arcs()) {
      children(node, arc.label().attribute())
          .forEach(child -> collect(child, arc.target(), seen, into));
    }
  }

  private List<FNode> children(FNode node, String attribute) {
    if (attribute.equals(EquationTerm.MEMBER)) {
      return node.members();
    }
    List<FNode> holders =
        node.members != null && usage.isDistributive(attribute) ? node.members() : List.of(node);
    return holders.stream()
        .map(holder -> unifier.look(holder, attribute))
        .filter(Objects::nonNull)
        .toList();
  }
}
