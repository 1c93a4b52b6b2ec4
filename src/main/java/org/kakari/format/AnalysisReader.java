package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;

/**
 * Streams annotated sentences. A level that the input lacks is an empty list: JUMAN has no
 * bunsetsu, and CaboCha no base phrases. A sentence without an identifier has an empty one.
 */
@FunctionalInterface
public interface AnalysisReader {
  /** The next sentence, or null after the last. */
  @Nullable Analysis read();

  /** Whether the input marks the sentence last read as the first of a document or paragraph. */
  default boolean opensDocument() {
    return false;
  }

  /** The sentences not yet read. */
  default List<Analysis> readAll() {
    List<Analysis> sentences = new ArrayList<>();
    for (Analysis next = read(); next != null; next = read()) {
      sentences.add(next);
    }
    return sentences;
  }
}
