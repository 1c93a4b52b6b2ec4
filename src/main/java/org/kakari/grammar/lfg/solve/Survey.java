package org.kakari.grammar.lfg.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.Usage;
import org.kakari.grammar.lfg.solve.FNode.Arc;
import org.kakari.grammar.lfg.solve.Pending.Check;

/** Checks a solution, and flags its nodes with what the {@link Packer} must know of them. */
final class Survey {
  /** Later equations can reach it. */
  private static final int LIVE = 1;

  /** It is, or lies inside, a node that was declared complete. */
  static final int CLOSED = 2;

  /** It was itself declared complete. */
  static final int DECLARED = 4;

  /** It waits for something, or leads to a node that does. */
  static final int NEEDED = 8;

  /** An undecided constraint may look anywhere inside it. */
  static final int PINNED = 16;

  /** Some path of the grammar goes through it to a function. */
  static final int TRAVERSED = 32;

  enum Verdict {
    WELL_FORMED,
    ILL_FORMED,
    /** It failed only for lack of something that packing may have dropped. */
    IN_DOUBT
  }

  private final Usage usage;
  private final List<FNode> nodes = new ArrayList<>();
  private final List<Arc> missing = new ArrayList<>();
  private List<Pending> undecided = List.of();
  private FNode root = new FNode();
  private long visit;

  Survey(Usage usage) {
    this.usage = usage;
  }

  /** Reviews the solution that a solver has reached. The flags hold until the next review. */
  Verdict review(FNode top, Solver solver, TrailUnifier unifier) {
    root = top.find();
    flagReach(solver);
    if (!nodes.stream().allMatch(this::isCoherent)) {
      return Verdict.ILL_FORMED;
    }
    Checker checker = new Checker(usage, unifier, root, Survey::finished, missing);
    boolean inDoubt = false;
    for (Pending pending : solver.pending()) {
      int doubts = unifier.doubts().size();
      if (!checker.review(pending)) {
        // A constraint that failed on what packing dropped may hold; another may fail for certain.
        if (unifier.doubts().size() == doubts) {
          return Verdict.ILL_FORMED;
        }
        inDoubt = true;
      }
    }
    if (inDoubt) {
      return Verdict.IN_DOUBT;
    }
    undecided = checker.undecided();
    markNeeds();
    return Verdict.WELL_FORMED;
  }

  FNode root() {
    return root;
  }

  /** What a well-formed solution still waits for. */
  List<Pending> undecided() {
    return undecided;
  }

  private void flagReach(Solver solver) {
    visit++;
    nodes.clear();
    solver.variables().forEach(this::collect);
    for (Pending pending : solver.pending()) {
      collect(pending.anchor());
      FNode second = pending.second();
      if (second != null) {
        collect(second);
      }
    }
    flag(root, LIVE);
    for (Pending pending : solver.pending()) {
      if (pending instanceof Pending.Suspension waiting) {
        flag(waiting.value(), LIVE);
      }
    }
    missing.clear();
    solver.completed().forEach(this::complete);
  }

  private void complete(Solver.Completion path) {
    FNode node = path.base().find();
    for (String attribute : path.attributes()) {
      FNode value = node.get(attribute);
      if (value == null) {
        missing.add(new FNode.Arc(attribute, node, null));
        return;
      }
      node = value;
    }
    collect(node).flags |= DECLARED;
    flag(node, CLOSED);
  }

  private FNode collect(FNode start) {
    FNode node = start.find();
    if (node.visit != visit) {
      node.visit = visit;
      node.flags = 0;
      node.references = 0;
      node.number = -1;
      nodes.add(node);
      for (Arc arc = node.arcs; arc != null; arc = arc.next()) {
        FNode value = collect(arc.value());
        value.references++;
        value.flags |= usage.isTraversed(arc.attribute()) ? TRAVERSED : 0;
      }
      for (Arc arc = node.members; arc != null; arc = arc.next()) {
        collect(arc.value()).references++;
      }
    }
    return node;
  }

  private void flag(FNode start, int flag) {
    FNode node = start.find();
    if ((node.flags & flag) == 0) {
      node.flags |= flag;
      for (Arc arc = node.arcs; arc != null; arc = arc.next()) {
        if (flag == CLOSED || !usage.isWriteOnly(arc.attribute())) {
          flag(arc.value(), flag);
        }
      }
      for (Arc arc = node.members; arc != null; arc = arc.next()) {
        flag(arc.value(), flag);
      }
    }
  }

  private static boolean finished(FNode node) {
    return (node.flags & (LIVE | CLOSED)) != LIVE;
  }

  /** Coherence: the local PRED must govern each governable function, and may be yet to come. */
  private boolean isCoherent(FNode node) {
    for (Arc arc = node.arcs; arc != null; arc = arc.next()) {
      if (usage.isGovernable(arc.attribute()) && node.members == null) {
        boolean ungoverned = node.pred() == null && !node.template;
        if (node.excludes(arc.attribute()) || (ungoverned && finished(node))) {
          return false;
        }
        node.flags |= ungoverned ? NEEDED : 0;
      }
    }
    return true;
  }

  /** Marks the nodes that wait for something, and those through which they can be reached. */
  private void markNeeds() {
    for (Pending pending : undecided) {
      FNode second = pending.second();
      if (second != null) {
        flag(second, PINNED);
      }
      if (pending instanceof Check check && !check.test().isSimple()) {
        flag(pending.anchor(), PINNED);
      }
      pending.anchor().flags |= pending.isOptional() ? 0 : NEEDED;
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (FNode node : nodes) {
        if ((node.flags & NEEDED) == 0 && (leadsToNeed(node.arcs) || leadsToNeed(node.members))) {
          node.flags |= NEEDED;
          changed = true;
        }
      }
    }
  }

  private boolean leadsToNeed(@Nullable Arc list) {
    for (Arc arc = list; arc != null; arc = arc.next()) {
      if ((arc.value().find().flags & NEEDED) != 0 && !usage.isWriteOnly(arc.attribute())) {
        return true;
      }
    }
    return false;
  }
}
