package org.kakari.forest;

/** Sums over all derivations of a forest (Miyao and Tsujii's feature forests). */
public final class InsideOutside {
  private static final double RULED_OUT = Double.NEGATIVE_INFINITY;

  /** A larger scale is moved into the base, so that no product overflows. */
  private static final double LARGEST_SCALE = 1e50;

  private final Forest forest;

  /**
   * A node's inside sum is its scale times the exponential of its base, which spares a logarithm
   * for each node. Both are by one more than a node, so that a missing daughter needs no test.
   */
  private final double[] base;

  private final double[] scale;

  /** By edge, its part of its node's scale. */
  private final double[] part;

  /** Runs the inside pass. A score of negative infinity rules an edge out. */
  public InsideOutside(Forest forest, double[] scores) {
    this.forest = forest;
    this.base = new double[forest.nodes() + 1];
    this.scale = new double[base.length];
    this.part = new double[forest.edges()];
    scale[0] = 1;
    for (int node = 0; node < forest.nodes(); node++) {
      sum(node, scores);
    }
  }

  private void sum(int node, double[] scores) {
    int[] left = forest.left();
    int[] right = forest.right();
    int from = forest.firstEdge()[node];
    int to = forest.firstEdge()[node + 1];
    double high = RULED_OUT;
    for (int edge = from; edge < to; edge++) {
      part[edge] = scores[edge] + base[left[edge] + 1] + base[right[edge] + 1];
      high = Math.max(high, part[edge]);
    }
    double total = 0;
    for (int edge = from; edge < to; edge++) {
      double weight = to - from == 1 || high == RULED_OUT ? 1 : Math.exp(part[edge] - high);
      part[edge] = weight * scale[left[edge] + 1] * scale[right[edge] + 1];
      total += part[edge];
    }
    if (total > LARGEST_SCALE) {
      for (int edge = from; edge < to; edge++) {
        part[edge] /= total;
      }
      high += Math.log(total);
      total = 1;
    }
    base[node + 1] = high;
    scale[node + 1] = total;
  }

  /** The logarithm of the sum of all derivations' exponentiated scores. */
  public double logTotal() {
    int root = forest.nodes();
    return root == 0 ? RULED_OUT : base[root] + Math.log(scale[root]);
  }

  /** Runs the outside pass: by edge, the probability that a derivation uses it. */
  public double[] marginals() {
    double[] marginals = new double[forest.edges()];
    double[] reached = new double[base.length];
    reached[forest.nodes()] = logTotal() == RULED_OUT ? 0 : 1;
    for (int node = forest.root(); node >= 0; node--) {
      double mass = reached[node + 1] / scale[node + 1];
      for (int edge = forest.firstEdge()[node]; edge < forest.firstEdge()[node + 1]; edge++) {
        marginals[edge] = mass * part[edge];
        reached[forest.left()[edge] + 1] += marginals[edge];
        reached[forest.right()[edge] + 1] += marginals[edge];
      }
    }
    return marginals;
  }
}
