package org.kakari.grammar.lfg.select;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.kakari.forest.FeatureForest;
import org.kakari.forest.Forest;
import org.kakari.grammar.lfg.chart.Network;
import org.kakari.grammar.lfg.chart.Symbol;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Lattice;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/**
 * What the edges of a forest of the Japanese grammar do.
 *
 * <p>That grammar is head-final and adds daughters from right to left. So above the bunsetsu, an
 * edge with two daughters makes the last bunsetsu of the one depend on the last bunsetsu of the
 * other.
 */
final class Edges {
  private final Forest forest;
  private final List<Symbol> symbols;
  private final long[] relations;
  private final BitSet phrasal = new BitSet();

  Edges(Network network, Forest forest) {
    this.forest = forest;
    this.symbols = forest.symbols().stream().map(Symbol::parse).toList();
    this.relations = new long[symbols.size()];
    for (int i = 0; i < relations.length; i++) {
      Symbol symbol = symbols.get(i);
      phrasal.set(i, !symbol.lexical() && !network.isWordLevel(network.category(symbol.mother())));
      // A dependent is the same whatever the type of the phrase that takes it.
      String mother = symbol.mother().replaceFirst("\\[.*", "");
      relations[i] =
          Keys.of(
              String.join(
                  " ",
                  mother,
                  symbol.lexical() ? symbol.mother() : symbol.daughter(),
                  symbol.marks().toString()));
    }
  }

  Symbol symbol(int edge) {
    return symbols.get(forest.rule()[edge]);
  }

  boolean isDependency(int edge) {
    return forest.right()[edge] != Forest.NONE && phrasal.get(forest.rule()[edge]);
  }

  /** How many more times an edge is marked Likely than Unlikely. */
  int preference(int edge) {
    List<String> marks = symbol(edge).marks();
    return marks.isEmpty()
        ? 0
        : Collections.frequency(marks, "Likely") - Collections.frequency(marks, "Unlikely");
  }

  /** Gives each edge its factors. Edges that do the same thing share them. */
  FeatureForest features(Lattice lattice, Knowledge knowledge) {
    FeatureTable table = new FeatureTable();
    SelectionFeatures templates = new SelectionFeatures(lattice, knowledge, table);
    FeatureForest features = new FeatureForest(forest, table);
    Long2IntOpenHashMap factors = new Long2IntOpenHashMap();
    for (int node = 0; node < forest.root(); node++) {
      int first = forest.first()[node];
      int last = forest.last()[node];
      for (int edge = forest.firstEdge()[node]; edge < forest.firstEdge()[node + 1]; edge++) {
        long relation = relations[forest.rule()[edge]];
        Symbol symbol = symbol(edge);
        if (isDependency(edge)) {
          int from = forest.last()[forest.left()[edge]];
          features.attach(
              edge,
              factors.computeIfAbsent(
                  Keys.of(Keys.of(1, from), Keys.of(2, last)),
                  key -> templates.dependency(from, last)));
          features.attach(
              edge,
              factors.computeIfAbsent(
                  Keys.of(relation, from, last, 1),
                  key -> templates.function(from, last, relation)));
          features.attach(
              edge,
              factors.computeIfAbsent(
                  Keys.of(Keys.of(3, first), Keys.of(4, from)),
                  key -> templates.phrase(first, from)));
        } else if (!symbol.daughter().isEmpty() || symbol.lexical()) {
          features.attach(
              edge,
              factors.computeIfAbsent(
                  Keys.of(relation, last),
                  key -> templates.rule(last, relation, symbol.lexical())));
        }
      }
    }
    return features;
  }
}
