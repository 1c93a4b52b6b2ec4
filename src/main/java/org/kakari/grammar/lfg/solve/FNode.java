package org.kakari.grammar.lfg.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.EquationTerm;

/** An f-structure, a set or a value. Its lists are immutable, so that a change is easy to undo. */
public final class FNode {
  /** An attribute with its value, in a list that is sorted by attribute; or a member of a set. */
  record Arc(String attribute, FNode value, @Nullable Arc next) {}

  @Nullable FNode forward;
  @Nullable Arc arcs;

  /** The newest member comes first. */
  @Nullable Arc members;

  @Nullable Value value;

  /** Whether this only describes what the members of some set have in common. */
  boolean template;

  /** If packing has dropped attributes of this node, those that it is still known to lack. */
  @Nullable Set<String> sealed;

  EquationTerm.@Nullable SemanticForm form;
  int word = -1;

  // Scratch for one survey and the packing after it.
  long visit;
  int flags;
  int references;
  int number;

  /** The node that stands for this one and for all that were unified with it. */
  public FNode find() {
    FNode node = this;
    while (node.forward != null) {
      node = node.forward;
    }
    return node;
  }

  /** The value of an attribute. */
  public @Nullable FNode get(String attribute) {
    for (Arc arc = arcs; arc != null; arc = arc.next()) {
      if (arc.attribute().equals(attribute)) {
        return arc.value().find();
      }
    }
    return null;
  }

  /** The attributes in alphabetical order. */
  public Map<String, FNode> attributes() {
    Map<String, FNode> all = new LinkedHashMap<>();
    for (Arc arc = arcs; arc != null; arc = arc.next()) {
      all.put(arc.attribute(), arc.value().find());
    }
    return all;
  }

  /** A new list of the members. */
  public List<FNode> members() {
    List<FNode> all = new ArrayList<>();
    for (Arc arc = members; arc != null; arc = arc.next()) {
      if (!all.contains(arc.value().find())) {
        all.add(arc.value().find());
      }
    }
    return all;
  }

  /** The symbol or semantic form that this is. */
  public @Nullable Value value() {
    return value;
  }

  /** The semantic form as the grammar wrote it. */
  public EquationTerm.@Nullable SemanticForm form() {
    return form;
  }

  /** The place in its sentence of the word that gave this value, or -1 if a rule gave it. */
  public int word() {
    return word;
  }

  boolean isBlank() {
    return value == null && arcs == null && members == null && sealed == null;
  }

  @Nullable Value pred() {
    FNode pred = get(EquationTerm.PRED);
    return pred == null ? null : pred.value;
  }

  /** Whether the PRED is known to leave a function out. */
  boolean excludes(String function) {
    Value pred = pred();
    return pred != null && pred.governed() != null && !pred.governed().contains(function);
  }

  static Arc insert(@Nullable Arc list, String attribute, FNode value) {
    return list == null || attribute.compareTo(list.attribute()) < 0
        ? new Arc(attribute, value, list)
        : new Arc(list.attribute(), list.value(), insert(list.next(), attribute, value));
  }
}
