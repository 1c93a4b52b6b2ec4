package org.kakari.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Joins the fewest nodes that cover a sentence, and keeps every way to do so. */
final class Fragments {
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Tokens tokens;
  private final ForestBuilder builder;
  private final int[] fewest;
  private final IntList[] prefixes;
  private final int[] joined;

  /** Starts with no node. */
  Fragments(Tokens tokens, ForestBuilder builder) {
    this.tokens = tokens;
    this.builder = builder;
    this.fewest = new int[tokens.size()];
    this.prefixes = new IntList[tokens.size()];
    this.joined = new int[tokens.size()];
    Arrays.fill(fewest, UNREACHED);
    Arrays.setAll(prefixes, token -> new IntArrayList());
  }

  /** Offers a node as a fragment. Offers must come in the order of their last tokens. */
  void offer(int firstToken, int lastToken, int node) {
    if (tokens.initial().get(firstToken) && admits(lastToken, 1)) {
      prefixes[lastToken].add(node);
    }
    for (int before : tokens.predecessors()[firstToken]) {
      if (fewest[before] != UNREACHED && admits(lastToken, fewest[before] + 1)) {
        for (int prefix : prefixes[before]) {
          if (prefixes[lastToken].isEmpty()) {
            joined[lastToken] = builder.node(builder.first(prefix), builder.last(node), 0);
            prefixes[lastToken].add(joined[lastToken]);
          }
          builder.edge(joined[lastToken], Forest.FRAGMENT, prefix, node);
        }
      }
    }
  }

  private boolean admits(int token, int count) {
    if (count < fewest[token]) {
      fewest[token] = count;
      prefixes[token].clear();
    }
    return count == fewest[token];
  }

  /** The nodes that cover the sentence; none if the offers leave a gap. */
  IntList covers() {
    int least = tokens.terminal().stream().map(token -> fewest[token]).min().orElse(UNREACHED);
    IntList covers = new IntArrayList();
    tokens.terminal().stream()
        .filter(token -> fewest[token] == least)
        .forEach(token -> covers.addAll(prefixes[token]));
    return covers;
  }
}
