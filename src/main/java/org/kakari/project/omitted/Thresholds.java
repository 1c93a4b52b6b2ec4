package org.kakari.project.omitted;

import org.kakari.analysis.Origin;

/**
 * The least probability at which a filler is given, by where it stands. F1 is highest well below
 * one half, since a slot that is left empty is a sure miss.
 */
public record Thresholds(double sentence, double document, double exophora) {
  /** Where tuning starts. */
  public static final Thresholds START = new Thresholds(0.25, 0.25, 0.3);

  /** A linked phrase that the case model passed over must be likelier than not. */
  private static final double LINKED = 0.5;

  /** The threshold for one kind of filler. */
  public double of(Origin origin) {
    return switch (origin) {
      case SENTENCE -> sentence;
      case DOCUMENT -> document;
      case EXOPHORA -> exophora;
      default -> LINKED;
    };
  }

  /** These thresholds with one changed. */
  public Thresholds with(Origin origin, double value) {
    return new Thresholds(
        origin == Origin.SENTENCE ? value : sentence,
        origin == Origin.DOCUMENT ? value : document,
        origin == Origin.EXOPHORA ? value : exophora);
  }
}
