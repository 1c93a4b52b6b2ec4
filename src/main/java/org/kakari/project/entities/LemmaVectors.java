package org.kakari.project.entities;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.Map;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/**
 * Word vectors, rounded coarsely so that they compress. The model keeps its own copy, which stays
 * valid when the shipped knowledge is rebuilt.
 */
final class LemmaVectors {
  /** A step of the rounding, in standard deviations of a component. */
  private static final double STEP = 0.8;

  private final int dimension;
  private final int[] lemmas;
  private final byte[] values;
  private final Int2IntOpenHashMap rows;

  private LemmaVectors(int dimension, int[] lemmas, byte[] values) {
    if (values.length != (long) dimension * lemmas.length) {
      throw new IllegalArgumentException("lemmas and vectors differ in number");
    }
    this.dimension = dimension;
    this.lemmas = lemmas;
    this.values = values;
    rows = new Int2IntOpenHashMap(lemmas.length);
    for (int row = 0; row < lemmas.length; row++) {
      rows.putIfAbsent(lemmas[row], row);
    }
  }

  /** Rounds vectors of length 1, which are given by the keys of their lemmas. */
  static LemmaVectors of(Map<Long, float[]> vectors) {
    int dimension = vectors.values().stream().mapToInt(v -> v.length).findFirst().orElse(0);
    byte[] values = new byte[dimension * vectors.size()];
    int at = 0;
    for (float[] vector : vectors.values()) {
      for (float value : vector) {
        values[at++] = (byte) Math.round(value * Math.sqrt(dimension) / STEP);
      }
    }
    return new LemmaVectors(
        dimension, vectors.keySet().stream().mapToInt(Long::intValue).toArray(), values);
  }

  int dimension() {
    return dimension;
  }

  /** The row of a lemma, or -1. */
  int row(long lemma) {
    return rows.getOrDefault((int) lemma, -1);
  }

  /** One component of a row, in steps. */
  int get(int row, int component) {
    return values[row * dimension + component];
  }

  void write(ModelOutput out) throws IOException {
    out.writeInt(dimension);
    out.writeInts(lemmas);
    out.writeByteArray(values);
  }

  static LemmaVectors read(ModelInput in) throws IOException {
    return new LemmaVectors(in.readInt(), in.readInts(), in.readByteArray());
  }
}
