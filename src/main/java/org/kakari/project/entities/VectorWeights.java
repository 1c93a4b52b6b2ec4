package org.kakari.project.entities;

import static org.kakari.project.entities.EntityFeatures.WIDTH;
import static org.kakari.project.entities.EntityFeatures.factor;

import org.kakari.learn.AdaGrad;

/**
 * A linear map from a word's vector to the factors of five parts: its own three, the part that
 * opens a span just after it, and the part that closes one just before it.
 */
final class VectorWeights {
  private static final int OWN = EntityFeatures.PLACES * WIDTH;
  private static final int OUTPUTS = OWN + 2 * WIDTH;

  /** The value of one step of a component. */
  private static final float UNIT = 0.15f;

  private final LemmaVectors vectors;
  private final float[] weights;

  /** Reads the weights, of some {@link #size}, as they are at each call. */
  VectorWeights(LemmaVectors vectors, float[] weights) {
    if (weights.length != size(vectors)) {
      throw new IllegalArgumentException("the weights do not fit the vectors");
    }
    this.vectors = vectors;
    this.weights = weights;
  }

  static int size(LemmaVectors vectors) {
    return vectors.dimension() * OUTPUTS;
  }

  /** Adds each word's share to the factors' scores. */
  void addTo(double[] factors, EntityWord[] words) {
    for (int at = 0; at < words.length; at++) {
      int row = words[at].vector();
      if (row < 0) {
        continue;
      }
      float[] sums = new float[OUTPUTS];
      for (int component = 0; component < vectors.dimension(); component++) {
        int value = vectors.get(row, component);
        for (int output = 0; value != 0 && output < OUTPUTS; output++) {
          sums[output] += value * weights[component * OUTPUTS + output];
        }
      }
      for (int output = 0; output < OUTPUTS; output++) {
        int factor = target(at, output, words.length);
        if (factor >= 0) {
          factors[factor] += UNIT * sums[output];
        }
      }
    }
  }

  /** Moves the optimiser's weights against the derivatives by factor. */
  void update(AdaGrad optimiser, double[] gradient, EntityWord[] words) {
    for (int at = 0; at < words.length; at++) {
      int row = words[at].vector();
      for (int output = 0; row >= 0 && output < OUTPUTS; output++) {
        int factor = target(at, output, words.length);
        if (factor >= 0 && Math.abs(gradient[factor]) > 10 * AdaGrad.NEGLIGIBLE) {
          for (int component = 0; component < vectors.dimension(); component++) {
            double derivative = UNIT * vectors.get(row, component) * gradient[factor];
            optimiser.update(component * OUTPUTS + output, derivative);
          }
        }
      }
    }
  }

  /** The factor that one of a word's outputs goes to, or -1 beyond the sentence. */
  private static int target(int word, int output, int words) {
    if (output < OWN) {
      return factor(word, 0) + output;
    } else if (output < OWN + WIDTH) {
      return word + 1 < words ? factor(word + 1, EntityFeatures.FIRST) + output % WIDTH : -1;
    }
    return word > 0 ? factor(word - 1, EntityFeatures.LAST) + output % WIDTH : -1;
  }
}
