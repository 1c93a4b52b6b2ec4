package org.kakari.grammar.lfg.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.Usage;
import org.kakari.grammar.lfg.solve.FNode.Arc;

/** Destructive unification with a trail, and distribution over sets. */
final class TrailUnifier {
  /** As a kept attribute, turns all sealing off. */
  static final String EVERYTHING = "*";

  /** A set that is inside one of its own members' values would be distributed without end. */
  private static final int DEEPEST_COPY = 100;

  private record Saved(FNode node, @Nullable Arc arcs, @Nullable Arc members, boolean template) {}

  /** A point to go back to. */
  record Checkpoint(int trail, int doubts) {}

  private final Usage usage;
  private final Set<String> kept;
  private final List<Saved> trail = new ArrayList<>();
  private final List<FNode> sets = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  /** Starts with no node. The kept attributes are those that sealed nodes have not lost. */
  TrailUnifier(Usage usage, Set<String> kept) {
    this.usage = usage;
    this.kept = kept;
  }

  /** Attributes that were looked for in nodes that may have lost them. */
  List<String> doubts() {
    return doubts;
  }

  Checkpoint checkpoint() {
    return new Checkpoint(trail.size(), doubts.size());
  }

  void undo(Checkpoint point) {
    while (trail.size() > point.trail()) {
      Saved saved = trail.remove(trail.size() - 1);
      saved.node().forward = null;
      saved.node().arcs = saved.arcs();
      saved.node().members = saved.members();
      saved.node().template = saved.template();
    }
    while (doubts.size() > point.doubts()) {
      doubts.remove(doubts.size() - 1);
    }
  }

  private void save(FNode node) {
    trail.add(new Saved(node, node.arcs, node.members, node.template));
  }

  /** The value of an attribute, if the node has it. */
  @Nullable FNode look(FNode node, String attribute) {
    if (node.value != null) {
      if (!attribute.equals(Usage.FN) || node.value.kind() != Value.Kind.SEMANTIC_FORM) {
        return null;
      }
      FNode name = new FNode();
      name.value = Value.symbol(node.value.name());
      return name;
    }
    FNode found = node.get(attribute);
    if (found == null
        && node.sealed != null
        && !node.sealed.contains(attribute)
        && !isKept(attribute)
        && !usage.isWriteOnly(attribute)) {
      doubts.add(attribute);
    }
    return found;
  }

  private boolean isKept(String attribute) {
    return attribute.equals(EquationTerm.PRED) || kept.contains(attribute);
  }

  /** Whether a node can never have an attribute: it is a value, or would be incoherent. */
  boolean refuses(FNode node, String attribute) {
    return node.value != null || (usage.isGovernable(attribute) && node.excludes(attribute));
  }

  /** The value of an attribute, which is made if it is new; null if the node refuses it. */
  @Nullable FNode step(FNode from, String attribute) {
    FNode node = from.find();
    FNode value = look(node, attribute);
    if (value == null && !refuses(node, attribute)) {
      value = new FNode();
      save(node);
      node.arcs = FNode.insert(node.arcs, attribute, value);
    }
    return value;
  }

  boolean unify(FNode one, FNode another) {
    FNode a = one.find();
    FNode b = another.find();
    if (a == b) {
      return true;
    }
    if (a.value != null && b.value != null) {
      return a.value.kind() == Value.Kind.SYMBOL && a.value.equals(b.value);
    }
    if (a.value != null || b.value != null) {
      return a.value != null ? b.isBlank() && merge(b, a) : a.isBlank() && merge(a, b);
    }
    if (a.sealed != null && b.sealed != null) {
      doubts.add(EVERYTHING);
    }
    return (a.pred() == null
            || b.pred() == null
            || a.get(EquationTerm.PRED) == b.get(EquationTerm.PRED))
        && (b.sealed != null ? merge(a, b) : merge(b, a));
  }

  private boolean merge(FNode from, FNode into) {
    save(from);
    from.forward = into;
    for (Arc arc = from.arcs; arc != null; arc = arc.next()) {
      FNode target = into.find();
      FNode existing = look(target, arc.attribute());
      if (existing == null) {
        save(target);
        target.arcs = FNode.insert(target.arcs, arc.attribute(), arc.value());
      } else if (!unify(existing, arc.value())) {
        return false;
      }
    }
    return from.members == null || from.members().stream().allMatch(member -> add(member, into));
  }

  boolean add(FNode member, FNode to) {
    FNode set = to.find();
    for (Arc arc = set.members; arc != null; arc = arc.next()) {
      if (arc.value().find() == member.find()) {
        return true;
      }
    }
    if (set.sealed != null) {
      doubts.add(EVERYTHING);
    }
    save(set);
    register(set);
    set.members = new Arc(EquationTerm.MEMBER, member, set.members);
    return set.value == null;
  }

  /** Notes a set for {@link #distribute}. */
  void register(FNode set) {
    if (!sets.contains(set)) {
      sets.add(set);
    }
  }

  /** Gives each member of a set the set's distributive attributes, until nothing changes. */
  boolean distribute() {
    int before;
    do {
      before = trail.size();
      for (int i = 0; i < sets.size(); i++) {
        FNode set = sets.get(i);
        for (Arc arc = set.forward == null ? set.arcs : null; arc != null; arc = arc.next()) {
          for (Arc member = set.members; member != null; member = member.next()) {
            if (usage.isDistributive(arc.attribute())
                && !inherit(arc, member.value(), new ArrayList<>())) {
              return false;
            }
          }
        }
      }
    } while (trail.size() > before);
    return true;
  }

  /** A value with a PRED is shared. Any other is copied, since each member may add its own. */
  private boolean inherit(Arc arc, FNode heir, List<FNode> path) {
    FNode value = arc.value().find();
    FNode target = step(heir, arc.attribute());
    if (target == null || target == value) {
      return target != null;
    }
    boolean coordination = value.members != null && usage.isGovernable(arc.attribute());
    if (value.value != null
        || value.pred() != null
        || value.sealed != null
        || coordination
        || path.contains(value)) {
      return unify(target, value);
    }
    if (!value.template) {
      save(value);
      value.template = true;
    }
    if (path.size() == DEEPEST_COPY) {
      throw new Overwork();
    }
    path.add(value);
    for (Arc inner = value.arcs; inner != null; inner = inner.next()) {
      if (!inherit(inner, target, path)) {
        return false;
      }
    }
    path.remove(value);
    return value.members().stream().allMatch(member -> add(member, target));
  }
}
