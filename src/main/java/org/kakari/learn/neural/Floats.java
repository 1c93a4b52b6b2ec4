package org.kakari.learn.neural;

/**
 * Arithmetic on vectors. Each loop indexes all its arrays alike and has a short body, as the JIT
 * compiler turns only such loops into vector instructions.
 */
final class Floats {
  private static final float SATURATED = 3;

  private Floats() {}

  /** Adds the first rows, each times its coefficient. */
  static void addRows(float[] sum, float[] coefficients, float[][] rows, int count) {
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      addFour(sum, coefficients, rows, i);
    }
    for (; i < count; i++) {
      add(sum, coefficients[i], rows[i]);
    }
  }

  private static void addFour(float[] sum, float[] coefficients, float[][] rows, int first) {
    float a = coefficients[first];
    float b = coefficients[first + 1];
    float c = coefficients[first + 2];
    float d = coefficients[first + 3];
    float[] p = rows[first];
    float[] q = rows[first + 1];
    float[] r = rows[first + 2];
    float[] s = rows[first + 3];
    for (int j = 0; j < sum.length; j++) {
      sum[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
    }
  }

  static void add(float[] sum, float coefficient, float[] row) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += coefficient * row[j];
    }
  }

  static float dot(float[] a, float[] b) {
    float even = 0;
    float odd = 0;
    int j = 0;
    for (; j + 4 <= a.length; j += 4) {
      even += a[j] * b[j] + a[j + 1] * b[j + 1];
      odd += a[j + 2] * b[j + 2] + a[j + 3] * b[j + 3];
    }
    for (; j < a.length; j++) {
      even += a[j] * b[j];
    }
    return even + odd;
  }

  /** Zeroes the negative values. */
  static void rectify(float[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = 0.5f * (values[j] + Math.abs(values[j]));
    }
  }

  /** A Padé approximant of tanh, in place. Its slope is close to one less its square. */
  static void squash(float[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = 0.5f * (Math.abs(values[j] + SATURATED) - Math.abs(values[j] - SATURATED));
    }
    for (int j = 0; j < values.length; j++) {
      float square = values[j] * values[j];
      values[j] *= (27 + square) / (27 + 9 * square);
    }
  }
}
