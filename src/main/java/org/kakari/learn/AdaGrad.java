package org.kakari.learn;

import java.util.Arrays;

/** Online training with a step size per weight (Duchi, Hazan and Singer 2011). */
public final class AdaGrad {
  /** Derivatives below this change nothing that rounding keeps. */
  public static final double NEGLIGIBLE = 1e-3;

  private final float[] weights;
  private final float[] squares;
  private final double rate;
  private float[] sums = new float[0];
  private int snapshots;

  /**
   * Starts from zero weights.
   *
   * @param damping the squared gradient that each weight starts with; it keeps a feature's first
   *     small derivative from taking a full step
   */
  public AdaGrad(int size, double rate, double damping) {
    this.weights = new float[size];
    this.squares = new float[size];
    this.rate = rate;
    Arrays.fill(squares, (float) damping);
  }

  /** Goes on from trained weights. */
  public AdaGrad(Weights start, double rate, double damping) {
    this(start.size(), rate, damping);
    start.copyTo(weights);
  }

  /** The live weights. */
  public float[] weights() {
    return weights;
  }

  /** Moves one weight against the loss's derivative. */
  public void update(int slot, double derivative) {
    squares[slot] += (float) (derivative * derivative);
    weights[slot] -= (float) (rate * derivative / Math.sqrt(squares[slot]));
  }

  /** Each factor's score, when the weights have some {@link Weights#capacity}. */
  public double[] score(FeatureTable features) {
    return features.score(weights, mask());
  }

  /** Moves the weights of a table's features against the derivatives by factor. */
  public void update(FeatureTable features, double[] gradient) {
    features.scatter(gradient, mask(), NEGLIGIBLE, this::update);
  }

  /** Remembers the present weights for {@link #average}. */
  public void snapshot() {
    sums = snapshots++ == 0 ? new float[weights.length] : sums;
    for (int i = 0; i < weights.length; i++) {
      sums[i] += weights[i];
    }
  }

  /** Replaces the weights by the mean of the snapshots, if any, which evens out the last steps. */
  public void average() {
    for (int i = 0; i < sums.length; i++) {
      weights[i] = sums[i] / snapshots;
    }
  }

  /** Takes one step on an example, and returns its loss. */
  public double learn(Example example) {
    double[] scores = score(example.features());
    double[] gradient = new double[scores.length];
    double loss = example.loss(scores, gradient);
    update(example.features(), gradient);
    return loss;
  }

  private int mask() {
    return weights.length - FeatureTable.MAX_WIDTH - 1;
  }

  /** The sum of a weight's squared derivatives, which estimates the loss's curvature there. */
  double curvature(int slot) {
    return squares[slot];
  }
}
