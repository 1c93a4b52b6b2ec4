package org.kakari.knowledge;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/**
 * The probability of a word in each of many contexts.
 *
 * <p>Counts are discounted absolutely. What discounting and pruning free goes to the clusters seen
 * in the context, and what is left of that to the background: the word's probability in any context
 * of this table.
 */
public final class Cooccurrence {
  private static final float DISCOUNT = 0.75f;

  private final CorpusWords lexicon;
  private final Rows rows;
  private final Int2IntOpenHashMap rowOf;
  private final float[] clusterShare;
  private final float[] backgroundShare;
  private final float[] wordBackground;
  private final float[] clusterBackground = new float[CorpusWords.CLUSTERS.get(Row.LEVEL)];

  /** A word with its count in some context. */
  public record Filler(String word, long count) {}

  /** All rows, end to end. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Rows(
      int[] contexts, float[] tokens, float[] types, int[] starts, int[] items, float[] counts) {}

  private Cooccurrence(CorpusWords lexicon, Rows rows) {
    this.lexicon = lexicon;
    this.rows = rows;
    int size = rows.contexts.length;
    this.rowOf = new Int2IntOpenHashMap(size);
    this.clusterShare = new float[size];
    this.backgroundShare = new float[size];
    this.wordBackground = new float[lexicon.size()];
    rowOf.defaultReturnValue(-1);
    double tokens = 1;
    double pruned = 1;
    for (int row = 0; row < size; row++) {
      rowOf.put(rows.contexts[row], row);
      tokens += rows.tokens[row];
      pruned += Math.max(0, rows.tokens[row] - share(row));
    }
    for (int word = 0; word < wordBackground.length; word++) {
      wordBackground[word] =
          (float) ((wordBackground[word] + pruned * lexicon.probability(word)) / tokens);
      clusterBackground[lexicon.cluster(word, Row.LEVEL)] += wordBackground[word];
    }
  }

  /** Joins rows by context. */
  public static Cooccurrence of(CorpusWords lexicon, SortedMap<Integer, Row> byContext) {
    FloatArrayList tokens = new FloatArrayList();
    FloatArrayList types = new FloatArrayList();
    IntArrayList starts = IntArrayList.of(0);
    IntArrayList items = new IntArrayList();
    FloatArrayList counts = new FloatArrayList();
    for (Row row : byContext.values()) {
      tokens.add(row.tokens);
      types.add(row.types);
      items.addElements(items.size(), row.items);
      counts.addElements(counts.size(), row.counts);
      starts.add(items.size());
    }
    return new Cooccurrence(
        lexicon,
        new Rows(
            new IntArrayList(byContext.keySet()).toIntArray(),
            tokens.toFloatArray(),
            types.toFloatArray(),
            starts.toIntArray(),
            items.toIntArray(),
            counts.toFloatArray()));
  }

  /** Sets a row's back-off weights, adds it to the background, and returns its unpruned tokens. */
  private double share(int row) {
    double kept = 0;
    double words = 0;
    double clusters = 0;
    for (int i = rows.starts[row]; i < rows.starts[row + 1]; i++) {
      if (rows.items[i] < 0) {
        clusters += rows.counts[i] - DISCOUNT;
      } else {
        kept += rows.counts[i];
        words += rows.counts[i] - DISCOUNT;
        wordBackground[rows.items[i]] += rows.counts[i];
      }
    }
    double freed = Math.max(DISCOUNT, rows.tokens[row] - words) / rows.tokens[row];
    clusterShare[row] = (float) (freed / rows.types[row]);
    backgroundShare[row] = (float) (freed * (1 - clusters / rows.types[row]));
    return kept;
  }

  /** Pointwise mutual information, log P(word | context) / P(word); 0 if either is unknown. */
  public float association(int context, int word) {
    int row = word < 0 ? -1 : rowOf.get(context);
    if (row < 0) {
      return 0;
    }
    float ratio = backgroundShare[row];
    int cluster = lexicon.cluster(word, Row.LEVEL);
    int at = find(row, ~cluster);
    if (at >= 0) {
      ratio += clusterShare[row] * (rows.counts[at] - DISCOUNT) / clusterBackground[cluster];
    }
    at = find(row, word);
    if (at >= 0) {
      ratio += (rows.counts[at] - DISCOUNT) / (rows.tokens[row] * wordBackground[word]);
    }
    return (float) Math.log(ratio);
  }

  /** Log P(word | context). An unknown word counts as the rarest known one in no context. */
  public float logProbability(int context, int word) {
    int last = wordBackground.length - 1;
    double background = word < 0 ? lexicon.probability(last) : wordBackground[word];
    return association(context, word) + (float) Math.log(background);
  }

  /** How often a context was seen; 0 if pruning dropped it. */
  public float count(int context) {
    int row = rowOf.get(context);
    return row < 0 ? 0 : rows.tokens[row];
  }

  /** The words kept for a context, most frequent first. */
  public List<Filler> fillers(int context) {
    List<Filler> fillers = new ArrayList<>();
    int row = rowOf.get(context);
    if (row >= 0) {
      for (int i = rows.starts[row]; i < rows.starts[row + 1]; i++) {
        if (rows.items[i] >= 0) {
          fillers.add(new Filler(lexicon.vocabulary().key(rows.items[i]), (long) rows.counts[i]));
        }
      }
    }
    fillers.sort(Comparator.comparingLong(Filler::count).reversed());
    return fillers;
  }

  private int find(int row, int item) {
    return Arrays.binarySearch(rows.items, rows.starts[row], rows.starts[row + 1], item);
  }

  void write(ModelOutput out) throws IOException {
    out.writeInts(rows.contexts);
    out.writeFloats(rows.tokens);
    out.writeFloats(rows.types);
    out.writeInts(rows.starts);
    out.writeInts(rows.items);
    out.writeFloats(rows.counts);
  }

  static Cooccurrence read(ModelInput in, CorpusWords lexicon) throws IOException {
    return new Cooccurrence(
        lexicon,
        new Rows(
            in.readInts(),
            in.readFloats(),
            in.readFloats(),
            in.readInts(),
            in.readInts(),
            in.readFloats()));
  }
}
