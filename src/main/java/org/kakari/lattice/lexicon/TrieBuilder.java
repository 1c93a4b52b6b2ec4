package org.kakari.lattice.lexicon;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Lays sorted keys out as a {@link Trie}. */
final class TrieBuilder {
  /** How far behind the newest state a wide branch looks for room. */
  private static final int SEARCH_WINDOW = 1 << 14;

  private final List<String> keys;
  private final short[] codes = new short[Character.MAX_VALUE + 1];
  private final BitSet taken = new BitSet();
  private int[] cells = new int[0];
  private int firstFree = 1;

  TrieBuilder(List<String> keys) {
    this.keys = keys;
    int[] counts = new int[codes.length];
    keys.forEach(key -> key.chars().forEach(c -> counts[c]++));
    int[] characters = IntStream.range(0, counts.length).filter(c -> counts[c] > 0).toArray();
    IntArrays.stableSort(characters, (a, b) -> Integer.compare(counts[b], counts[a]));
    for (int rank = 0; rank < characters.length; rank++) {
      codes[characters[rank]] = (short) (rank + 1);
    }
  }

  Trie build() {
    take(Trie.ROOT, -1);
    place(Trie.ROOT, 0, keys.size(), 0);
    return new Trie(codes, Arrays.copyOf(cells, Trie.CELLS * taken.length()));
  }

  private void place(int state, int from, int to, int depth) {
    int key = from;
    while (key < to && keys.get(key).length() == depth) {
      cells[Trie.CELLS * state + Trie.KEY] = from;
      key++;
    }
    IntArrayList starts = new IntArrayList();
    IntArrayList branches = new IntArrayList();
    for (; key < to; key++) {
      int code = codes[keys.get(key).charAt(depth)] & 0xFFFF;
      if (branches.isEmpty() || code != branches.topInt()) {
        starts.add(key);
        branches.add(code);
      }
    }
    if (branches.isEmpty()) {
      return;
    }
    starts.add(to);
    int base = findBase(branches.toIntArray());
    cells[Trie.CELLS * state + Trie.BASE] = base;
    branches.forEach((int code) -> take(base + code, state));
    for (int i = 0; i < branches.size(); i++) {
      place(base + branches.getInt(i), starts.getInt(i), starts.getInt(i + 1), depth + 1);
    }
  }

  private int findBase(int[] branches) {
    Arrays.sort(branches);
    firstFree = taken.nextClearBit(Math.max(firstFree, taken.length() - SEARCH_WINDOW));
    int free = taken.nextClearBit(Math.max(firstFree, branches[0] + 1));
    while (!fits(free - branches[0], branches)) {
      free = taken.nextClearBit(free + 1);
    }
    return free - branches[0];
  }

  private boolean fits(int base, int[] branches) {
    for (int code : branches) {
      if (taken.get(base + code)) {
        return false;
      }
    }
    return true;
  }

  private void take(int state, int parent) {
    if (Trie.CELLS * state >= cells.length) {
      int old = cells.length;
      cells = Arrays.copyOf(cells, Trie.CELLS * (2 * state + 1));
      Arrays.fill(cells, old, cells.length, -1);
    }
    taken.set(state);
    cells[Trie.CELLS * state + Trie.PARENT] = parent;
  }
}
