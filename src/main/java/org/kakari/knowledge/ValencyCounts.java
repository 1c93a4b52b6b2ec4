package org.kakari.knowledge;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.SortedMap;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.japanese.Marker;

/** How often each predicate has a dependent with each marker. */
public final class ValencyCounts {
  private static final int WIDTH = Marker.ALL.size();
  private static final int TOTAL = Marker.NONE.ordinal();

  /** The number of occurrences that the average predicate lends to each one. */
  private static final float PRIOR = 2;

  private final int[] predicates;
  private final float[] counts;
  private final Int2IntOpenHashMap offsetOf;
  private final float[] average = new float[WIDTH];

  private ValencyCounts(int[] predicates, float[] counts) {
    this.predicates = predicates;
    this.counts = counts;
    this.offsetOf = new Int2IntOpenHashMap(predicates.length);
    offsetOf.defaultReturnValue(-1);
    double[] sums = new double[WIDTH];
    for (int i = 0; i < predicates.length; i++) {
      offsetOf.put(predicates[i], i * WIDTH);
      for (int marker = 0; marker < WIDTH; marker++) {
        sums[marker] += counts[i * WIDTH + marker];
      }
    }
    for (int marker = 0; marker < WIDTH; marker++) {
      average[marker] = (float) ((sums[marker] + 1) / (sums[TOTAL] + 2));
    }
  }

  /** Takes each predicate's counts by marker; that of {@link Marker#NONE} is all occurrences. */
  public static ValencyCounts of(SortedMap<Integer, float[]> byPredicate) {
    float[] counts = new float[byPredicate.size() * WIDTH];
    int at = 0;
    for (float[] row : byPredicate.values()) {
      System.arraycopy(row, 0, counts, at, WIDTH);
      at += WIDTH;
    }
    return new ValencyCounts(byPredicate.keySet().stream().mapToInt(i -> i).toArray(), counts);
  }

  /** How often a predicate occurred; 0 if it is unknown. */
  public float count(int predicate) {
    int offset = offsetOf.get(predicate);
    return offset < 0 ? 0 : counts[offset + TOTAL];
  }

  /** The chance that an occurrence has a dependent so marked; the average, if it is unknown. */
  public float probability(int predicate, Marker marker) {
    int offset = offsetOf.get(predicate);
    float prior = average[marker.ordinal()];
    return offset < 0
        ? prior
        : (counts[offset + marker.ordinal()] + PRIOR * prior) / (counts[offset + TOTAL] + PRIOR);
  }

  /** The log of that chance over the average predicate's; 0 if the predicate is unknown. */
  public float association(int predicate, Marker marker) {
    return (float) Math.log(probability(predicate, marker) / average[marker.ordinal()]);
  }

  void write(ModelOutput out) throws IOException {
    out.writeInts(predicates);
    out.writeFloats(counts);
  }

  static ValencyCounts read(ModelInput in) throws IOException {
    return new ValencyCounts(in.readInts(), in.readFloats());
  }
}
