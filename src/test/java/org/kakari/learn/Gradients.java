package org.kakari.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Checks an example's derivatives against central differences. */
public final class Gradients {
  private static final double STEP = 1e-4;

  private Gradients() {}

  /** Checks them at the given scores of its factors. */
  public static void check(Example example, double[] scores) {
    double[] gradient = new double[scores.length];
    example.loss(scores.clone(), gradient);
    for (int factor = 0; factor < scores.length; factor++) {
      double slope =
          (loss(example, scores, factor, STEP) - loss(example, scores, factor, -STEP)) / (2 * STEP);
      assertThat(gradient[factor]).isCloseTo(slope, within(1e-5));
    }
  }

  private static double loss(Example example, double[] scores, int factor, double change) {
    double[] moved = scores.clone();
    moved[factor] += change;
    return example.loss(moved, new double[scores.length]);
  }
}
