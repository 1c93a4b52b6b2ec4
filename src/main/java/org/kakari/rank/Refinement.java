package org.kakari.rank;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.Forest;
import org.kakari.forest.InsideOutside;
import org.kakari.forest.Tree;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.Role;

/**
 * The likely part of a forest, with each node split by its outermost dependent.
 *
 * <p>An edge then knows its dependent's own last dependent and its sibling, so features of those
 * are local and inference stays exact. Units become leaves.
 */
final class Refinement {
  private final DependencyForest view;
  private final Forest coarse;
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList nodeOrigins = new IntArrayList();
  private final IntArrayList lefts = new IntArrayList();
  private final IntArrayList rights = new IntArrayList();
  private final IntArrayList firstEdges = new IntArrayList();

  /** By coarse node, where its refined nodes start; they end at the next one's start. */
  private final int[] firstSplit;

  private final Forest forest;

  /** Refines the kept edges, among which there must be a derivation. */
  Refinement(DependencyForest view, boolean[] kept) {
    this.view = view;
    this.coarse = view.forest();
    this.firstSplit = new int[coarse.nodes() + 1];
    for (int node = 0; node < coarse.nodes(); node++) {
      for (int edge = coarse.firstEdge()[node]; edge < coarse.firstEdge()[node + 1]; edge++) {
        if (kept[edge] && view.role(edge) != Role.WORDS) {
          split(node, edge);
        }
      }
      firstSplit[node + 1] = nodeOrigins.size();
    }
    firstEdges.add(origins.size());
    int[] noNodes = new int[nodeOrigins.size()];
    int[] noRules = new int[origins.size()];
    forest =
        new Forest(
            coarse.status(),
            List.of(),
            noNodes,
            noNodes,
            noNodes,
            firstEdges.toIntArray(),
            noRules,
            lefts.toIntArray(),
            rights.toIntArray());
  }

  /** Each coarse edge gets a node of its own, except that the root stays one. */
  private void split(int node, int edge) {
    int first = origins.size();
    int left = coarse.left()[edge];
    int right = coarse.right()[edge];
    if (view.role(edge).isArc()) {
      for (int a = firstSplit[left]; a < firstSplit[left + 1]; a++) {
        for (int b = firstSplit[right]; b < firstSplit[right + 1]; b++) {
          add(edge, a, b);
        }
      }
    } else if (view.role(edge) == Role.ROOT) {
      for (int a = firstSplit[left]; a < firstSplit[left + 1]; a++) {
        add(edge, a, Forest.NONE);
      }
    } else {
      add(edge, Forest.NONE, Forest.NONE);
    }
    boolean opened = node == coarse.root() && nodeOrigins.size() > firstSplit[node];
    if (origins.size() > first && !opened) {
      nodeOrigins.add(node);
      firstEdges.add(first);
    }
  }

  private void add(int origin, int left, int right) {
    origins.add(origin);
    lefts.add(left);
    rights.add(right);
  }

  /** The refined forest. Only its structure means anything; the rest is the coarse forest's. */
  Forest forest() {
    return forest;
  }

  /** Whether a coarse node is left. */
  boolean keeps(int coarseNode) {
    return firstSplit[coarseNode + 1] > firstSplit[coarseNode];
  }

  /** Whether more than one derivation is left. */
  boolean isAmbiguous() {
    return origins.size() > nodeOrigins.size();
  }

  /** The coarse edge behind a refined one. */
  int origin(int edge) {
    return origins.getInt(edge);
  }

  /** The coarse edge behind all edges of a refined node other than the root. */
  int state(int node) {
    return origins.getInt(firstEdges.getInt(node));
  }

  /** Values by coarse edge, as values by refined edge. */
  double[] lift(double[] values) {
    double[] lifted = new double[origins.size()];
    Arrays.setAll(lifted, edge -> values[origins.getInt(edge)]);
    return lifted;
  }

  /** Numbers by coarse edge, as numbers by refined edge. */
  int[] lift(int[] values) {
    int[] lifted = new int[origins.size()];
    for (int edge = 0; edge < lifted.length; edge++) {
      lifted[edge] = values[origins.getInt(edge)];
    }
    return lifted;
  }

  /** By coarse edge, its probability under scores by refined edge. */
  double[] marginals(double[] scores) {
    double[] refined = new InsideOutside(forest, scores).marginals();
    double[] marginals = new double[coarse.edges()];
    for (int edge = 0; edge < refined.length; edge++) {
      marginals[origin(edge)] += refined[edge];
    }
    return marginals;
  }

  /** A refined derivation as one of the coarse forest. */
  Tree restore(Tree tree) {
    int node = nodeOrigins.getInt(tree.node());
    Tree left = tree.left();
    Tree right = tree.right();
    if (left == null) {
      return Objects.requireNonNull(only(node));
    }
    return new Tree(
        node,
        origin(tree.edge()),
        restore(left),
        right == null ? null : restore(right),
        tree.score());
  }

  /** The one derivation of a node within a unit. */
  private @Nullable Tree only(int node) {
    if (node == Forest.NONE) {
      return null;
    }
    int edge = coarse.firstEdge()[node];
    return new Tree(node, edge, only(coarse.left()[edge]), only(coarse.right()[edge]), 0);
  }
}
