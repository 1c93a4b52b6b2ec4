package org.kakari.forest.sign;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A hash table from pairs of ints that one thread at a time writes and any thread reads without a
 * lock. Entries have only final fields, so a reader sees one whole or misses it.
 */
final class PairMemo {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final class Entry {
    final long key;
    final int[] value;

    Entry(long key, int[] value) {
      this.key = key;
      this.value = value;
    }
  }

  private volatile @Nullable Entry[] slots = new Entry[1 << 10];
  private int size;

  private final int side;
  private final AtomicReferenceArray<int[]> corner;

  /** Equal values are kept once, so that they stay in the processor's cache. */
  private final ObjectOpenCustomHashSet<int[]> values =
      new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);

  /** Pairs of numbers below {@code side} lie in a plain matrix, and need no hashing. */
  PairMemo(int side) {
    this.side = side;
    this.corner = new AtomicReferenceArray<>(side * side);
  }

  int @Nullable [] get(int left, int right) {
    if (left < side && right < side) {
      return corner.get(left * side + right);
    }
    long key = key(left, right);
    @Nullable Entry[] table = slots;
    for (int slot = hash(key); ; slot++) {
      Entry entry = table[slot & (table.length - 1)];
      if (entry == null) {
        return null;
      }
      if (entry.key == key) {
        return entry.value;
      }
    }
  }

  void put(int left, int right, int[] found) {
    int[] value = values.addOrGet(found);
    if (left < side && right < side) {
      corner.set(left * side + right, value);
      return;
    }
    if (2 * ++size > slots.length) {
      @Nullable Entry[] larger = new Entry[4 * slots.length];
      for (Entry entry : slots) {
        if (entry != null) {
          insert(larger, entry);
        }
      }
      slots = larger;
    }
    insert(slots, new Entry(key(left, right), value));
  }

  private static void insert(@Nullable Entry[] table, Entry entry) {
    int slot = hash(entry.key);
    while (table[slot & (table.length - 1)] != null) {
      slot++;
    }
    table[slot & (table.length - 1)] = entry;
  }

  private static long key(int left, int right) {
    return ((long) left << Integer.SIZE) | right;
  }

  private static int hash(long key) {
    return (int) ((key * GOLDEN_RATIO) >>> (Integer.SIZE + 2));
  }
}
