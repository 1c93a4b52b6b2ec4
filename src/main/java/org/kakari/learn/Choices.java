package org.kakari.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Objects;

/** Independent choices, each among a run of factors: classification and candidate selection. */
public final class Choices implements Example {
  private final FeatureTable features;
  private final IntArrayList runs = new IntArrayList();
  private final BitSet right = new BitSet();

  /** Starts with no choice over these features. */
  public Choices(FeatureTable features) {
    this.features = features;
  }

  /** Adds a choice among {@code count} factors from {@code first}; answers count from 0. */
  public Choices add(int first, int count, int... answers) {
    if (answers.length == 0) {
      throw new IllegalArgumentException("a choice needs a right answer");
    }
    runs.add(first);
    runs.add(count);
    for (int answer : answers) {
      right.set(first + Objects.checkIndex(answer, count));
    }
    return this;
  }

  @Override
  public FeatureTable features() {
    return features;
  }

  @Override
  public double loss(double[] scores, double[] gradient) {
    double loss = 0;
    for (int run = 0; run < runs.size(); run += 2) {
      int first = runs.getInt(run);
      int end = first + runs.getInt(run + 1);
      double all = LogMath.sum(scores, first, end);
      double gold = Double.NEGATIVE_INFINITY;
      for (int i = first; i < end; i++) {
        gold = right.get(i) ? LogMath.add(gold, scores[i]) : gold;
      }
      for (int i = first; i < end; i++) {
        gradient[i] += Math.exp(scores[i] - all) - (right.get(i) ? Math.exp(scores[i] - gold) : 0);
      }
      loss += all - gold;
    }
    return loss;
  }
}
