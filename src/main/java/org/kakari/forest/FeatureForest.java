package org.kakari.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.ObjDoubleConsumer;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Weights;

/**
 * A forest whose edges carry features: each edge scores the sum of some factors of a table.
 *
 * <p>Edges share factors, so an arc that a hundred edges make is extracted and scored once.
 */
public final class FeatureForest {
  private final Forest forest;
  private final FeatureTable features;
  private final int[] groupOf;
  private final int groups;

  /** Pairs of an edge and a factor, and of a group and a factor. */
  private final IntArrayList ofEdges = new IntArrayList(0);

  private final IntArrayList ofGroups;

  /** Starts with no factor on any edge. */
  public FeatureForest(Forest forest, FeatureTable features) {
    this(forest, features, new int[forest.edges()], 1);
  }

  /** Starts likewise, with each edge in one of so many groups. */
  public FeatureForest(Forest forest, FeatureTable features, int[] groupOf, int groups) {
    this.forest = forest;
    this.features = features;
    this.groupOf = groupOf;
    this.groups = groups;
    this.ofGroups = new IntArrayList(4 * groups);
  }

  /** Adds a factor to an edge. */
  public void attach(int edge, int factor) {
    ofEdges.add(edge);
    ofEdges.add(factor);
  }

  /** Adds a factor to all edges of a group. */
  public void attachToGroup(int group, int factor) {
    ofGroups.add(group);
    ofGroups.add(factor);
  }

  /** Each edge's score. */
  public double[] scores(Weights weights) {
    return edgeScores(weights.score(features));
  }

  /** Names the features in a sum of edges' scores, given how many times it holds each edge. */
  void itemise(Weights weights, double[] counts, ObjDoubleConsumer<String> sink) {
    double[] factors = new double[features.factors()];
    add(counts, 1, factors);
    weights.itemise(features, factors, sink);
  }

  private double[] edgeScores(double[] factorScores) {
    double[] shared = new double[groups];
    gather(ofGroups, factorScores, shared);
    double[] scores = new double[forest.edges()];
    for (int edge = 0; edge < scores.length; edge++) {
      scores[edge] = shared[groupOf[edge]];
    }
    gather(ofEdges, factorScores, scores);
    return scores;
  }

  private static void gather(IntArrayList pairs, double[] factorScores, double[] sums) {
    int[] cells = pairs.elements();
    for (int i = 0; i < pairs.size(); i += 2) {
      sums[cells[i]] += factorScores[cells[i + 1]];
    }
  }

  /** An example whose right answers are the derivations, at least one, of only these edges. */
  public Example example(BitSet gold) {
    return example(
        (scores, gradient) -> {
          for (int edge = 0; edge < scores.length; edge++) {
            scores[edge] = gold.get(edge) ? scores[edge] : Double.NEGATIVE_INFINITY;
          }
          return expect(scores, -1, gradient);
        });
  }

  /** An example whose right answer is another model's distribution, by its edges' marginals. */
  public Example imitation(double[] marginals) {
    return example(
        (scores, gradient) -> {
          add(marginals, -1, gradient);
          double expected = 0;
          for (int edge = 0; edge < scores.length; edge++) {
            expected += marginals[edge] * scores[edge];
          }
          return expected;
        });
  }

  /** Given scores by edge, subtracts the right answers' counts and returns their score. */
  private interface Answers {
    double score(double[] scores, double[] gradient);
  }

  private Example example(Answers answers) {
    features.trim();
    ofEdges.trim();
    ofGroups.trim();
    return new Example() {
      @Override
      public FeatureTable features() {
        return features;
      }

      @Override
      public double loss(double[] factorScores, double[] gradient) {
        double[] scores = edgeScores(factorScores);
        return expect(scores, 1, gradient) - answers.score(scores, gradient);
      }
    };
  }

  /** Adds each factor's expected count, times a sign, and returns the log total. */
  private double expect(double[] scores, int sign, double[] gradient) {
    InsideOutside sums = new InsideOutside(forest, scores);
    if (sums.logTotal() == Double.NEGATIVE_INFINITY) {
      throw new IllegalStateException("the gold edges make no derivation");
    }
    add(sums.marginals(), sign, gradient);
    return sums.logTotal();
  }

  private void add(double[] marginals, int sign, double[] gradient) {
    double[] shared = new double[groups];
    for (int edge = 0; edge < marginals.length; edge++) {
      shared[groupOf[edge]] += marginals[edge];
    }
    scatter(ofGroups, shared, sign, gradient);
    scatter(ofEdges, marginals, sign, gradient);
  }

  private static void scatter(IntArrayList pairs, double[] marginals, int sign, double[] gradient) {
    int[] cells = pairs.elements();
    for (int i = 0; i < pairs.size(); i += 2) {
      gradient[cells[i + 1]] += sign * marginals[cells[i]];
    }
  }
}
