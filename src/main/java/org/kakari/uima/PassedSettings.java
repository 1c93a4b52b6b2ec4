package org.kakari.uima;

import org.jspecify.annotations.Nullable;
import org.kakari.type.StageResult;

/** The settings that pass from one engine to the next with each sentence. */
record PassedSettings(@Nullable String grammar, @Nullable String model, boolean fast) {
  static final PassedSettings DEFAULT = new PassedSettings(null, null, false);

  static PassedSettings of(StageResult result) {
    return new PassedSettings(result.getGrammar(), result.getModel(), result.getFast());
  }

  PassedSettings withGrammar(String resolved) {
    return new PassedSettings(resolved, model, fast);
  }

  /** Records these settings on a result, and indexes it. */
  void publish(StageResult result) {
    result.setGrammar(grammar);
    result.setModel(model);
    result.setFast(fast);
    result.addToIndexes();
  }
}
