package org.kakari.pipeline;

import org.kakari.analysis.KakariException;

/** How much time a pipeline spends on accuracy. */
public enum Effort {
  FAST,
  DEFAULT,
  /** The encoder advises every stage. */
  ACCURATE;

  /** The effort that two flags ask for. */
  public static Effort of(boolean fast, boolean accurate) {
    if (fast && accurate) {
      throw new KakariException("choose either fast or accurate, not both");
    }
    return fast ? FAST : accurate ? ACCURATE : DEFAULT;
  }
}
