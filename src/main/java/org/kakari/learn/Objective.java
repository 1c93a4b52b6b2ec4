package org.kakari.learn;

import cc.mallet.optimize.Optimizable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The penalised log-likelihood, as Mallet's optimisers maximise it.
 *
 * <p>Its parameters are the active weights, each divided by a scale. Scales that even out the
 * curvature save most of the iterations and leave the optimum where it is.
 */
final class Objective implements Optimizable.ByGradientValue {
  /** Fixed, so that sums round alike on any number of cores. */
  private static final int SHARDS = 2;

  private static final double FLOOR = 1e-7;

  private final List<? extends Example> examples;
  private final float[] weights;
  private final int[] active;
  private final double[] scales;
  private final double precision;
  private final double[] parameters;
  private final double[][] gradients;
  private double value = Double.NaN;

  /** Trains {@code weights} in place, under a Gaussian prior of variance 1 / precision. */
  Objective(
      List<? extends Example> examples,
      float[] weights,
      int[] active,
      double[] scales,
      double precision) {
    this.examples = examples;
    this.weights = weights;
    this.active = active;
    this.scales = scales;
    this.precision = precision;
    this.parameters = new double[active.length];
    this.gradients = new double[SHARDS][weights.length];
    Arrays.setAll(parameters, i -> weights[active[i]] / scales[i]);
  }

  @Override
  public double getValue() {
    if (Double.isNaN(value)) {
      double[] losses = IntStream.range(0, SHARDS).parallel().mapToDouble(this::loss).toArray();
      value = -Arrays.stream(losses).sum();
      for (int slot : active) {
        value -= precision * weights[slot] * weights[slot] / 2;
      }
    }
    return value;
  }

  private double loss(int shard) {
    int mask = weights.length - FeatureTable.MAX_WIDTH - 1;
    double[] total = gradients[shard];
    Arrays.fill(total, 0);
    double loss = 0;
    for (int i = shard; i < examples.size(); i += SHARDS) {
      Example example = examples.get(i);
      double[] scores = example.features().score(weights, mask);
      double[] gradient = new double[scores.length];
      loss += example.loss(scores, gradient);
      example.features().scatter(gradient, mask, FLOOR, (slot, d) -> total[slot] += d);
    }
    return loss;
  }

  @Override
  public void getValueGradient(double[] buffer) {
    getValue();
    for (int i = 0; i < active.length; i++) {
      double derivative = precision * weights[active[i]];
      for (double[] shard : gradients) {
        derivative += shard[active[i]];
      }
      buffer[i] = -derivative * scales[i];
    }
  }

  @Override
  public int getNumParameters() {
    return active.length;
  }

  @Override
  public void getParameters(double[] buffer) {
    System.arraycopy(parameters, 0, buffer, 0, parameters.length);
  }

  @Override
  public double getParameter(int index) {
    return parameters[index];
  }

  @Override
  public void setParameters(double[] values) {
    for (int i = 0; i < values.length; i++) {
      setParameter(i, values[i]);
    }
  }

  @Override
  public void setParameter(int index, double parameter) {
    parameters[index] = parameter;
    weights[active[index]] = (float) (parameter * scales[index]);
    value = Double.NaN;
  }
}
