package org.kakari.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Online training: passes over examples in a seeded random order, with the weights averaged.
 *
 * @param warmUp how many of the first passes stay out of the average
 * @param interval the examples between two snapshots, counted back from the end of a pass
 */
public record Passes(int count, int warmUp, int interval) {
  /** Runs {@code learn}, which updates the models, and gives {@code done} each pass's number. */
  public <T> void run(List<T> examples, Consumer<T> learn, IntConsumer done, AdaGrad... models) {
    List<T> order = new ArrayList<>(examples);
    Random random = new Random(1);
    for (int pass = 1; pass <= count; pass++) {
      Collections.shuffle(order, random);
      for (int i = 0; i < order.size(); i++) {
        learn.accept(order.get(i));
        if (pass > warmUp && (order.size() - 1 - i) % interval == 0) {
          List.of(models).forEach(AdaGrad::snapshot);
        }
      }
      done.accept(pass);
    }
    List.of(models).forEach(AdaGrad::average);
  }
}
