package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.kakari.lexicon.Trie;

/** The lexicon's surfaces in a text. It looks them up from a unit only when that is asked for. */
final class Surfaces {
  private final WordScorer scorer;
  private final FoldedText text;

  /** Pairs of an end and a first entry; each start's pairs close with an end of 0. */
  private final IntArrayList matches = new IntArrayList(128);

  /** By start, one more than the place of its first pair, or 0 before the look-up. */
  private final int[] firstMatch;

  /** By start, a bit for the length of each surface there. */
  private final int[] lengths;

  Surfaces(WordScorer scorer, FoldedText text) {
    this.scorer = scorer;
    this.text = text;
    this.firstMatch = new int[text.length()];
    this.lengths = new int[text.length()];
  }

  /** The shortest match from a unit. */
  int first(int at) {
    if (firstMatch[at] == 0) {
      lookUp(at);
    }
    return firstMatch[at] - 1;
  }

  /** The next longer match. */
  static int next(int match) {
    return match + 2;
  }

  /** Where a match ends, or 0 if the last one came before it. */
  int end(int match) {
    return matches.getInt(match);
  }

  int firstEntry(int match) {
    return matches.getInt(match + 1);
  }

  private void lookUp(int at) {
    Trie trie = scorer.lexicon().trie();
    firstMatch[at] = matches.size() + 1;
    int state = trie.next(trie.start(), text.at(at));
    for (int to = at + 1; state >= 0; to++) {
      int entry = trie.key(state);
      if (entry >= 0 && scorer.isListed(entry)) {
        matches.add(to);
        matches.add(entry);
        lengths[at] |= to - at < Integer.SIZE ? 1 << (to - at) : 0;
      }
      state = to < text.length() && !text.gapBefore(to) ? trie.next(state, text.at(to)) : -1;
    }
    matches.add(0);
  }

  private int lengthsFrom(int at) {
    first(at);
    return lengths[at];
  }

  /** The longest known start and ending of a span, and whether two known words make it up. */
  int parts(int from, int to) {
    int size = Math.min(to - from, Integer.SIZE - 1);
    int starts = lengthsFrom(from) & ((1 << size) - 1);
    int endings = 0;
    for (int length = 1; length < size; length++) {
      endings |= lengthsFrom(to - length) & (1 << length);
    }
    int splits = starts & (Integer.reverse(endings) >>> (Integer.SIZE - 1 - size));
    int balanced = splits & ~2 & ~(1 << (size - 1));
    int start = Math.min(5, Integer.SIZE - Integer.numberOfLeadingZeros(starts));
    int ending = Math.min(5, Integer.SIZE - Integer.numberOfLeadingZeros(endings));
    return (start * 8 + ending) * 4 + (balanced != 0 ? 2 : splits != 0 ? 1 : 0);
  }
}
