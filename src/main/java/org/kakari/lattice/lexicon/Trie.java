package org.kakari.lattice.lexicon;

import java.io.IOException;
import java.util.List;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/** A double-array trie that finds the keys at the start of a text. */
public final class Trie {
  static final int ROOT = 0;

  /** A state's cells lie side by side, so that a step costs one cache miss. */
  static final int CELLS = 3;

  static final int BASE = 0;
  static final int PARENT = 1;
  static final int KEY = 2;

  /** By character, a code from 1 that is smaller for commoner ones, or 0. */
  private final short[] codes;

  private final int[] cells;

  Trie(short[] codes, int[] cells) {
    this.codes = codes;
    this.cells = cells;
  }

  /** A trie of sorted keys. A key's number is its first place in the list. */
  public static Trie of(List<String> keys) {
    return new TrieBuilder(keys).build();
  }

  /** The state before any character. */
  public int start() {
    return ROOT;
  }

  /** The state after one more character, or -1 if no key goes on that way. */
  public int next(int state, char c) {
    int base = cells[CELLS * state + BASE];
    int code = codes[c] & 0xFFFF;
    int at = CELLS * (base + code);
    return base >= 0 && code != 0 && at < cells.length && cells[at + PARENT] == state
        ? base + code
        : -1;
  }

  /** The number of the key that ends in a state, or -1. */
  public int key(int state) {
    return cells[CELLS * state + KEY];
  }

  /** The number of a key, or -1. */
  public int find(String key) {
    int state = ROOT;
    for (int i = 0; i < key.length() && state >= 0; i++) {
      state = next(state, key.charAt(i));
    }
    return state < 0 ? -1 : key(state);
  }

  void write(ModelOutput out) throws IOException {
    out.writeShorts(codes);
    out.writeInts(Deltas.encode(cells, CELLS));
  }

  static Trie read(ModelInput in) throws IOException {
    return new Trie(in.readShorts(), Deltas.decode(in.readInts(), CELLS));
  }
}
