package org.kakari.analysis;

import java.util.List;

/**
 * Sentences that belong together, such as a paragraph or a table row. An argument points only into
 * its own document.
 *
 * @param sentences their analyses, in order
 */
public record Document(List<Analysis> sentences) {
  /** Copies the list. */
  public Document {
    sentences = List.copyOf(sentences);
  }

  /** The sentence that holds an antecedent, given the index of the one that points to it. */
  public Analysis sentenceOf(Antecedent antecedent, int from) {
    return sentences.get(from - antecedent.back());
  }
}
