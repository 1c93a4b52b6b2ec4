package org.kakari.rank;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kakari.forest.Tree;
import org.kakari.learn.Choices;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;

/**
 * Trains the beam search's weights by candidate selection (Kawahara et al. 2017, section 4.2).
 *
 * <p>Each round parses with the weights so far and adds the beam to each sentence's candidates.
 * Those closest to the gold tree are its positive instances.
 */
final class FrameTrainer {
  private static final int ROUNDS = 2;
  private static final double L1 = 1.5;
  private static final int BITS = 18;

  private FrameTrainer() {}

  /** Trains on shortlists with their edges' scores under jackknifed forest models. */
  static Weights train(
      List<ForestTrainer.Prepared> sentences, List<double[]> scores, Consumer<String> progress) {
    List<Pool> pools =
        IntStream.range(0, sentences.size())
            .mapToObj(i -> new Pool(sentences.get(i), scores.get(i)))
            .toList();
    Weights weights = Weights.of(new float[Weights.capacity(BITS)]);
    for (int round = 1; round <= ROUNDS; round++) {
      Weights current = weights;
      List<Example> examples =
          pools.parallelStream().flatMap(pool -> pool.extend(current).stream()).toList();
      progress.accept(
          "candidate selection, round " + round + ": " + examples.size() + " sentences");
      weights = Trainer.lasso(BITS, L1, 30).train(examples, line -> {});
    }
    return weights;
  }

  /** One sentence's candidates so far. */
  private static final class Pool {
    private final ForestTrainer.Prepared sentence;
    private final double[] scores;
    private final Set<IntList> candidates = new LinkedHashSet<>();

    Pool(ForestTrainer.Prepared sentence, double[] scores) {
      this.sentence = sentence;
      this.scores = scores;
    }

    /** Adds the beam, and gives the example unless all candidates are equally good. */
    Optional<Example> extend(Weights weights) {
      Refinement refinement = sentence.shortlist().refinement();
      FrameFeatures features = new FrameFeatures(sentence.context(), refinement);
      features
          .search(scores, weights, ForestModel.BEAM)
          .forEach(tree -> candidates.add(IntArrayList.wrap(tree.edges())));
      double[] rewards = totals(refinement.lift(sentence.rewards()));
      double[] bases = totals(scores);
      double best = rewards[LogMath.argmax(rewards, 0, rewards.length)];
      int[] answers =
          IntStream.range(0, rewards.length).filter(i -> rewards[i] > best - 1e-9).toArray();
      if (answers.length == rewards.length) {
        return Optional.empty();
      }
      FeatureTable table = new FeatureTable();
      for (IntList edges : candidates) {
        features.addCandidate(
            table,
            Tree.of(refinement.forest(), edges.toIntArray()),
            bases[table.factors()] - bases[0]);
      }
      return Optional.of(
          new Offset(new Choices(table.trim()).add(0, rewards.length, answers), bases));
    }

    private double[] totals(double[] byEdge) {
      return candidates.stream()
          .mapToDouble(edges -> edges.intStream().mapToDouble(edge -> byEdge[edge]).sum())
          .toArray();
    }
  }

  /** Starts each candidate from its forest score, so that zero weights change nothing. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Offset(Example choice, double[] bases) implements Example {
    @Override
    public FeatureTable features() {
      return choice.features();
    }

    @Override
    public double loss(double[] scores, double[] gradient) {
      double[] total = new double[scores.length];
      Arrays.setAll(total, i -> scores[i] + bases[i]);
      return choice.loss(total, gradient);
    }
  }
}
