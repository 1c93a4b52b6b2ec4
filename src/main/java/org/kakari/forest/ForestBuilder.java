package org.kakari.forest;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Status;

/** Collects nodes and edges in any order, and packs those that a root reaches into a forest. */
public final class ForestBuilder {
  private static final int UNSEEN = 0;
  private static final int OPEN = -1;
  private static final ThreadLocal<ForestBuilder> SCRATCH =
      ThreadLocal.withInitial(ForestBuilder::new);

  /** A node's cells: its first and last word, its category, and its newest edge. */
  private static final int FIRST = 0;

  private static final int LAST = 1;
  private static final int LABEL = 2;
  private static final int NEWEST = 3;

  /** An edge's cells: its symbol, its daughters, and its node's edge before it. */
  private static final int RULE = 0;

  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int OLDER = 3;
  private static final int CELLS = 4;

  private int[] nodeCells = new int[64 * CELLS];
  private int nodes;
  private int[] edgeCells = new int[128 * CELLS];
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
    int at = CELLS * nodes;
    if (at == nodeCells.length) {
      nodeCells = Arrays.copyOf(nodeCells, 2 * at);
    }
    nodeCells[at + FIRST] = firstWord;
    nodeCells[at + LAST] = lastWord;
    nodeCells[at + LABEL] = category;
    nodeCells[at + NEWEST] = Forest.NONE;
    return nodes++;
  }

  /** Adds an edge to a node; a missing daughter is {@link Forest#NONE}. */
  public void edge(int parent, int symbol, int leftNode, int rightNode) {
    int at = CELLS * edges++;
    if (at == edgeCells.length) {
      edgeCells = Arrays.copyOf(edgeCells, 2 * at);
    }
    edgeCells[at + RULE] = symbol;
    edgeCells[at + LEFT] = leftNode;
    edgeCells[at + RIGHT] = rightNode;
    edgeCells[at + OLDER] = nodeCells[CELLS * parent + NEWEST];
    nodeCells[CELLS * parent + NEWEST] = at;
  }

  /** Adds a node with one edge and no daughter. */
  public int leaf(int firstWord, int lastWord, int category, int symbol) {
    int node = node(firstWord, lastWord, category);
    edge(node, symbol, Forest.NONE, Forest.NONE);
    return node;
  }

  /** A node's first lattice word. */
  public int first(int node) {
    return nodeCells[CELLS * node + FIRST];
  }

  /** A node's last lattice word. */
  public int last(int node) {
    return nodeCells[CELLS * node + LAST];
  }

  /** A node's category. */
  public int label(int node) {
    return nodeCells[CELLS * node + LABEL];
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
    int root = node(first(tops.getInt(0)), last(tops.getInt(0)), 0);
    for (int i = 0; i < tops.size(); i++) {
      edge(root, Forest.ROOT, tops.getInt(i), Forest.NONE);
    }
    Packing packing = new Packing();
    return packing.visit(root) ? packing.forest(status, symbols) : Forest.empty(status);
  }

  /** Numbers nodes depth first, so that daughters precede their mothers. */
  private final class Packing {
    /**
     * By one more than a node, two more than its number. A missing daughter counts as numbered,
     * with {@link Forest#NONE}, and needs no test of its own.
     */
    private final int[] number = new int[nodes + 1];

    private final int[] order = new int[nodes];
    private final boolean[] kept = new boolean[edges];
    private int keptNodes;
    private int keptEdges;

    Packing() {
      number[0] = Forest.NONE + 2;
    }

    private boolean reaches(int node) {
      int known = number[node + 1];
      return known > UNSEEN || (known == UNSEEN && visit(node));
    }

    boolean visit(int node) {
      number[node + 1] = OPEN;
      int[] cells = edgeCells;
      int count = 0;
      for (int at = nodeCells[CELLS * node + NEWEST]; at != Forest.NONE; at = cells[at + OLDER]) {
        if (reaches(cells[at + LEFT]) && reaches(cells[at + RIGHT])) {
          kept[at / CELLS] = true;
          count++;
        }
      }
      // A node that only a cycle blocks may still be reachable another way.
      number[node + 1] = count > 0 ? keptNodes + 2 : UNSEEN;
      if (count > 0) {
        order[keptNodes++] = node;
        keptEdges += count;
      }
      return count > 0;
    }

    Forest forest(Status status, List<String> symbols) {
      int[] first = new int[keptNodes];
      int[] last = new int[keptNodes];
      int[] label = new int[keptNodes];
      int[] firstEdge = new int[keptNodes + 1];
      int[] rule = new int[keptEdges];
      int[] left = new int[keptEdges];
      int[] right = new int[keptEdges];
      int[] cells = edgeCells;
      // Edges are chained newest first, so filling backwards restores their order.
      int edge = keptEdges;
      for (int packed = keptNodes - 1; packed >= 0; packed--) {
        int node = order[packed];
        first[packed] = first(node);
        last[packed] = last(node);
        label[packed] = label(node);
        firstEdge[packed + 1] = edge;
        for (int at = nodeCells[CELLS * node + NEWEST]; at != Forest.NONE; at = cells[at + OLDER]) {
          if (kept[at / CELLS]) {
            rule[--edge] = cells[at + RULE];
            left[edge] = number[cells[at + LEFT] + 1] - 2;
            right[edge] = number[cells[at + RIGHT] + 1] - 2;
          }
        }
      }
      return new Forest(status, symbols, first, last, label, firstEdge, rule, left, right);
    }
  }
}
