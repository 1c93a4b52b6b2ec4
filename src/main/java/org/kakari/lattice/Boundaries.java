package org.kakari.lattice;

import org.kakari.lexicon.Script;
import org.kakari.maxent.FeatureTable;
import org.kakari.maxent.Keys;

/**
 * Scores each place where a word may begin, from the characters and scripts around it.
 *
 * <p>Each place has two factors. The first adds to the score of a word that begins there. The
 * second is trained alone, as the log odds of a boundary, and rules out hopeless words before they
 * are scored.
 */
final class Boundaries {
  static final int FACTORS = 2;
  private static final int TEMPLATE = 100;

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
    for (int at = 0; at <= length; at++) {
      features.open(FACTORS);
      if (at > 0 && at < length) {
        add(text, at);
      }
    }
    scores = scorer.score(features);
    reach = new int[length + 1];
    for (int at = length - 1; at >= 0; at--) {
      boolean certain = at + 1 == length || text.gapBefore(at + 1) || odds(at + 1) > margin;
      reach[at] = certain ? at + 1 : reach[at + 1];
      // A gap is a boundary whatever the characters say.
      scores[FACTORS * at + 1] = text.gapBefore(at) ? Double.MAX_VALUE : odds(at);
    }
  }

  private void add(FoldedText text, int at) {
    long left = text.at(at - 1);
    long right = text.at(at);
    long before = (long) text.at(at - 2) << 16 | left;
    long after = right << 16 | text.at(at + 1);
    features.add(TEMPLATE, scripts[at]);
    features.add(TEMPLATE + 1, left, scripts[at] & 0x0F0FF0);
    features.add(TEMPLATE + 2, right, scripts[at] & 0x0FF0F0);
    // All places around an n-gram read one block of weights, which costs one cache miss.
    features.addInBlock(Keys.of(TEMPLATE + 3, left << 16 | right), 0);
    features.addInBlock(Keys.of(TEMPLATE + 3, before), FACTORS * (1 + group(right)));
    features.addInBlock(Keys.of(TEMPLATE + 3, after), FACTORS * (4 + group(left)));
    features.addInBlock(Keys.of(TEMPLATE + 4, (long) text.at(at - 3) << 32 | before), 0);
    features.addInBlock(Keys.of(TEMPLATE + 4, before << 16 | right), FACTORS);
    features.addInBlock(Keys.of(TEMPLATE + 4, left << 32 | after), 2 * FACTORS);
    features.addInBlock(Keys.of(TEMPLATE + 4, after << 16 | text.at(at + 2)), 3 * FACTORS);
  }

  /** Hiragana, kanji or another script, as 0 to 2. */
  private static int group(long c) {
    Script script = Script.of((char) c);
    return script == Script.HIRAGANA ? 0 : script == Script.KANJI ? 1 : 2;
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

  /** Whether a word may end at {@code to}, and cross what lies before that. */
  boolean admits(int from, int to) {
    return to <= reach[from] && isOpen(to);
  }
}
