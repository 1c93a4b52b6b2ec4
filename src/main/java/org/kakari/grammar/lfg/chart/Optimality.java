package org.kakari.grammar.lfg.chart;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.grammar.lfg.notation.MarkOrder;

/**
 * Keeps the optimal derivations of a forest (Frank et al. 2001), without unpacking it.
 *
 * <p>Costs add up and compare rank by rank, so an optimal derivation is optimal at each node.
 * Before any mark come the number of fragments and then the number of those that are bare tokens.
 */
final class Optimality {
  private static final int FRAGMENT_RANKS = 2;

  private final Network network;
  private final MarkOrder order;
  private final Forest forest;
  private final IntFunction<Symbol> source;
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
  private final List<String> names = new ArrayList<>();
  private final List<int[]> costs = new ArrayList<>();
  private final int[] free;

  Optimality(Network network, MarkOrder order, Forest forest, IntFunction<Symbol> source) {
    this.network = network;
    this.order = order;
    this.forest = forest;
    this.source = source;
    this.free = new int[FRAGMENT_RANKS + order.costs(List.of()).length];
  }

  Forest optimal() {
    ForestBuilder builder = new ForestBuilder();
    int[][] best = new int[forest.nodes()][];
    int[] total = free.clone();
    IntList tops = new IntArrayList();
    for (int node = 0; node < best.length; node++) {
      builder.node(forest.first()[node], forest.last()[node], forest.label()[node]);
      for (int edge = forest.firstEdge()[node]; edge < forest.firstEdge()[node + 1]; edge++) {
        sum(edge, best, total);
        if (best[node] == null || Arrays.compare(total, best[node]) < 0) {
          best[node] = Arrays.equals(total, free) ? free : total.clone();
        }
      }
      for (int edge = forest.firstEdge()[node]; edge < forest.firstEdge()[node + 1]; edge++) {
        sum(edge, best, total);
        if (Arrays.equals(total, best[node]) && node == forest.root()) {
          tops.add(forest.left()[edge]);
        } else if (Arrays.equals(total, best[node])) {
          builder.edge(
              node, number(forest.rule()[edge]), forest.left()[edge], forest.right()[edge]);
        }
      }
    }
    return builder.build(tops, forest.status(), names);
  }

  private void sum(int edge, int[][] best, int[] total) {
    int[] own = forest.rule()[edge] < 0 ? free : costs.get(number(forest.rule()[edge]));
    int[] left = forest.left()[edge] == Forest.NONE ? free : best[forest.left()[edge]];
    int[] right = forest.right()[edge] == Forest.NONE ? free : best[forest.right()[edge]];
    for (int rank = 0; rank < total.length; rank++) {
      total[rank] = own[rank] + left[rank] + right[rank];
    }
  }

  /** Numbers anew the symbols that complete analyses use. */
  private int number(int old) {
    int number = numbers.getOrDefault(old, -1);
    if (number < 0) {
      number = names.size();
      numbers.put(old, number);
      Symbol symbol = source.apply(old);
      names.add(symbol.format());
      costs.add(cost(symbol));
    }
    return number;
  }

  private int[] cost(Symbol symbol) {
    int[] cost = free.clone();
    int[] marks = order.costs(symbol.marks());
    System.arraycopy(marks, 0, cost, FRAGMENT_RANKS, marks.length);
    String reparse = network.source().config().reparse();
    if (symbol.mother().equals(reparse)
        && !symbol.daughter().isEmpty()
        && !symbol.daughter().equals(reparse)) {
      cost[0] = 1;
      cost[1] = symbol.daughter().equals("TOKEN") ? 1 : 0;
    }
    return cost;
  }
}
