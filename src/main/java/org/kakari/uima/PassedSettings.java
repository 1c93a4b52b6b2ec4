package org.kakari.uima;

import org.jspecify.annotations.Nullable;
import org.kakari.pipeline.Effort;
import org.kakari.type.StageResult;

/** The settings that pass from one engine to the next with each sentence. */
record PassedSettings(@Nullable String grammar, @Nullable String model, Effort effort) {
  static final PassedSettings DEFAULT = new PassedSettings(null, null, Effort.DEFAULT);

  static PassedSettings of(StageResult result) {
    return new PassedSettings(
        result.getGrammar(), result.getModel(), Effort.of(result.getFast(), result.getAccurate()));
  }

  PassedSettings withGrammar(String resolved) {
    return new PassedSettings(resolved, model, effort);
  }

  /** Records these settings on a result, and indexes it. */
  void publish(StageResult result) {
    result.setGrammar(grammar);
    result.setModel(model);
    result.setFast(effort == Effort.FAST);
    result.setAccurate(effort == Effort.ACCURATE);
    result.addToIndexes();
  }
}
