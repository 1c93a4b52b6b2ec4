package org.kakari.uima.internal;

import org.apache.uima.jcas.tcas.Annotation;
import org.kakari.analysis.KakariException;

/** Refuses stage annotations that an edited file or another engine left inconsistent. */
final class Damage {
  private Damage() {}

  static void unless(boolean sound, Annotation annotation, String fault) {
    if (!sound) {
      throw new KakariException(
          "the %s at %d-%d is damaged: %s"
              .formatted(
                  annotation.getType().getShortName(),
                  annotation.getBegin(),
                  annotation.getEnd(),
                  fault));
    }
  }
}
