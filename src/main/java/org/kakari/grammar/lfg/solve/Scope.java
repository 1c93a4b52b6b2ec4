package org.kakari.grammar.lfg.solve;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;

/** The f-structures that the arrows and local names of a description stand for. */
final class Scope {
  private final Map<String, FNode> nodes = new HashMap<>();

  Scope(FNode up, FNode down) {
    nodes.put(EquationTerm.UP, up);
    nodes.put(EquationTerm.DOWN, down);
  }

  private Scope(Scope outer) {
    nodes.putAll(outer.nodes);
  }

  /** The scope of an off-path constraint, where a step leads from a holder to a value. */
  Scope offPath(FNode holder, FNode value) {
    Scope inner = new Scope(this);
    inner.nodes.put(EquationTerm.HOLDER, holder);
    inner.nodes.put(EquationTerm.VALUE, value);
    return inner;
  }

  Collection<FNode> nodes() {
    return nodes.values();
  }

  /** Where a path starts. A local name gets its node on first use. */
  FNode base(Designator path) {
    return nodes.computeIfAbsent(path.base(), unused -> new FNode()).find();
  }

  /** Where a certain path ends, or null if a step of it fails. */
  @Nullable FNode follow(Designator path, BiFunction<FNode, String, @Nullable FNode> step) {
    FNode node = base(path);
    for (int i = 0; node != null && i < path.attributes().size(); i++) {
      node = step.apply(node, path.attributes().get(i));
    }
    return node;
  }
}
