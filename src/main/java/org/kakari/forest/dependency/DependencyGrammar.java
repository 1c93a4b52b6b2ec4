package org.kakari.forest.dependency;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.Avm;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Status;
import org.kakari.forest.Chart;
import org.kakari.forest.Derivations;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.forest.Grammar;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.lattice.Lattice;

/** A grammar that builds units from left to right, and joins them head-finally. */
public interface DependencyGrammar extends Grammar {
  /** The forest's size at which the chart gives up and joins what it has. */
  int EDGE_LIMIT = 200_000;

  /** Its units. */
  Level level();

  /** What the rule of a symbol does. */
  Role role(int symbol);

  /** What an edge of one of its forests does. */
  default Role role(Forest forest, int edge) {
    int rule = forest.rule()[edge];
    return rule >= 0 ? role(rule) : rule == Forest.ROOT ? Role.ROOT : Role.FRAGMENT;
  }

  /** The structures that a derivation has beside its tree, by name. */
  default Map<String, Avm> matrices(Forest forest, Tree derivation) {
    return Map.of();
  }

  @Override
  default Reading read(Lattice lattice, Forest forest, Tree derivation, boolean deep) {
    DeepStructure structure =
        deep
            ? Derivations.describe(lattice, forest, derivation, matrices(forest, derivation))
            : null;
    return DerivationReader.of(this, lattice, forest, derivation, structure);
  }

  /** Joins a unit's words from the left, for a grammar that does not look inside units. */
  static int chain(ForestBuilder builder, int[] words, int wordSymbol, int joinSymbol) {
    int node = builder.leaf(words[0], words[0], 0, wordSymbol);
    for (int i = 1; i < words.length; i++) {
      int leaf = builder.leaf(words[i], words[i], 0, wordSymbol);
      int mother = builder.node(words[0], words[i], 0);
      builder.edge(mother, joinSymbol, node, leaf);
      node = mother;
    }
    return node;
  }

  /** Fills a chart, and packs its full parses or else its fewest fragments. */
  static Forest complete(Chart chart, ForestBuilder builder, List<String> symbols) {
    boolean finished = chart.fill(EDGE_LIMIT);
    IntList roots = chart.roots();
    if (finished && !roots.isEmpty()) {
      return builder.build(roots, Status.FULL, symbols);
    }
    return builder.build(
        chart.fragments(sign -> true), finished ? Status.FRAGMENT : Status.FALLBACK, symbols);
  }
}
