package org.kakari.lattice;

import org.kakari.japanese.Script;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/**
 * Scores each place where a word may begin, from the characters and scripts around it.
 *
 * <p>Each place has two factors. The first adds to the score of a word that begins there. The
 * second is trained alone, as the log odds of a boundary, and rules out hopeless words before they
 * are scored.
 */
final class WordBoundaries {
  static final int FACTORS = 2;
  private static final int TEMPLATE = 100;
  private static final double LEAST_OPEN_SCORE = -1;

  private final FeatureTable features = new FeatureTable();
  private long[] scripts = new long[0];
  private double[] scores = new double[0];
  private int[] reach = new int[0];
  private double margin;

  /** Scores a text; log odds beyond the margin, either way, count as certain. */
  void fill(FoldedText text, WordScorer scorer, double newMargin) {
    int length = text.length();
    margin = newMargin;
    scripts = new long[length + 1];
    long window = 0;
    for (int at = -2; at <= length; at++) {
      int next = at + 2 < length ? Script.of(text.at(at + 2)).code() + 1 : 0;
      window = (window << 4 | next) & 0xFFFFFF;
      if (at >= 0) {
        scripts[at] = window;
      }
    }
    features.clear();
    features.open(FACTORS);
    long[] bigrams = keys(text, TEMPLATE + 3, 2);
    long[] trigrams = keys(text, TEMPLATE + 4, 3);
    for (int at = 1; at < length; at++) {
      features.open(FACTORS);
      add(at, text.at(at - 1), text.at(at), bigrams, trigrams);
    }
    features.open(FACTORS);
    scores = scorer.score(features);
    reach = new int[length + 1];
    for (int at = length - 1; at >= 0; at--) {
      boolean certain = at + 1 == length || text.gapBefore(at + 1) || odds(at + 1) > margin;
      reach[at] = certain ? at + 1 : reach[at + 1];
      // A gap is a boundary whatever the characters say.
      scores[FACTORS * at + 1] = text.gapBefore(at) ? Double.MAX_VALUE : odds(at);
    }
  }

  /** By unit, and two beyond the last, the key of the n-gram that ends with it. */
  private static long[] keys(FoldedText text, int template, int size) {
    long[] keys = new long[text.length() + 2];
    long mask = (1L << (Character.SIZE * size)) - 1;
    long window = 0;
    for (int at = 0; at < keys.length; at++) {
      window = (window << Character.SIZE | text.at(at)) & mask;
      keys[at] = Keys.of(template, window);
    }
    return keys;
  }

  private void add(int at, char left, char right, long[] bigrams, long[] trigrams) {
    features.add(TEMPLATE, scripts[at]);
    features.add(TEMPLATE + 1, left, scripts[at] & 0x0F0FF0);
    features.add(TEMPLATE + 2, right, scripts[at] & 0x0FF0F0);
    // All places around an n-gram read one block of weights, which costs one cache miss.
    features.addInBlock(bigrams[at], 0);
    features.addInBlock(bigrams[at - 1], FACTORS * (1 + group(scripts[at] >> 8)));
    features.addInBlock(bigrams[at + 1], FACTORS * (4 + group(scripts[at] >> 12)));
    features.addInBlock(trigrams[at - 1], 0);
    features.addInBlock(trigrams[at], FACTORS);
    features.addInBlock(trigrams[at + 1], 2 * FACTORS);
    features.addInBlock(trigrams[at + 2], 3 * FACTORS);
  }

  /** Hiragana, kanji or another script, as 0 to 2, from the lowest four bits of a window. */
  private static int group(long window) {
    int code = (int) (window & 0xF) - 1;
    return code == Script.HIRAGANA.code() ? 0 : code == Script.KANJI.code() ? 1 : 2;
  }

  FeatureTable features() {
    return features;
  }

  /** Four bits each for the three scripts before a place and the three after it. */
  long scripts(int at) {
    return scripts[at];
  }

  /** What a word gains by beginning at a place. */
  double score(int at) {
    return scores[FACTORS * at];
  }

  /** The log odds of a boundary at a place. */
  double odds(int at) {
    return scores[FACTORS * at + 1];
  }

  /** Whether a boundary may lie at a place. */
  boolean isOpen(int at) {
    return odds(at) >= -margin;
  }

  /**
   * Lets words begin at a place whatever the characters say, and at no great loss. The model has
   * seen too little informal text to judge the places around an informal word.
   */
  void open(int at) {
    scores[FACTORS * at] = Math.max(score(at), LEAST_OPEN_SCORE);
    scores[FACTORS * at + 1] = Math.max(odds(at), 0);
  }

  /** The first certain boundary after a place. */
  int reach(int at) {
    return reach[at];
  }

  /** Whether a word may end at {@code to}, and cross what lies before that. */
  boolean admits(int from, int to) {
    return to <= reach[from] && isOpen(to);
  }
}
