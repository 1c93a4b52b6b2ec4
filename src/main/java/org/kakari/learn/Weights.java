package org.kakari.learn;

import java.io.IOException;
import java.util.function.ObjDoubleConsumer;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/**
 * Trained weights in one flat array, addressed by hashed keys and shared between threads.
 *
 * <p>Keys that collide share a weight, in training too. Weights are rounded to 16 bits.
 */
public final class Weights {
  /** Rounding this fine leaves accuracy as it is, and lets the file compress. */
  private static final double FINEST_STEP = 1.0 / 256;

  private final short[] values;
  private final int mask;
  private final double step;

  private Weights(short[] values, double step) {
    this.values = values;
    this.mask = values.length - FeatureTable.MAX_WIDTH - 1;
    this.step = step;
    if (mask < 0 || Integer.bitCount(mask + 1) != 1) {
      throw new IllegalArgumentException("a weight table cannot have " + values.length + " places");
    }
  }

  /** The length of an array of weights that so many bits address. */
  public static int capacity(int bits) {
    return (1 << bits) + FeatureTable.MAX_WIDTH;
  }

  /** Rounds an array of some {@link #capacity}. */
  public static Weights of(float[] exact) {
    double largest = 0;
    for (float weight : exact) {
      largest = Math.max(largest, Math.abs(weight));
    }
    double step = Math.max(FINEST_STEP, largest / Short.MAX_VALUE);
    short[] values = new short[exact.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (short) Math.round(exact[i] / step);
    }
    return new Weights(values, step);
  }

  int size() {
    return values.length;
  }

  void copyTo(float[] exact) {
    for (int i = 0; i < values.length; i++) {
      exact[i] = (float) (values[i] * step);
    }
  }

  /** The score of each factor of a table. */
  public double[] score(FeatureTable features) {
    return features.score(values, mask, step);
  }

  /**
   * Gives the name of each feature of a {@link FeatureTable#named} table, with its part in a sum of
   * factors.
   *
   * @param counts by factor, how many times the sum holds it
   */
  public void itemise(FeatureTable features, double[] counts, ObjDoubleConsumer<String> sink) {
    features.itemise(counts, values, mask, (name, units) -> sink.accept(name, units * step));
  }

  /** The weight of one feature, for a part with one factor. */
  public double get(long key) {
    return values[Keys.slot(key) & mask] * step;
  }

  /** Writes what {@link #read} reads. */
  public void write(ModelOutput out) throws IOException {
    out.writeDouble(step);
    out.writeShorts(values);
  }

  /** Reads what {@link #write} wrote. */
  public static Weights read(ModelInput in) throws IOException {
    double step = in.readDouble();
    return new Weights(in.readShorts(), step);
  }
}
