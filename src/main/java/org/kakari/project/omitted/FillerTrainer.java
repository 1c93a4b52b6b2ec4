package org.kakari.project.omitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Document;
import org.kakari.knowledge.Knowledge;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;
import org.kakari.learn.Trainer;
import org.kakari.project.DocumentLayer;

/**
 * Trains a {@link FillerModel}. It learns on the parser's own analyses, to which the annotated
 * fillers are carried over by their offsets, so it meets the mistakes that it will meet in use.
 */
public final class FillerTrainer {

  private static final Trainer TRAINER = Trainer.online(20, 3, 0.04);

  private final Knowledge knowledge;
  private final List<Example> examples = new ArrayList<>();

  /** Starts with no examples. */
  public FillerTrainer(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  /**
   * Adds the empty slots of a document.
   *
   * @param parsed the same sentences, with only the arguments that a dependency links
   * @param weight how much each slot counts, where a treebank's count 1
   */
  public void add(Document annotated, Document parsed, double weight) {
    for (int at = 0; at < parsed.sentences().size(); at++) {
      Analysis sentence = parsed.sentences().get(at);
      int from = Math.max(0, at - DocumentLayer.LOOK_BACK);
      List<Analysis> before =
          FillerModel.nearestFirst(new Document(parsed.sentences().subList(from, at)));
      List<MentionTree> trees = FillerModel.trees(sentence.best(), before, knowledge);
      Answers answers = new Answers(annotated, parsed, at);
      FeatureTable table = new FeatureTable();
      FillerFeatures features = new FillerFeatures(trees, knowledge, table);
      List<Slot> slots = new ArrayList<>();
      for (FillerOptions options : FillerOptions.all(trees)) {
        int first = features.describe(options);
        for (int slot = 0; slot < MentionTree.CASES; slot++) {
          int[] right = answers.of(options, slot);
          if (!trees.get(0).isFilled(options.predicate(), slot) && right.length > 0) {
            slots.add(new Slot(first + slot, options.size(), right));
          }
        }
      }
      if (!slots.isEmpty()) {
        examples.add(new Slots(table.trim(), slots, weight));
      }
    }
  }

  /** Whether there is nothing to learn from. */
  public boolean isEmpty() {
    return examples.isEmpty();
  }

  /** Trains, and reports each pass as a line. The thresholds are still to be tuned. */
  public FillerModel train(Consumer<String> progress) {
    return new FillerModel(TRAINER.train(examples, progress), Thresholds.START, knowledge);
  }

  /** A choice among options whose factors lie three apart, of which some are right. */
  private static final class Slot {
    private final int first;
    private final int options;
    private final int[] right;

    Slot(int first, int options, int[] right) {
      this.first = first;
      this.options = options;
      this.right = right;
    }

    /** The loss of all right answers together, as any one of them will do. */
    double loss(double[] scores, double[] gradient, double weight) {
      double[] shares = new double[options];
      Arrays.setAll(shares, option -> scores[factor(option)]);
      double[] rightShares = Arrays.stream(right).mapToDouble(option -> shares[option]).toArray();
      double loss =
          LogMath.softmax(shares, 0, options) - LogMath.softmax(rightShares, 0, right.length);
      for (int option = 0; option < options; option++) {
        gradient[factor(option)] += weight * shares[option];
      }
      for (int i = 0; i < right.length; i++) {
        gradient[factor(right[i])] -= weight * rightShares[i];
      }
      return weight * loss;
    }

    private int factor(int option) {
      return first + FillerOptions.factor(option, 0);
    }
  }

  private record Slots(FeatureTable features, List<Slot> slots, double weight) implements Example {
    @Override
    public double loss(double[] scores, double[] gradient) {
      return slots.stream().mapToDouble(slot -> slot.loss(scores, gradient, weight)).sum();
    }
  }
}
