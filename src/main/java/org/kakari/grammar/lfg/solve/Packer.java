package org.kakari.grammar.lfg.solve;

import static org.kakari.grammar.lfg.solve.Survey.CLOSED;
import static org.kakari.grammar.lfg.solve.Survey.DECLARED;
import static org.kakari.grammar.lfg.solve.Survey.NEEDED;
import static org.kakari.grammar.lfg.solve.Survey.PINNED;
import static org.kakari.grammar.lfg.solve.Survey.TRAVERSED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.Usage;
import org.kakari.grammar.lfg.solve.FNode.Arc;
import org.kakari.grammar.lfg.solve.Pending.Check;

/**
 * Reduces a solution to what later equations are likely to look at.
 *
 * <p>Nodes that nothing can reach again are dropped. An embedded node with a PRED is sealed: it
 * keeps that PRED, the way to anything unfinished, and the attributes that the parse was told to
 * keep. To look for any other attribute there is a doubt, which has the sentence parsed again with
 * that attribute kept. So packing never changes the set of analyses.
 */
final class Packer {
  private final Usage usage;
  private final Set<String> kept;
  private final Codec codec;
  private final FNode root;
  private final List<Pending> undecided;
  private int numbered;

  /** Takes the solution that a survey has just found well-formed. */
  Packer(Usage usage, Set<String> kept, Codec codec, Survey survey) {
    this.usage = usage;
    this.kept = kept;
    this.codec = codec;
    this.root = survey.root();
    this.undecided = survey.undecided();
  }

  /** The number of the packed structure. */
  int pack() {
    int start = write(root, null);
    for (Pending pending : undecided) {
      write(pending);
    }
    return codec.finish(start);
  }

  private boolean seals(FNode node) {
    if (node.sealed != null
        || kept.contains(TrailUnifier.EVERYTHING)
        || (node.flags & PINNED) != 0) {
      return node.sealed != null;
    }
    if (node.members != null) {
      return (node.flags & DECLARED) != 0 && kept.isEmpty();
    }
    return (node.flags & DECLARED) != 0
        || (node != root && (node.flags & TRAVERSED) == 0 && node.pred() != null);
  }

  private boolean keeps(FNode node, Arc arc, @Nullable FNode set) {
    String attribute = arc.attribute();
    if (usage.isWriteOnly(attribute)) {
      return false;
    }
    return !seals(node)
        || attribute.equals(EquationTerm.PRED)
        || kept.contains(attribute)
        || (arc.value().find().flags & (NEEDED | PINNED)) != 0
        || (set != null && set.get(attribute) != null && usage.isDistributive(attribute));
  }

  /** Writes a node, which may be a member of a set, and returns the reference to it. */
  private int write(FNode start, @Nullable FNode set) {
    FNode node = start.find();
    if (node.value != null && node.value.kind() == Value.Kind.SYMBOL) {
      return codec.symbol(node.value);
    }
    if (node.number >= 0) {
      return node.number;
    }
    node.number = numbered++;
    if (node.value != null) {
      codec.value(node.number, reduced(node));
      return node.number;
    }
    boolean sealed = seals(node);
    codec.node(node.number, sealed, node.template && node.pred() == null);
    for (Arc arc = node.arcs; arc != null; arc = arc.next()) {
      if (keeps(node, arc, set)) {
        codec.arc(node.number, arc.attribute(), write(arc.value(), null));
      }
    }
    if (node.members != null && !sealed) {
      writeMembers(node);
    } else if (node.members != null && node.pred() == null && conjoinsPreds(node)) {
      // A finished coordination looks from outside like any other structure with a PRED.
      codec.value(numbered, Value.ANY_FORM);
      codec.arc(node.number, EquationTerm.PRED, numbered++);
    }
    return node.number;
  }

  private static boolean conjoinsPreds(FNode set) {
    return set.members().stream()
        .allMatch(m -> m.pred() != null || (m != set && m.members != null));
  }

  private Value reduced(FNode node) {
    Value value = Objects.requireNonNull(node.value);
    if (value.kind() != Value.Kind.SEMANTIC_FORM) {
      return value;
    }
    boolean closed = (node.flags & CLOSED) != 0 && kept.isEmpty();
    return new Value(
        usage.testsNames() ? value.name() : "", value.kind(), closed ? null : value.governed());
  }

  /** Members that look alike are written once, so that long coordinations pack. */
  private void writeMembers(FNode set) {
    Set<List<Object>> seen = new HashSet<>();
    List<FNode> members = set.members();
    Collections.reverse(members);
    for (FNode member : members) {
      boolean anonymous =
          !usage.testsMembers()
              && member.references == 1
              && seals(member)
              && member.members == null;
      if (!anonymous || seen.add(likeness(member, set))) {
        codec.member(set.number, write(member, set));
      }
    }
  }

  private List<Object> likeness(FNode member, FNode set) {
    List<Object> likeness = new ArrayList<>();
    for (Arc arc = member.arcs; arc != null; arc = arc.next()) {
      if (keeps(member, arc, set)) {
        FNode value = arc.value().find();
        likeness.add(arc.attribute());
        likeness.add(value.value == null ? value : reduced(value));
      }
    }
    for (Pending pending : undecided) {
      if (pending.anchor() == member) {
        likeness.add(
            pending instanceof Check check && check.test().isSimple() ? check.test() : member);
      }
    }
    return likeness;
  }

  /** Whether a sealed node can get an attribute without a doubt. */
  private boolean staysOpen(FNode node, String attribute) {
    return attribute.equals(EquationTerm.PRED)
        || kept.contains(attribute)
        || undecided.stream()
            .anyMatch(
                p -> p.anchor() == node && !p.isOptional() && p.firstAttribute().equals(attribute));
  }

  private void write(Pending pending) {
    FNode anchor = pending.anchor();
    if (pending instanceof Pending.Suspension waiting) {
      codec.suspension(waiting.step(), write(anchor, null), write(waiting.value(), null));
    } else if (pending instanceof Check check && !check.test().isSimple()) {
      codec.check(
          check.test(),
          write(anchor, null),
          write(check.second() == null ? anchor : check.second(), null));
    } else if (pending instanceof Check check && anchor.number >= 0) {
      if (!check.isOptional() || !seals(anchor) || staysOpen(anchor, check.firstAttribute())) {
        codec.check(check.test(), anchor.number, anchor.number);
      }
    }
  }
}
