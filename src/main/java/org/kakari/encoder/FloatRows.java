package org.kakari.encoder;

import java.util.Arrays;
import java.util.List;

/** A matrix, row after row. Nobody changes the array. */
public record FloatRows(float[] values, int width) {
  /** The number of rows. */
  public int size() {
    return values.length / width;
  }

  /** One value. */
  public float get(int row, int column) {
    return values[row * width + column];
  }

  /** A copy of some rows. */
  public FloatRows slice(int from, int to) {
    return new FloatRows(Arrays.copyOfRange(values, from * width, to * width), width);
  }

  /** The rows of one or more matrices of one width, in turn. */
  public static FloatRows join(List<FloatRows> parts) {
    float[] all = new float[parts.stream().mapToInt(part -> part.values.length).sum()];
    int at = 0;
    for (FloatRows part : parts) {
      System.arraycopy(part.values, 0, all, at, part.values.length);
      at += part.values.length;
    }
    return new FloatRows(all, parts.get(0).width);
  }
}
