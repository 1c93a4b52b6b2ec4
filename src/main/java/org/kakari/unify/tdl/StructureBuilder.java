package org.kakari.unify.tdl;

import static org.kakari.unify.TypeHierarchy.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.KakariException;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Signature;
import org.kakari.unify.TypeHierarchy;
import org.kakari.unify.Unifier;

/** Turns descriptions into well-formed structures. It holds scratch state for one thread. */
public final class StructureBuilder {
  private final Signature signature;
  private final ListTypes lists;
  private final Unifier unifier;
  private final Map<Map.Entry<Position, String>, Integer> tags = new HashMap<>();
  private final Deque<String> path = new ArrayDeque<>();
  private String owner = "";

  /** Creates a builder over a compiled signature. */
  public StructureBuilder(Signature signature, ListTypes lists) {
    this.signature = signature;
    this.lists = lists;
    this.unifier = new Unifier(signature);
  }

  /** Builds the structure that a conjunction such as {@code noun & [ CASE ga ]} describes. */
  public FeatureStructure build(String description) {
    Scanner in = new Scanner(TdlSource.of(description, description));
    Position start = in.position();
    List<Conjunct> body = new ConjunctParser(in).body();
    if (!in.atEnd()) {
      throw in.expected("'&'");
    }
    return build(new Definition(start, "the description", "", body, null, description));
  }

  /** Builds an instance. */
  public FeatureStructure build(Definition instance) {
    return build(instance, TypeHierarchy.TOP, List.of());
  }

  /** Builds a structure of a type from the constraints of its parents and its own description. */
  FeatureStructure build(Definition definition, int type, List<Integer> parents) {
    unifier.reset();
    tags.clear();
    path.clear();
    owner = definition.name();
    int root = unifier.addBare(type);
    for (int parent : parents) {
      if (!unifier.unify(root, unifier.add(signature.constraint(parent)))) {
        throw error(definition.position(), "its supertypes conflict: " + unifier.clash());
      }
    }
    describe(root, definition.body());
    FeatureStructure structure = unifier.copy(root);
    if (structure == null) {
      throw error(definition.position(), "the structure is cyclic");
    }
    return structure;
  }

  private void describe(int node, List<Conjunct> terms) {
    for (Conjunct term : terms) {
      describe(node, term);
    }
  }

  private void describe(int node, Conjunct term) {
    Position at = term.position();
    if (term instanceof Conjunct.TypeName type) {
      constrain(node, type.name(), at);
    } else if (term instanceof Conjunct.Attribute attribute) {
      describeValue(node, attribute.feature(), attribute.value(), at);
    } else if (term instanceof Conjunct.Text text) {
      require(unifier.unify(node, unifier.addString(text.text())), at);
    } else if (term instanceof Conjunct.Regex regex) {
      require(unifier.unify(node, unifier.addPattern(regex.regex())), at);
    } else if (term instanceof Conjunct.Coreference coreference) {
      Integer earlier = tags.putIfAbsent(Map.entry(coreference.scope(), coreference.tag()), node);
      require(earlier == null || unifier.unify(earlier, node), at);
    } else if (term instanceof Conjunct.ConsList list) {
      int tail = describeItems(node, list.items(), at);
      if (list.tail().isEmpty()) {
        constrain(tail, list.closed() ? lists.empty() : lists.list(), at);
      }
      describe(tail, list.tail());
    } else if (term instanceof Conjunct.DiffList list) {
      constrain(node, lists.diffList(), at);
      int tail = describeItems(descend(node, "LIST", at), list.items(), at);
      require(unifier.unify(tail, descend(node, "LAST", at)), at);
    }
  }

  /** Returns the tail that follows the items. */
  private int describeItems(int list, List<List<Conjunct>> items, Position at) {
    int tail = list;
    for (List<Conjunct> item : items) {
      constrain(tail, lists.cons(), at);
      describeValue(tail, "FIRST", item, at);
      tail = descend(tail, "REST", at);
      path.addLast("REST");
    }
    for (int i = 0; i < items.size(); i++) {
      path.removeLast();
    }
    return tail;
  }

  private void describeValue(int node, String feature, List<Conjunct> value, Position at) {
    int child = descend(node, feature, at);
    path.addLast(feature);
    describe(child, value);
    path.removeLast();
  }

  private int descend(int node, String name, Position at) {
    int feature = signature.feature(name);
    if (feature == NONE) {
      throw error(at, "no type introduces the feature " + name);
    }
    int value = unifier.descend(node, feature);
    if (value == NONE) {
      throw error(at, "the feature " + name + " is not appropriate here: " + unifier.clash());
    }
    return value;
  }

  private void constrain(int node, String name, Position at) {
    int type = signature.types().type(name);
    if (type == NONE) {
      throw error(at, "the type " + name + " is not defined");
    }
    require(unifier.constrain(node, type), at);
  }

  private void require(boolean unified, Position at) {
    if (!unified) {
      throw error(at, unifier.clash());
    }
  }

  private KakariException error(Position at, String cause) {
    String place = path.isEmpty() ? "" : " at " + String.join(".", path);
    return at.error("in " + owner + place + ": " + cause);
  }
}
