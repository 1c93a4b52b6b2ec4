package org.kakari.forest;

import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Status;

/**
 * A packed AND/OR graph over a lattice.
 *
 * <p>A node is a choice among its edges, and an edge joins none, one or two earlier nodes. The last
 * node is the root. A forest without nodes holds no parse. The arrays are shared, and nobody
 * changes them.
 *
 * @param status how the grammar arrived at it
 * @param symbols the names of the rules and lexical entries that edges apply
 * @param first by node, its first lattice word
 * @param last by node, its last lattice word
 * @param label by node, a category of the grammar's own that means the same in any JVM
 * @param firstEdge by node, and once more at the end: where its edges start
 * @param rule by edge, an index into the symbols, or {@link #ROOT} or {@link #FRAGMENT}
 * @param left by edge, its first or only daughter, or {@link #NONE} for a leaf
 * @param right by edge, its second daughter, or {@link #NONE}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Forest(
    Status status,
    List<String> symbols,
    int[] first,
    int[] last,
    int[] label,
    int[] firstEdge,
    int[] rule,
    int[] left,
    int[] right) {

  /** No daughter. */
  public static final int NONE = -1;

  /** The rule of the root's edges, each of which leads to an analysis of the whole sentence. */
  public static final int ROOT = -1;

  /** The rule that joins the fragments so far, on its left, to the next one. */
  public static final int FRAGMENT = -2;

  /** A forest with no parse. */
  public static Forest empty(Status status) {
    int[] none = {};
    return new Forest(status, List.of(), none, none, none, new int[1], none, none, none);
  }

  /** The number of nodes. */
  public int nodes() {
    return first.length;
  }

  /** The number of edges. */
  public int edges() {
    return rule.length;
  }

  /** The root node. */
  public int root() {
    return nodes() - 1;
  }

  /** The node that an edge belongs to. */
  public int parent(int edge) {
    int found = Arrays.binarySearch(firstEdge, edge);
    return found >= 0 ? found : -found - 2;
  }

  /** The name of an edge's rule or lexical entry. */
  public String symbol(int edge) {
    return switch (rule[edge]) {
      case ROOT -> "root";
      case FRAGMENT -> "fragment";
      default -> symbols.get(rule[edge]);
    };
  }

  /** The number of derivations, up to {@link Long#MAX_VALUE}. */
  public long count() {
    // By one more than a node, so that a missing daughter counts as 1 without a test.
    long[] counts = new long[nodes() + 1];
    counts[0] = 1;
    for (int node = 0; node < nodes(); node++) {
      long sum = 0;
      long overflow = 0;
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        long a = counts[left[edge] + 1];
        long b = counts[right[edge] + 1];
        sum += a * b;
        overflow |= Math.multiplyHigh(a, b) | (a * b | sum) >>> (Long.SIZE - 1);
      }
      counts[node + 1] = overflow == 0 ? sum : Long.MAX_VALUE;
    }
    return nodes() == 0 ? 0 : counts[nodes()];
  }
}
