package org.kakari.learn.neural;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Trains a network on lessons of some kind, in minibatches. The result depends only on the lessons
 * and their order.
 */
public final class Learner<T> {
  private static final int BATCH = 32;
  private static final int WARM_UP_BATCHES = 100;
  private static final double DECAY = 0.02;

  /** Computes one lesson's loss, through {@link Graph#crossEntropy}. */
  public interface Loss<T> {
    /** Returns the loss. */
    double of(Graph graph, T lesson);
  }

  private final Loss<T> loss;
  private final Adam adam = new Adam(DECAY);
  private final SplittableRandom random = new SplittableRandom(1);
  private int lessons;

  /** Changes whichever weights the loss reads. */
  public Learner(Loss<T> loss) {
    this.loss = loss;
  }

  /** Makes shuffled passes with a step size that falls to 0, and reports each as a line. */
  public void train(List<T> all, int epochs, double rate, Consumer<String> progress) {
    List<T> order = new ArrayList<>(all);
    Random shuffler = new Random(1);
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(order, shuffler);
      double total = 0;
      for (int i = 0; i < order.size(); i++) {
        total += learn(order.get(i), rate * (1 - (epoch + (double) i / order.size()) / epochs));
      }
      progress.accept(
          String.format(
              Locale.ROOT, "network, pass %d of %d: loss %.1f", epoch + 1, epochs, total));
    }
  }

  /** Learns one lesson, and returns its loss. */
  public double learn(T lesson, double rate) {
    Graph graph = new Graph(adam, random);
    double value = loss.of(graph, lesson);
    graph.backward();
    if (++lessons % BATCH == 0) {
      adam.step(rate * Math.min(1, (double) lessons / (WARM_UP_BATCHES * BATCH)));
    }
    return value;
  }
}
