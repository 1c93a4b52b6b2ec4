package org.kakari.learn.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Adam (Kingma and Ba 2015) over minibatches. A row that a batch does not touch stays as it is, so
 * large embedding tables cost little.
 */
final class Adam {
  private static final float MOMENTUM = 0.9f;
  private static final float MEMORY = 0.995f;

  /** Also keeps the averages of rows whose gradient dies away out of the slow subnormal range. */
  private static final float EPSILON = 1e-6f;

  private final Map<Matrix, State> states = new LinkedHashMap<>();
  private final double decay;
  private int steps;

  /** Shrinks each touched row by {@code decay} times the step size, as AdamW does. */
  Adam(double decay) {
    this.decay = decay;
  }

  State of(Matrix matrix) {
    return states.computeIfAbsent(matrix, State::new);
  }

  /** Moves the weights against the gradients gathered since the last step. */
  void step(double rate) {
    steps++;
    double corrected =
        rate * Math.sqrt(1 - Math.pow(MEMORY, steps)) / (1 - Math.pow(MOMENTUM, steps));
    states.values().forEach(state -> state.step((float) corrected, (float) (1 - rate * decay)));
  }

  /** One matrix's gradient and running averages. */
  static final class State {
    private final float[][] rows;
    private final float[][] gradients;
    private final float[][] means;
    private final float[][] squares;
    private final BitSet touched = new BitSet();

    /** Outer products that wait for the step, which adds many at once. */
    private final List<float[]> inputs = new ArrayList<>();

    private final List<float[]> derivatives = new ArrayList<>();
    private float[][] columns = new float[0][];
    private boolean stale = true;

    private State(Matrix matrix) {
      rows = matrix.rows;
      gradients = new float[rows.length][matrix.width()];
      means = new float[rows.length][matrix.width()];
      squares = new float[rows.length][matrix.width()];
    }

    /** A row's gradient, to be added to. */
    float[] gradient(int row) {
      touched.set(row);
      return gradients[row];
    }

    /** Notes one use as a layer, and adds the derivative by its input. */
    void backward(Activation input, float[] derivative) {
      inputs.add(input.value);
      derivatives.add(derivative);
      Floats.add(gradient(rows.length - 1), 1, derivative);
      if (stale) {
        transpose();
      }
      Floats.addRows(input.gradient, derivative, columns, columns.length);
    }

    private void transpose() {
      columns = columns.length > 0 ? columns : new float[rows[0].length][rows.length - 1];
      for (int j = 0; j < columns.length; j++) {
        for (int i = 0; i < rows.length - 1; i++) {
          columns[j][i] = rows[i][j];
        }
      }
      stale = false;
    }

    /** Adds the waiting products to the gradient. */
    void gather() {
      float[][] waiting = derivatives.toArray(float[][]::new);
      float[][] uses = inputs.toArray(float[][]::new);
      float[] coefficients = new float[waiting.length];
      for (int row = 0; waiting.length > 0 && row < rows.length - 1; row++) {
        for (int use = 0; use < uses.length; use++) {
          coefficients[use] = uses[use][row];
        }
        Floats.addRows(gradient(row), coefficients, waiting, waiting.length);
      }
      inputs.clear();
      derivatives.clear();
    }

    private void step(float rate, float keep) {
      gather();
      for (int row = touched.nextSetBit(0); row >= 0; row = touched.nextSetBit(row + 1)) {
        average(gradients[row], means[row], squares[row]);
        move(rows[row], means[row], squares[row], rate, keep);
        Arrays.fill(gradients[row], 0);
      }
      touched.clear();
      stale = true;
    }

    private static void average(float[] gradient, float[] mean, float[] square) {
      for (int j = 0; j < mean.length; j++) {
        mean[j] = MOMENTUM * mean[j] + (1 - MOMENTUM) * gradient[j] + EPSILON * EPSILON;
      }
      for (int j = 0; j < square.length; j++) {
        square[j] =
            MEMORY * square[j] + (1 - MEMORY) * gradient[j] * gradient[j] + EPSILON * EPSILON;
      }
    }

    private static void move(float[] row, float[] mean, float[] square, float rate, float keep) {
      for (int j = 0; j < row.length; j++) {
        row[j] = keep * row[j] - rate * mean[j] / (float) Math.sqrt(square[j]);
      }
    }
  }
}
