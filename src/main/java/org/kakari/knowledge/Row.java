package org.kakari.knowledge;

import it.unimi.dsi.fastutil.ints.Int2LongAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongSortedMap;
import java.io.Serializable;

/** The pruned counts of the words seen in one context, and of their clusters. */
public final class Row implements Serializable {
  /** The level of the clusters that stand in for unseen words. */
  public static final int LEVEL = 1;

  private static final long serialVersionUID = 1L;

  final float tokens;
  final float types;

  /** Ascending: the complements of clusters, which count distinct words, and then word ids. */
  final int[] items;

  final float[] counts;

  private Row(float tokens, float types, Int2LongSortedMap kept) {
    this.tokens = tokens;
    this.types = types;
    this.items = kept.keySet().toIntArray();
    this.counts = new float[items.length];
    for (int i = 0; i < items.length; i++) {
      counts[i] = (float) kept.get(items[i]);
    }
  }

  /** Keeps the words and clusters that were seen at least {@code minCount} times. */
  public static Row of(Int2LongMap words, CorpusWords lexicon, int minCount) {
    Int2LongAVLTreeMap kept = new Int2LongAVLTreeMap();
    long tokens = 0;
    for (Int2LongMap.Entry entry : words.int2LongEntrySet()) {
      tokens += entry.getLongValue();
      kept.put(entry.getIntKey(), entry.getLongValue());
      kept.addTo(~lexicon.cluster(entry.getIntKey(), LEVEL), 1);
    }
    kept.int2LongEntrySet().removeIf(entry -> entry.getLongValue() < minCount);
    return new Row((float) tokens, (float) words.size(), kept);
  }

  /** Whether pruning left nothing. */
  public boolean isEmpty() {
    return items.length == 0;
  }
}
