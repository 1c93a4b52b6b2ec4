package org.kakari.knowledge;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.japanese.Marker;

/**
 * The usages of each predicate, with the words that fill each case slot (Kawahara et al. 2017,
 * Table 1). A predicate's frames have consecutive numbers, the most frequent first.
 */
public final class CaseFrames {
  /** The filled occurrences that each slot is credited with, out of one more occurrence. */
  private static final float SLOT_PRIOR = 0.05f;

  private final int[] predicates;
  private final float[] counts;
  private final Cooccurrence fillers;
  private final Int2IntOpenHashMap firstFrame;
  private final float[] logProbabilities;
  private final float[] emptyLogProbabilities;
  private final float[] slotLogOdds;

  /** One usage, as clustering finds it: how often it occurred, and its slots. */
  public record Frame(long count, Map<Marker, Row> slots) implements Serializable {}

  private CaseFrames(int[] predicates, float[] counts, Cooccurrence fillers) {
    this.predicates = predicates;
    this.counts = counts;
    this.fillers = fillers;
    this.firstFrame = new Int2IntOpenHashMap(predicates.length);
    this.logProbabilities = new float[counts.length];
    this.emptyLogProbabilities = new float[counts.length];
    this.slotLogOdds = new float[counts.length * Marker.CASES];
    firstFrame.defaultReturnValue(-1);
    int first = 0;
    while (first < predicates.length) {
      firstFrame.put(predicates[first], first);
      double total = 0;
      int end = first;
      while (belongs(end, predicates[first])) {
        total += counts[end++];
      }
      while (first < end) {
        estimate(first++, total);
      }
    }
  }

  /** Takes each predicate's frames, the most frequent first. */
  public static CaseFrames of(CorpusWords lexicon, SortedMap<Integer, List<Frame>> byPredicate) {
    IntArrayList predicates = new IntArrayList();
    FloatArrayList counts = new FloatArrayList();
    SortedMap<Integer, Row> rows = new TreeMap<>();
    byPredicate.forEach(
        (predicate, frames) -> {
          for (Frame frame : frames) {
            frame.slots.forEach((slot, row) -> rows.put(slot(counts.size(), slot.ordinal()), row));
            predicates.add(predicate.intValue());
            counts.add((float) frame.count);
          }
        });
    return new CaseFrames(
        predicates.toIntArray(), counts.toFloatArray(), Cooccurrence.of(lexicon, rows));
  }

  private void estimate(int frame, double total) {
    logProbabilities[frame] = (float) Math.log(counts[frame] / total);
    double empty = 1;
    for (int slot = 0; slot < Marker.CASES; slot++) {
      double seen = Math.min(counts[frame], fillers.count(slot(frame, slot)));
      double filled = (seen + SLOT_PRIOR) / (counts[frame] + 1.0);
      empty *= 1 - filled;
      slotLogOdds[slot(frame, slot)] = (float) Math.log(filled / (1 - filled));
    }
    emptyLogProbabilities[frame] = (float) Math.log(empty);
  }

  private static int slot(int frame, int slot) {
    return frame * Marker.CASES + slot;
  }

  /** A predicate's first frame, or -1 if it has none. */
  public int first(int predicate) {
    return firstFrame.get(predicate);
  }

  /** Whether a number, which may be out of range, is that of one of a predicate's frames. */
  public boolean belongs(int frame, int predicate) {
    return frame >= 0 && frame < predicates.length && predicates[frame] == predicate;
  }

  /** How often a frame occurred. */
  public long count(int frame) {
    return (long) counts[frame];
  }

  /** How often a frame occurred with a case slot filled. */
  public long count(int frame, Marker slot) {
    return slot.isCase() ? (long) fillers.count(slot(frame, slot.ordinal())) : 0;
  }

  /** The words kept for a frame's case slot, most frequent first. */
  public List<Cooccurrence.Filler> fillers(int frame, Marker slot) {
    return slot.isCase() ? fillers.fillers(slot(frame, slot.ordinal())) : List.of();
  }

  float logProbability(int frame) {
    return logProbabilities[frame];
  }

  float emptyLogProbability(int frame) {
    return emptyLogProbabilities[frame];
  }

  float slotLogOdds(int frame, int slot) {
    return slotLogOdds[slot(frame, slot)];
  }

  float fillerAssociation(int frame, int slot, int word) {
    return fillers.association(slot(frame, slot), word);
  }

  void write(ModelOutput out) throws IOException {
    out.writeInts(predicates);
    out.writeFloats(counts);
    fillers.write(out);
  }

  static CaseFrames read(ModelInput in, CorpusWords lexicon) throws IOException {
    return new CaseFrames(in.readInts(), in.readFloats(), Cooccurrence.read(in, lexicon));
  }
}
