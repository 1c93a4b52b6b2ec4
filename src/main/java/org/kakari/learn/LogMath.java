package org.kakari.learn;

import java.util.Arrays;

/** Arithmetic on logarithms of probabilities. */
public final class LogMath {
  /** A term this far below the largest, in log units, adds nothing that a double keeps. */
  private static final double VANISHING = -36;

  private LogMath() {}

  /** The logarithm of {@code exp(a) + exp(b)}. */
  public static double add(double a, double b) {
    double high = Math.max(a, b);
    double low = Math.min(a, b);
    return low == Double.NEGATIVE_INFINITY ? high : high + Math.log1p(Math.exp(low - high));
  }

  /** The logarithm of the sum of the exponentials of a range that is not empty. */
  public static double sum(double[] values, int from, int to) {
    double high = values[argmax(values, from, to)];
    if (to - from == 1 || high == Double.NEGATIVE_INFINITY) {
      return high;
    }
    double total = 0;
    for (int i = from; i < to; i++) {
      total += Math.exp(values[i] - high);
    }
    return high + Math.log(total);
  }

  /**
   * Turns a range of scores into probabilities, in place, and returns their {@link #sum}. If all
   * are negative infinity, all become 0.
   */
  public static double softmax(double[] values, int from, int to) {
    int best = argmax(values, from, to);
    double high = values[best];
    if (high == Double.NEGATIVE_INFINITY || to - from == 1) {
      Arrays.fill(values, from, to, high == Double.NEGATIVE_INFINITY ? 0 : 1);
      return high;
    }
    double total = 0;
    for (int i = from; i < to; i++) {
      double gap = values[i] - high;
      values[i] = i == best ? 1 : gap < VANISHING ? 0 : Math.exp(gap);
      total += values[i];
    }
    for (int i = from; i < to; i++) {
      values[i] /= total;
    }
    return high + Math.log(total);
  }

  /** The index of the largest value in a range; the first wins a tie. */
  public static int argmax(double[] values, int from, int to) {
    int best = from;
    for (int i = from + 1; i < to; i++) {
      if (values[i] > values[best]) {
        best = i;
      }
    }
    return best;
  }
}
