package org.kakari.learn.neural;

import java.util.Random;

/** One step of a long short-term memory whose input and forget gates are coupled. */
public final class Lstm {
  /** How much to write, what to write, and how much to show. */
  static final int GATES = 3;

  private final Activation gates;
  private final Activation before;
  private final Graph.Cell after;

  /** The weights for {@link Graph#step}. */
  public static Matrix layer(int inputs, int size, Random random) {
    return Matrix.layer(inputs + size, GATES * size, random);
  }

  /** Squashes the gates in place, and fills the new cell. */
  Lstm(Activation gates, Activation before, Graph.Cell after) {
    this.gates = gates;
    this.before = before;
    this.after = after;
    float[] values = gates.value;
    float[] memory = after.memory().value;
    int size = memory.length;
    Floats.squash(values);
    for (int j = 0; j < size; j++) {
      memory[j] = before.value[j] + open(values[j]) * (values[size + j] - before.value[j]);
    }
    float[] shown = after.output().value;
    for (int j = 0; j < size; j++) {
      shown[j] = open(values[2 * size + j]) * memory[j];
    }
  }

  private static float open(float squashed) {
    return 0.5f + 0.5f * squashed;
  }

  void backward() {
    float[] values = gates.value;
    Activation memory = after.memory();
    int size = memory.value.length;
    for (int j = 0; j < size; j++) {
      float byOutput = after.output().gradient[j];
      float byMemory = memory.gradient[j] + byOutput * open(values[2 * size + j]);
      gates.gradient[j] = 0.5f * byMemory * (values[size + j] - before.value[j]);
      gates.gradient[size + j] = byMemory * open(values[j]);
      gates.gradient[2 * size + j] = 0.5f * byOutput * memory.value[j];
      before.gradient[j] += byMemory * (1 - open(values[j]));
    }
    for (int j = 0; j < values.length; j++) {
      gates.gradient[j] *= 1 - values[j] * values[j];
    }
  }
}
