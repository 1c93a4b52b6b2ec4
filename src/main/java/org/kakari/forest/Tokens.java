package org.kakari.forest;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The graph of smallest units that a chart combines: words, or candidate bunsetsu.
 *
 * @param predecessors by token, the earlier tokens that may stand just before it
 * @param initial the tokens that may start the sentence
 * @param terminal the tokens that may end it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Tokens(int[][] predecessors, BitSet initial, BitSet terminal) {
  /** So many tokens, at least one, that follow one another. */
  public static Tokens chain(int size) {
    Tokens tokens = new Tokens(new int[size][], new BitSet(), new BitSet());
    Arrays.setAll(tokens.predecessors, i -> i == 0 ? new int[0] : new int[] {i - 1});
    tokens.initial.set(0);
    tokens.terminal.set(size - 1);
    return tokens;
  }

  /** The number of tokens. */
  public int size() {
    return predecessors.length;
  }
}
