package org.kakari.rank.triplet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Label;
import org.kakari.analysis.Status;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.forest.dependency.Level;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.learn.Choices;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;

/**
 * Chooses the licensed tree with the greatest product of dependency probabilities (Kanayama et al.
 * 2000, formula 1). Shared between threads.
 *
 * <p>The paper has no dependency labels. A classifier over the same features chooses among those
 * that the grammar allows on an arc, and the best of them costs the tree nothing.
 */
public final class CandidateModel {
  private static final ModelFile FILE = new ModelFile("candidate model", 1);

  /** A discarded candidate stays as a last resort, since the three may make no licensed tree. */
  private static final double DISCARDED = -100;

  private final Scheme scheme;
  private final FrequentWords frequent;
  private final Weights weights;

  /**
   * A sentence to learn from.
   *
   * @param forest the forest over its own bunsetsu
   * @param gold those bunsetsu with their heads
   */
  public record Sample(CandidateForest forest, List<Chunk> gold) {
    /** Whether the grammar parses it in full. */
    public boolean isCovered() {
      return forest.status() == Status.FULL;
    }

    /** The same sentence, with every licensed head for a candidate. */
    public Sample withoutMarks() {
      return new Sample(forest.withoutMarks(), gold);
    }
  }

  private CandidateModel(Scheme scheme, FrequentWords frequent, Weights weights) {
    this.scheme = scheme;
    this.frequent = frequent;
    this.weights = weights;
  }

  /** Trains a model, and reports each pass as a line. */
  public static CandidateModel train(
      Scheme scheme, List<Sample> samples, Trainer trainer, Consumer<String> progress) {
    List<Traits> seen = new ArrayList<>();
    for (Sample sample : samples) {
      for (int i = 0; i < sample.forest().size(); i++) {
        seen.add(Traits.of(sample.forest().words(i)));
      }
    }
    FrequentWords frequent = FrequentWords.of(seen);
    List<Choices> examples = samples.stream().map(s -> example(scheme, frequent, s)).toList();
    return new CandidateModel(scheme, frequent, trainer.train(examples, progress));
  }

  private static Choices example(Scheme scheme, FrequentWords frequent, Sample sample) {
    FeatureTable table = new FeatureTable();
    CandidateFeatures features = new CandidateFeatures(sample.forest(), frequent, table);
    Choices choices = new Choices(table);
    for (int i = 0; i + 1 < sample.forest().size(); i++) {
      Chunk gold = sample.gold().get(i);
      int[] kept = scheme.keep(sample.forest().candidates(i));
      int answer = Arrays.binarySearch(kept, gold.head());
      if (scheme != Scheme.TRIPLET) {
        for (int head : kept) {
          int outcome =
              head == gold.head() ? CandidateFeatures.DEPENDS : CandidateFeatures.DOES_NOT;
          choices.add(features.pair(i, head), 2, outcome);
        }
      } else if (answer >= 0 && kept.length > 1) {
        choices.add(features.choice(i, kept), kept.length, answer);
      }
      if (answer >= 0) {
        choices.add(features.labels(i, gold.head()), Label.values().length, gold.label().ordinal());
      }
    }
    table.trim();
    return choices;
  }

  /** Ranks a grammar's forests. */
  public Ranker ranker(DependencyGrammar grammar, Marks marks) {
    if (grammar.level() != Level.BUNSETSU) {
      throw new KakariException("the triplet and pair models need a grammar over bunsetsu");
    }
    return (lattice, forest, count) ->
        rank(new CandidateForest(grammar, marks, lattice, forest), count);
  }

  /** The best derivations of a forest. */
  public Ranking rank(CandidateForest forest, int count) {
    FeatureTable table = new FeatureTable();
    CandidateFeatures features = new CandidateFeatures(forest, frequent, table);
    int size = forest.size();
    int[][] licensed = new int[size][size];
    forest
        .arcs()
        .forEach(
            e -> licensed[forest.dependent(e)][forest.head(e)] |= 1 << forest.label(e).ordinal());
    // By modifier, modifiee and label.
    double[][][] arcs = new double[size][size][];
    for (int i = 0; i + 1 < size; i++) {
      int[] kept = scheme.keep(forest.candidates(i));
      double[] logs = logProbabilities(features, table, i, kept);
      for (int head : forest.licensed(i)) {
        int n = Arrays.binarySearch(kept, head);
        arcs[i][head] = labelCosts(features, table, i, head, licensed[i][head]);
        for (int label = 0; label < arcs[i][head].length; label++) {
          arcs[i][head][label] += n < 0 ? DISCARDED : logs[n];
        }
      }
    }
    double[] scores = forest.blankScores();
    forest
        .arcs()
        .forEach(
            e -> scores[e] = arcs[forest.dependent(e)][forest.head(e)][forest.label(e).ordinal()]);
    return Ranking.best(forest.forest(), scores, count);
  }

  private double[] logProbabilities(
      CandidateFeatures features, FeatureTable table, int modifier, int[] kept) {
    table.clear();
    double[] logs = new double[kept.length];
    if (scheme == Scheme.TRIPLET) {
      features.choice(modifier, kept);
      double[] scores = weights.score(table);
      Arrays.setAll(logs, n -> scores[n] - LogMath.sum(scores, 0, kept.length));
    } else {
      Arrays.stream(kept).forEach(head -> features.pair(modifier, head));
      double[] scores = weights.score(table);
      Arrays.setAll(
          logs,
          n -> scores[2 * n + CandidateFeatures.DEPENDS] - LogMath.sum(scores, 2 * n, 2 * n + 2));
    }
    return logs;
  }

  /** By label, how far it scores below the best of the licensed ones, which are given as bits. */
  private double[] labelCosts(
      CandidateFeatures features, FeatureTable table, int modifier, int head, int licensed) {
    if (Integer.bitCount(licensed) == 1) {
      return new double[Label.values().length];
    }
    table.clear();
    features.labels(modifier, head);
    double[] scores = weights.score(table);
    double best =
        IntStream.range(0, scores.length)
            .filter(label -> (licensed >> label & 1) != 0)
            .mapToDouble(label -> scores[label])
            .max()
            .orElseThrow();
    return Arrays.stream(scores).map(score -> score - best).toArray();
  }

  /** Writes what {@link #read} reads. */
  public void write(Path file) {
    FILE.write(
        file,
        out -> {
          out.writeUTF(scheme.name());
          frequent.write(out);
          weights.write(out);
        });
  }

  /** Reads what {@link #write} wrote. */
  public static CandidateModel read(Location file) {
    return FILE.read(
        file,
        in ->
            new CandidateModel(
                Scheme.valueOf(in.readUTF()), FrequentWords.read(in), Weights.read(in)));
  }

  /** Whether a file holds such a model. */
  public static boolean isIn(Location file) {
    return FILE.holds(file);
  }
}
