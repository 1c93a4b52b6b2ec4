package org.kakari.learn.neural;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.io.Prefetch;

/** Trainable weights, row by row. Threads may share it once training is over. */
public final class Matrix {
  final float[][] rows;

  Matrix(float[][] rows) {
    this.rows = rows;
  }

  /** Normally distributed weights. */
  public static Matrix random(int height, int width, double deviation, Random random) {
    float[][] rows = new float[height][];
    Arrays.setAll(rows, i -> randomRow(width, deviation, random));
    return new Matrix(rows);
  }

  /** One row of them. */
  static float[] randomRow(int width, double deviation, Random random) {
    float[] row = new float[width];
    for (int j = 0; j < width; j++) {
      row[j] = (float) (deviation * random.nextGaussian());
    }
    return row;
  }

  /** The weights of {@link Graph#affine}: a row for each input, and one of biases. */
  public static Matrix layer(int inputs, int outputs, Random random) {
    Matrix layer = random(inputs + 1, outputs, Math.sqrt(1.0 / (inputs + outputs)), random);
    Arrays.fill(layer.rows[inputs], 0);
    return layer;
  }

  /** The length of a row. */
  public int width() {
    return rows[0].length;
  }

  /** Reads ahead each cache line of some rows; for a negative one, the first row. */
  void prefetch(int[][] lists) {
    int width = width();
    float sum = 0;
    for (int[] list : lists) {
      for (int index : list) {
        float[] row = rows[Math.max(0, index)];
        sum += row[width / 3] + row[2 * width / 3] + row[width - 1];
      }
    }
    Prefetch.keep(Float.floatToRawIntBits(sum));
  }

  /** Writes each row as a scale and a byte a weight. */
  public void write(ModelOutput out) throws IOException {
    float[] steps = new float[rows.length];
    byte[] values = new byte[rows.length * width()];
    for (int i = 0; i < rows.length; i++) {
      for (float weight : rows[i]) {
        steps[i] = Math.max(steps[i], Math.abs(weight) / Byte.MAX_VALUE);
      }
      for (int j = 0; j < width() && steps[i] > 0; j++) {
        values[i * width() + j] = (byte) Math.round(rows[i][j] / steps[i]);
      }
    }
    out.writeFloats(steps);
    out.writeByteArray(values);
  }

  /** Reads what {@link #write} wrote. */
  public static Matrix read(ModelInput in) throws IOException {
    float[] steps = in.readFloats();
    byte[] values = in.readByteArray();
    int width = values.length / steps.length;
    float[][] rows = new float[steps.length][width];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < width; j++) {
        rows[i][j] = steps[i] * values[i * width + j];
      }
    }
    return new Matrix(rows);
  }
}
