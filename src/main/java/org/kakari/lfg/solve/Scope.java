package org.kakari.lfg.solve;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kakari.lfg.notation.Term;
import org.kakari.lfg.notation.Term.Designator;

/** The f-structures that the arrows and local names of a description stand for. */
final class Scope {
  private final Map<String, Node> nodes = new HashMap<>();

  Scope(Node up, Node down) {
    nodes.put(Term.UP, up);
    nodes.put(Term.DOWN, down);
  }

  private Scope(Scope outer) {
    nodes.putAll(outer.nodes);
  }

  /** The scope of an off-path constraint, where a step leads from a holder to a value. */
  Scope offPath(Node holder, Node value) {
    Scope inner = new Scope(this);
    inner.nodes.put(Term.HOLDER, holder);
    inner.nodes.put(Term.VALUE, value);
    return inner;
  }

  Collection<Node> nodes() {
    return nodes.values();
  }

  /** Where a path starts. A local name gets its node on first use. */
  Node base(Designator path) {
    return nodes.computeIfAbsent(path.base(), unused -> new Node()).find();
  }

  /** Where a certain path ends, or null if a step of it fails. */
  @Nullable Node follow(Designator path, BiFunction<Node, String, @Nullable Node> step) {
    Node node = base(path);
    for (int i = 0; node != null && i < path.attributes().size(); i++) {
      node = step.apply(node, path.attributes().get(i));
    }
    return node;
  }
}
