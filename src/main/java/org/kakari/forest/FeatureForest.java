package org.kakari.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.kakari.maxent.Example;
import org.kakari.maxent.FeatureTable;
import org.kakari.maxent.Weights;

/**
 * A forest whose edges carry features: each edge scores the sum of some factors of a table.
 *
 * <p>Edges share factors, so an arc that a hundred edges make is extracted and scored once.
 */
public final class FeatureForest {
  private final Forest forest;
  private final FeatureTable features;
  private final IntArrayList edges;
  private final IntArrayList factors;

  /** Starts with no factor on any edge. */
  public FeatureForest(Forest forest, FeatureTable features) {
    this.forest = forest;
    this.features = features;
    this.edges = new IntArrayList(forest.edges());
    this.factors = new IntArrayList(forest.edges());
  }

  /** Adds a factor to an edge. */
  public void attach(int edge, int factor) {
    edges.add(edge);
    factors.add(factor);
  }

  /** Each edge's score. */
  public double[] scores(Weights weights) {
    return edgeScores(weights.score(features));
  }

  private double[] edgeScores(double[] factorScores) {
    double[] scores = new double[forest.edges()];
    for (int i = 0; i < edges.size(); i++) {
      scores[edges.getInt(i)] += factorScores[factors.getInt(i)];
    }
    return scores;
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
    edges.trim();
    factors.trim();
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
    for (int i = 0; i < edges.size(); i++) {
      gradient[factors.getInt(i)] += sign * marginals[edges.getInt(i)];
    }
  }
}
