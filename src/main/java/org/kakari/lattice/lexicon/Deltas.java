package org.kakari.lattice.lexicon;

/** Stores columns of slowly growing numbers as differences, which compress far better. */
final class Deltas {
  private Deltas() {}

  static int[] encode(int[] values, int columns) {
    int[] differences = values.clone();
    for (int i = columns; i < values.length; i++) {
      differences[i] -= values[i - columns];
    }
    return differences;
  }

  /** Decodes in place. */
  static int[] decode(int[] differences, int columns) {
    for (int i = columns; i < differences.length; i++) {
      differences[i] += differences[i - columns];
    }
    return differences;
  }
}
