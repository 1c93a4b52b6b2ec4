package org.kakari.analysis;

import org.jspecify.annotations.Nullable;

/**
 * How an argument was found.
 *
 * @param origin where it comes from
 * @param probability how sure the model that found it is; 1 for a treebank's annotation
 * @param antecedent its phrase, if that is in another sentence of the document
 */
public record Finding(Origin origin, double probability, @Nullable Antecedent antecedent) {
  /** A finding that points into no other sentence. */
  public Finding(Origin origin, double probability) {
    this(origin, probability, null);
  }
}
