package org.kakari.learn.neural;

/** A vector that a {@link Graph} computed. */
public final class Activation {
  final float[] value;

  /** The loss's derivative by each value; empty outside training. */
  final float[] gradient;

  Activation(float[] value, float[] gradient) {
    this.value = value;
    this.gradient = gradient;
  }

  /** One of its values. */
  public float get(int index) {
    return value[index];
  }
}
