package org.kakari.acquire;

import java.io.Serializable;
import org.kakari.analysis.Analysis;
import org.kakari.pipeline.DocumentStream;

/** A parser that threads can share and that can travel to another JVM. */
public interface SentenceParser extends Serializable {
  /** Loads the models, so that a fault in them is not taken for one in a sentence. */
  void load();

  /** Parses one sentence. */
  Analysis parse(String sentence);

  /** A new stream that adds the document layers to what {@link #parse} gave. */
  default DocumentStream documents() {
    return DocumentStream.plain();
  }

  /** Whether it finds named entities. */
  default boolean entities() {
    return false;
  }

  /** Whether it finds omitted arguments. */
  default boolean omitted() {
    return false;
  }

  /** Tells apart parsers whose results may differ. */
  String name();
}
