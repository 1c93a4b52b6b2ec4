package org.kakari.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * One derivation of a forest node. Trees share their subtrees.
 *
 * @param node the node
 * @param edge the edge chosen for it
 * @param left the derivation of the edge's first daughter
 * @param right the derivation of its second
 * @param score the score of the whole
 */
public record Tree(int node, int edge, @Nullable Tree left, @Nullable Tree right, double score) {
  /** Adds an edge's score to its daughters'. */
  static Tree join(int node, int edge, @Nullable Tree left, @Nullable Tree right, double own) {
    double score = own + (left == null ? 0 : left.score) + (right == null ? 0 : right.score);
    return new Tree(node, edge, left, right, score);
  }

  /** Rebuilds a tree, without scores, from its {@link #edges}. */
  public static Tree of(Forest forest, int[] edges) {
    return read(forest, Arrays.stream(edges).iterator());
  }

  private static Tree read(Forest forest, PrimitiveIterator.OfInt edges) {
    int edge = edges.nextInt();
    Tree left = forest.left()[edge] == Forest.NONE ? null : read(forest, edges);
    Tree right = forest.right()[edge] == Forest.NONE ? null : read(forest, edges);
    return new Tree(forest.parent(edge), edge, left, right, 0);
  }

  /** Its edges: each before its daughters', and the left daughter's before the right's. */
  public int[] edges() {
    IntArrayList edges = new IntArrayList();
    collect(edges);
    return edges.toIntArray();
  }

  private void collect(IntArrayList edges) {
    edges.add(edge);
    if (left != null) {
      left.collect(edges);
    }
    if (right != null) {
      right.collect(edges);
    }
  }

  /** Its daughters in order. */
  public List<Tree> children() {
    return left == null ? List.of() : right == null ? List.of(left) : List.of(left, right);
  }
}
