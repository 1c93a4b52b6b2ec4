package org.kakari.lattice;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.io.Prefetch;
import org.kakari.japanese.Folding;
import org.kakari.learn.Keys;

/**
 * Each word's distributional classes and rough frequency in raw text.
 *
 * <p>A model keeps its own copy, so that it stays valid when the shipped knowledge is rebuilt.
 */
public final class Clusters {
  /** Knows no word. */
  public static final Clusters NONE = new Clusters(new int[2]);

  private static WeakReference<Clusters> lastRead = new WeakReference<>(NONE);

  /** By slot, a lemma's fingerprint or 0, and then its packed classes. */
  private final int[] table;

  private Clusters(int[] table) {
    this.table = table;
  }

  /** Packs a word's classes, which count from 0 or are -1, and its count. */
  public static int pack(int coarse, int middle, int fine, long count) {
    int magnitude = Math.min(7, (Long.SIZE - Long.numberOfLeadingZeros(count) + 1) / 2);
    return (coarse + 1) << 23 | (middle + 1) << 14 | (fine + 1) << 3 | magnitude;
  }

  /** A table from lemmas to {@link #pack packed} classes. */
  public static Clusters of(Map<String, Integer> packed) {
    Clusters clusters = new Clusters(new int[8 * Integer.highestOneBit(packed.size() + 1)]);
    new TreeMap<>(packed)
        .forEach(
            (lemma, classes) -> {
              int fingerprint = fingerprint(Keys.of(Folding.fold(lemma)));
              int at = clusters.find(fingerprint);
              clusters.table[at] = fingerprint;
              clusters.table[at + 1] = classes;
            });
    return clusters;
  }

  private static int fingerprint(long lemma) {
    return (int) lemma | 1;
  }

  private int slot(int place) {
    return place & (table.length - 2);
  }

  private int find(int fingerprint) {
    int at = slot(fingerprint);
    while (table[at] != 0 && table[at] != fingerprint) {
      at = slot(at + 2);
    }
    return at;
  }

  /** A word's packed classes, or 0. */
  public int get(WordKeys word) {
    return table[find(fingerprint(word.lemma())) + 1];
  }

  /** Reads ahead the classes of a lattice's words. */
  public void prefetch(Lattice lattice) {
    int sum = 0;
    for (int word = 0; word < lattice.size(); word++) {
      sum += table[slot(fingerprint(lattice.keys(word).lemma()))];
    }
    Prefetch.keep(sum);
  }

  /** The class among 64. */
  public static int coarse(int packed) {
    return packed >>> 23;
  }

  /** The class among 256. */
  public static int middle(int packed) {
    return packed >>> 14 & 0x1FF;
  }

  /** The class among 1,024. */
  public static int fine(int packed) {
    return packed >>> 3 & 0x7FF;
  }

  /** The count's order of magnitude in base 4, from 0 to 7. */
  public static int frequency(int packed) {
    return packed & 7;
  }

  /** Writes what {@link #read} reads. */
  public void write(ModelOutput out) throws IOException {
    out.writeInts(table);
  }

  /** Reads what {@link #write} wrote. */
  public static Clusters read(ModelInput in) throws IOException {
    return shared(in.readInts());
  }

  /** Models that were trained together have equal tables, and one takes less of the cache. */
  private static synchronized Clusters shared(int[] table) {
    Clusters clusters = lastRead.get();
    if (clusters == null || !Arrays.equals(clusters.table, table)) {
      clusters = new Clusters(table);
      lastRead = new WeakReference<>(clusters);
    }
    return clusters;
  }
}
