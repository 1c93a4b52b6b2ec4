package org.kakari.uima.eval;

import org.apache.uima.jcas.JCas;

/** One way to compare two views of a document. */
interface Measure {
  /** Adds the counts of each of the gold view's sentences. */
  void score(JCas gold, JCas system, Tally tally);

  /** The measure that a layer specification such as {@code POS/coarseValue} asks for. */
  static Measure of(String layer) {
    return switch (layer) {
      case "Bunsetsu" -> new BunsetsuMeasure();
      case "Dependency" -> new AttachmentMeasure();
      case "NamedEntity" -> new EntityMeasure();
      default -> new SpanMeasure(layer);
    };
  }
}
