package org.kakari.experiment.masuichi;

import java.util.Arrays;
import java.util.Random;
import org.kakari.forest.Forest;
import org.kakari.forest.InsideOutside;
import org.kakari.forest.Tree;

/** Draws derivations of a forest, each with the same probability. */
final class Sampler {
  private final Forest forest;
  private final Random random;
  private final double[] marginals;

  Sampler(Forest forest, Random random) {
    this.forest = forest;
    this.random = random;
    this.marginals = new InsideOutside(forest, new double[forest.edges()]).marginals();
  }

  Tree next() {
    return draw(forest.root());
  }

  private Tree draw(int node) {
    int edge = forest.firstEdge()[node];
    int end = forest.firstEdge()[node + 1];
    double left = random.nextDouble() * Arrays.stream(marginals, edge, end).sum();
    while (edge < end - 1 && left >= marginals[edge]) {
      left -= marginals[edge++];
    }
    Tree first = forest.left()[edge] == Forest.NONE ? null : draw(forest.left()[edge]);
    Tree second = forest.right()[edge] == Forest.NONE ? null : draw(forest.right()[edge]);
    return new Tree(node, edge, first, second, 0);
  }
}
