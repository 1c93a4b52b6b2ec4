package org.kakari.forest;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Status;

/** Collects nodes and edges in any order, and packs those that a root reaches into a forest. */
public final class ForestBuilder {
  private static final int UNSEEN = -1;
  private static final int OPEN = -2;
  private static final ThreadLocal<ForestBuilder> SCRATCH =
      ThreadLocal.withInitial(ForestBuilder::new);

  private int[] first = new int[64];
  private int[] last = new int[64];
  private int[] label = new int[64];
  private int[] newestEdge = new int[64];
  private int nodes;
  private int[] rule = new int[128];
  private int[] left = new int[128];
  private int[] right = new int[128];
  private int[] olderEdge = new int[128];
  private int edges;

  /**
   * This thread's reusable builder, emptied, for a grammar whose forests are small. The next call
   * empties it again.
   */
  public static ForestBuilder scratch() {
    ForestBuilder builder = SCRATCH.get();
    builder.nodes = 0;
    builder.edges = 0;
    return builder;
  }

  /** Adds a node over the lattice words from one to another, both included. */
  public int node(int firstWord, int lastWord, int category) {
    if (nodes == first.length) {
      first = Arrays.copyOf(first, 2 * nodes);
      last = Arrays.copyOf(last, 2 * nodes);
      label = Arrays.copyOf(label, 2 * nodes);
      newestEdge = Arrays.copyOf(newestEdge, 2 * nodes);
    }
    first[nodes] = firstWord;
    last[nodes] = lastWord;
    label[nodes] = category;
    newestEdge[nodes] = Forest.NONE;
    return nodes++;
  }

  /** Adds an edge to a node; a missing daughter is {@link Forest#NONE}. */
  public void edge(int parent, int symbol, int leftNode, int rightNode) {
    if (edges == rule.length) {
      rule = Arrays.copyOf(rule, 2 * edges);
      left = Arrays.copyOf(left, 2 * edges);
      right = Arrays.copyOf(right, 2 * edges);
      olderEdge = Arrays.copyOf(olderEdge, 2 * edges);
    }
    rule[edges] = symbol;
    left[edges] = leftNode;
    right[edges] = rightNode;
    olderEdge[edges] = newestEdge[parent];
    newestEdge[parent] = edges++;
  }

  /** Adds a node with one edge and no daughter. */
  public int leaf(int firstWord, int lastWord, int category, int symbol) {
    int node = node(firstWord, lastWord, category);
    edge(node, symbol, Forest.NONE, Forest.NONE);
    return node;
  }

  /** A node's first lattice word. */
  public int first(int node) {
    return first[node];
  }

  /** A node's last lattice word. */
  public int last(int node) {
    return last[node];
  }

  /** A node's category. */
  public int label(int node) {
    return label[node];
  }

  /** The number of nodes so far. */
  public int nodes() {
    return nodes;
  }

  /** The number of edges so far. */
  public int edges() {
    return edges;
  }

  /** Puts a root over the given analyses and packs the forest. Edges that close a cycle go. */
  public Forest build(IntList tops, Status status, List<String> symbols) {
    if (tops.isEmpty()) {
      return Forest.empty(status);
    }
    int root = node(first[tops.getInt(0)], last[tops.getInt(0)], 0);
    for (int i = 0; i < tops.size(); i++) {
      edge(root, Forest.ROOT, tops.getInt(i), Forest.NONE);
    }
    Packing packing = new Packing();
    return packing.visit(root) ? packing.forest(status, symbols) : Forest.empty(status);
  }

  /** Numbers nodes depth first, so that daughters precede their mothers. */
  private final class Packing {
    private final int[] number = new int[nodes];
    private final int[] order = new int[nodes];
    private final boolean[] kept = new boolean[edges];
    private int keptNodes;
    private int keptEdges;

    Packing() {
      Arrays.fill(number, UNSEEN);
    }

    boolean visit(int node) {
      if (node == Forest.NONE || number[node] != UNSEEN) {
        return node == Forest.NONE || number[node] != OPEN;
      }
      number[node] = OPEN;
      boolean any = false;
      for (int edge = newestEdge[node]; edge != Forest.NONE; edge = olderEdge[edge]) {
        if (visit(left[edge]) && visit(right[edge])) {
          kept[edge] = true;
          keptEdges++;
          any = true;
        }
      }
      // A node that only a cycle blocks may still be reachable another way.
      number[node] = any ? keptNodes : UNSEEN;
      if (any) {
        order[keptNodes++] = node;
      }
      return any;
    }

    Forest forest(Status status, List<String> symbols) {
      Forest forest =
          new Forest(
              status,
              symbols,
              new int[keptNodes],
              new int[keptNodes],
              new int[keptNodes],
              new int[keptNodes + 1],
              new int[keptEdges],
              new int[keptEdges],
              new int[keptEdges]);
      // Edges are chained newest first, so filling backwards restores their order.
      int at = keptEdges;
      for (int packed = keptNodes - 1; packed >= 0; packed--) {
        int node = order[packed];
        forest.first()[packed] = first[node];
        forest.last()[packed] = last[node];
        forest.label()[packed] = label[node];
        forest.firstEdge()[packed + 1] = at;
        for (int edge = newestEdge[node]; edge != Forest.NONE; edge = olderEdge[edge]) {
          if (kept[edge]) {
            forest.rule()[--at] = rule[edge];
            forest.left()[at] = left[edge] == Forest.NONE ? Forest.NONE : number[left[edge]];
            forest.right()[at] = right[edge] == Forest.NONE ? Forest.NONE : number[right[edge]];
          }
        }
      }
      return forest;
    }
  }
}
