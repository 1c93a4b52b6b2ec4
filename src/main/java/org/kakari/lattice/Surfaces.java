package org.kakari.lattice;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.kakari.io.Prefetch;
import org.kakari.lattice.lexicon.Trie;

/** The lexicon's surfaces in a text. One worker reuses it for each sentence. */
final class Surfaces {
  /** Stands for no match. */
  static final int NONE = 0;

  /** A match's cells: where it ends, its first entry, and the next longer match from its start. */
  private static final int END = 0;

  private static final int ENTRY = 1;
  private static final int LONGER = 2;
  private static final int CELLS = 3;

  private final WordScorer scorer;
  private int[] matches = new int[128 * CELLS];
  private int size;

  /** By start, its shortest and its longest match, and a bit for the length of each. */
  private int[] shortest = {};

  private int[] longest = {};
  private int[] lengths = {};

  /** The walks through the trie that still go on: where each began, and its state. */
  private int[] starts = {};

  private int[] states = {};

  Surfaces(WordScorer scorer) {
    this.scorer = scorer;
  }

  /**
   * Finds the surfaces from every start, up to the place that it may reach. All walks through the
   * trie advance in step, so that their cache misses overlap.
   */
  void fill(FoldedText text, IntUnaryOperator reach) {
    Trie trie = scorer.lexicon().trie();
    int walks = text.length();
    start(walks, trie.start());
    for (int length = 1; walks > 0; length++) {
      for (int i = 0; i < walks; i++) {
        states[i] = trie.next(states[i], text.at(starts[i] + length - 1));
      }
      int going = 0;
      for (int i = 0; i < walks; i++) {
        if (states[i] >= 0) {
          add(starts[i], length, trie.key(states[i]));
          starts[going] = starts[i];
          states[going] = states[i];
          going += starts[i] + length < reach.applyAsInt(starts[i]) ? 1 : 0;
        }
      }
      walks = going;
    }
    int sum = 0;
    for (int match = CELLS; match < size; match += CELLS) {
      sum += scorer.entryClass(firstEntry(match));
    }
    Prefetch.keep(sum);
  }

  private void start(int length, int state) {
    if (starts.length < length) {
      shortest = new int[2 * length];
      longest = new int[2 * length];
      lengths = new int[2 * length];
      starts = new int[2 * length];
      states = new int[2 * length];
    }
    size = CELLS;
    for (int at = 0; at < length; at++) {
      shortest[at] = NONE;
      lengths[at] = 0;
      starts[at] = at;
      states[at] = state;
    }
  }

  private void add(int at, int length, int entry) {
    if (entry < 0 || !scorer.isListed(entry)) {
      return;
    }
    if (size == matches.length) {
      matches = Arrays.copyOf(matches, 2 * size);
    }
    matches[size + END] = at + length;
    matches[size + ENTRY] = entry;
    matches[size + LONGER] = NONE;
    if (shortest[at] == NONE) {
      shortest[at] = size;
    } else {
      matches[longest[at] + LONGER] = size;
    }
    longest[at] = size;
    lengths[at] |= length < Integer.SIZE ? 1 << length : 0;
    size += CELLS;
  }

  /** The shortest match from a unit. */
  int first(int at) {
    return shortest[at];
  }

  /** The next longer match. */
  int next(int match) {
    return matches[match + LONGER];
  }

  int end(int match) {
    return matches[match + END];
  }

  int firstEntry(int match) {
    return matches[match + ENTRY];
  }

  /** The longest known start and ending of a span, and whether two known words make it up. */
  int parts(int from, int to) {
    int span = Math.min(to - from, Integer.SIZE - 1);
    int heads = lengths[from] & ((1 << span) - 1);
    int tails = 0;
    for (int length = 1; length < span; length++) {
      tails |= lengths[to - length] & (1 << length);
    }
    int splits = heads & (Integer.reverse(tails) >>> (Integer.SIZE - 1 - span));
    int balanced = splits & ~2 & ~(1 << (span - 1));
    int head = Math.min(5, Integer.SIZE - Integer.numberOfLeadingZeros(heads));
    int tail = Math.min(5, Integer.SIZE - Integer.numberOfLeadingZeros(tails));
    return (head * 8 + tail) * 4 + (balanced != 0 ? 2 : splits != 0 ? 1 : 0);
  }
}
