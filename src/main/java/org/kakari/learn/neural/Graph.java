package org.kakari.learn.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.kakari.learn.LogMath;

/** One sentence's computation. In training it records each step, to run them backwards. */
public final class Graph {
  private static final float[] NONE = {};

  private final @Nullable Adam adam;
  private final @Nullable SplittableRandom random;
  private final List<Runnable> tape = new ArrayList<>(0);

  /** A recurrent cell's output and memory. */
  public record Cell(Activation output, Activation memory) {}

  /** A graph that only computes. */
  public Graph() {
    this.adam = null;
    this.random = null;
  }

  /** A graph that drops values at random, and hands its gradients to an optimiser. */
  Graph(Adam adam, SplittableRandom random) {
    this.adam = adam;
    this.random = random;
  }

  /**
   * The loss of one choice among all values of some nodes, which training then lowers.
   *
   * @param right each value's share of the right answer; all 0 if that is unknown
   */
  public double crossEntropy(float[] right, Activation... scores) {
    Activation all = join(scores);
    double[] shares = new double[right.length];
    Arrays.setAll(shares, i -> all.value[i]);
    double total = LogMath.softmax(shares, 0, shares.length);
    double known = 0;
    double loss = 0;
    for (int i = 0; i < right.length; i++) {
      known += right[i];
      loss += right[i] * (total - all.value[i]);
    }
    for (int i = 0; i < all.gradient.length; i++) {
      all.gradient[i] = (float) (known * shares[i] - right[i]);
    }
    return loss;
  }

  /** Passes the losses' derivatives back to the weights. */
  void backward() {
    for (int i = tape.size() - 1; i >= 0; i--) {
      tape.get(i).run();
    }
  }

  private Activation node(float[] value) {
    return new Activation(value, adam == null ? NONE : new float[value.length]);
  }

  /**
   * The sum of some rows of a table and of other nodes.
   *
   * @param rows a negative one is skipped
   * @param dropped the share of the rows that training skips too, as if they were unknown
   */
  public Activation sum(Matrix table, int[] rows, double dropped, Activation... others) {
    Activation sum = node(others.length == 0 ? new float[table.width()] : others[0].value.clone());
    for (int i = 1; i < others.length; i++) {
      Floats.add(sum.value, 1, others[i].value);
    }
    int[] kept = rows;
    if (random != null && dropped > 0) {
      kept = rows.clone();
      for (int i = 0; i < kept.length; i++) {
        kept[i] = random.nextDouble() < dropped ? -1 : kept[i];
      }
    }
    for (int row : kept) {
      if (row >= 0) {
        Floats.add(sum.value, 1, table.rows[row]);
      }
    }
    if (adam != null) {
      tape.add(spread(adam.of(table), kept, others, sum.gradient));
    }
    return sum;
  }

  private static Runnable spread(
      Adam.State table, int[] rows, Activation[] others, float[] gradient) {
    return () -> {
      for (int row : rows) {
        if (row >= 0) {
          Floats.add(table.gradient(row), 1, gradient);
        }
      }
      for (Activation other : others) {
        Floats.add(other.gradient, 1, gradient);
      }
    };
  }

  /** Nodes end to end. */
  public Activation join(Activation... parts) {
    int size = 0;
    for (Activation part : parts) {
      size += part.value.length;
    }
    Activation whole = node(new float[size]);
    for (int i = 0, at = 0; i < parts.length; at += parts[i++].value.length) {
      System.arraycopy(parts[i].value, 0, whole.value, at, parts[i].value.length);
    }
    if (adam != null) {
      tape.add(
          () -> {
            for (int i = 0, at = 0; i < parts.length; i++) {
              for (int j = 0; j < parts[i].gradient.length; j++) {
                parts[i].gradient[j] += whole.gradient[at++];
              }
            }
          });
    }
    return whole;
  }

  /** Part of a node. */
  public Activation slice(Activation whole, int from, int to) {
    Activation part = node(Arrays.copyOfRange(whole.value, from, to));
    if (adam != null) {
      tape.add(
          () -> {
            for (int j = from; j < to; j++) {
              whole.gradient[j] += part.gradient[j - from];
            }
          });
    }
    return part;
  }

  /** A dense {@link Matrix#layer layer}. */
  public Activation affine(Matrix layer, Activation input) {
    Activation output = node(layer.rows[input.value.length].clone());
    Floats.addRows(output.value, input.value, layer.rows, input.value.length);
    if (adam != null) {
      Adam.State state = adam.of(layer);
      tape.add(() -> state.backward(input, output.gradient));
    }
    return output;
  }

  /** Each row's product with the positive part of a node: a last layer with few outputs. */
  public Activation score(Matrix layer, Activation hidden) {
    float[] active = hidden.value.clone();
    Floats.rectify(active);
    Activation scores = node(new float[layer.rows.length]);
    for (int i = 0; i < layer.rows.length; i++) {
      scores.value[i] = Floats.dot(layer.rows[i], active);
    }
    if (adam != null) {
      Adam.State state = adam.of(layer);
      tape.add(
          () -> {
            float[] back = new float[active.length];
            for (int i = 0; i < layer.rows.length; i++) {
              Floats.add(state.gradient(i), scores.gradient[i], active);
              Floats.add(back, scores.gradient[i], layer.rows[i]);
            }
            for (int j = 0; j < back.length; j++) {
              hidden.gradient[j] += back[j] * active[j] / (active[j] + Float.MIN_NORMAL);
            }
          });
    }
    return scores;
  }

  /** In training, zeroes a quarter of the values and scales the rest up. */
  public Activation dropout(Activation input) {
    if (random == null) {
      return input;
    }
    float[] mask = new float[input.value.length];
    Activation output = node(new float[mask.length]);
    long bits = 0;
    for (int j = 0; j < mask.length; j++) {
      bits = j % (Long.SIZE / 2) == 0 ? random.nextLong() : bits >>> 2;
      // One if either of two random bits is.
      mask[j] = ((bits | bits >>> 1) & 1) * (4f / 3);
      output.value[j] = mask[j] * input.value[j];
    }
    tape.add(
        () -> {
          for (int j = 0; j < mask.length; j++) {
            input.gradient[j] += mask[j] * output.gradient[j];
          }
        });
    return output;
  }

  /** The cell before the first step of a recurrent layer. */
  public Cell start(Matrix layer) {
    int size = layer.width() / Lstm.GATES;
    return new Cell(node(new float[size]), node(new float[size]));
  }

  /** One step of an {@link Lstm}. */
  public Cell step(Matrix layer, Cell before, Activation input) {
    Cell after = start(layer);
    Lstm step = new Lstm(affine(layer, join(input, before.output)), before.memory, after);
    if (adam != null) {
      tape.add(step::backward);
    }
    return after;
  }
}
