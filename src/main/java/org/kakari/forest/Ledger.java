package org.kakari.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.kakari.learn.Weights;

/**
 * Records where the scores of a forest's edges came from, so that a choice can be explained.
 *
 * <p>Code that changes the scores calls {@link #note} afterwards, and what it added is then shown
 * under its name.
 */
public final class Ledger {
  /** Records nothing and costs nothing, for parsing. */
  public static final Ledger OFF = new Ledger();

  /** Names the parts of a sum of edges' scores, given how many times it holds each edge. */
  private interface Entry {
    void itemise(double[] counts, ObjDoubleConsumer<String> sink);
  }

  private final List<Entry> entries = new ArrayList<>();
  private double[] totals = {};

  /** Whether it records, and so needs features that keep their names. */
  public boolean isOn() {
    return this != OFF;
  }

  /** Scores the edges by their features, which opens the ledger. */
  public double[] score(FeatureForest features, Weights weights) {
    double[] scores = features.scores(weights);
    if (isOn()) {
      totals = scores.clone();
      entries.add((counts, sink) -> features.itemise(weights, counts, sink));
    }
    return scores;
  }

  /** Records that the scores so far are multiplied by a factor. */
  public void scale(double factor) {
    if (isOn()) {
      Arrays.setAll(totals, edge -> factor * totals[edge]);
      entries.replaceAll(
          entry ->
              (counts, sink) ->
                  entry.itemise(counts, (name, value) -> sink.accept(name, factor * value)));
    }
  }

  /**
   * Credits whatever the scores have gained since the last entry.
   *
   * @param name plain words such as "arc network"; a colon would mark it as a feature's name
   */
  public void note(String name, double[] scores) {
    if (isOn()) {
      double[] before = Arrays.copyOf(totals, scores.length);
      double[] after = scores.clone();
      totals = scores.clone();
      entries.add(
          (counts, sink) -> {
            for (int edge = 0; edge < counts.length; edge++) {
              if (counts[edge] != 0) {
                sink.accept(name, counts[edge] * (after[edge] - before[edge]));
              }
            }
          });
    }
  }

  /** By name, how much more each entry gives one derivation than another. */
  public Map<String, Double> margins(Tree winner, Tree rival) {
    double[] counts = new double[totals.length];
    Arrays.stream(winner.edges()).forEach(edge -> counts[edge]++);
    Arrays.stream(rival.edges()).forEach(edge -> counts[edge]--);
    Map<String, Double> margins = new HashMap<>();
    for (Entry entry : entries) {
      entry.itemise(counts, (name, value) -> margins.merge(name, value, Double::sum));
    }
    return margins;
  }
}
