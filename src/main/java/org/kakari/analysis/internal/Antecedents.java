package org.kakari.analysis.internal;

import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;

/** Points into other sentences. */
public final class Antecedents {
  private Antecedents() {}

  /** A base phrase, with its head word, of the sentence that stands so many back. */
  public static Antecedent of(Analysis sentence, int back, int phrase, Word head) {
    Chunk chunk = sentence.phrases().get(phrase);
    return new Antecedent(
        back,
        sentence.id(),
        sentence.text(),
        phrase,
        sentence.words().get(chunk.from()).begin(),
        sentence.words().get(chunk.to() - 1).end(),
        head.surface());
  }
}
