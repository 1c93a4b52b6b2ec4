package org.kakari.learn.neural;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/** A row of weights for each known feature key. */
public final class Embeddings {
  /** How often training must have a feature for it to get a row. */
  private static final int LEAST_COUNT = 3;

  private static final double DEVIATION = 0.05;
  private static final float VECTOR_LENGTH = 1.5f;

  private final long[] keys;
  private final Long2IntOpenHashMap rowOf;
  private final Matrix table;

  private Embeddings(long[] keys, Matrix table) {
    this.keys = keys;
    this.table = table;
    this.rowOf = new Long2IntOpenHashMap(keys.length);
    rowOf.defaultReturnValue(-1);
    for (int row = 0; row < keys.length; row++) {
      rowOf.put(keys[row], row);
    }
  }

  /**
   * Untrained rows.
   *
   * @param seen the features of the training data, of which the frequent ones start at random
   * @param vectors features that start from a vector of length 1, cut or padded to the width
   */
  public static Embeddings start(
      List<long[]> seen, Map<Long, float[]> vectors, int width, Random random) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    Map<Long, float[]> rows = new LinkedHashMap<>();
    for (long[] features : seen) {
      for (long key : features) {
        // A table needs a row, however little data there is.
        if (counts.addTo(key, 1) + 1 == LEAST_COUNT || rows.isEmpty()) {
          rows.put(key, Matrix.randomRow(width, DEVIATION, random));
        }
      }
    }
    vectors.forEach(
        (key, vector) -> {
          float[] row = new float[width];
          Floats.add(row, VECTOR_LENGTH, Arrays.copyOf(vector, width));
          rows.put(key, row);
        });
    return new Embeddings(
        rows.keySet().stream().mapToLong(key -> key).toArray(),
        new Matrix(rows.values().toArray(float[][]::new)));
  }

  /**
   * For each list of keys, the sum of the known ones' rows. Training takes a share of the keys for
   * unknown.
   */
  public Activation[] sums(Graph graph, long[][] features, double dropped) {
    int[][] rows = new int[features.length][];
    for (int item = 0; item < rows.length; item++) {
      rows[item] = new int[features[item].length];
      for (int i = 0; i < rows[item].length; i++) {
        rows[item][i] = rowOf.get(features[item][i]);
      }
    }
    table.prefetch(rows);
    Activation[] sums = new Activation[rows.length];
    for (int item = 0; item < rows.length; item++) {
      sums[item] = graph.sum(table, rows[item], dropped);
    }
    return sums;
  }

  /** Writes what {@link #read} reads. */
  public void write(ModelOutput out) throws IOException {
    out.writeLongs(keys);
    table.write(out);
  }

  /** Reads what {@link #write} wrote. */
  public static Embeddings read(ModelInput in) throws IOException {
    return new Embeddings(in.readLongs(), Matrix.read(in));
  }
}
