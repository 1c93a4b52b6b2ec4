package org.kakari.analysis;

import java.util.List;

/**
 * A predicate with its arguments.
 *
 * @param phrase the index of its base phrase
 * @param lemma its lemma
 * @param arguments its arguments
 */
public record Predicate(int phrase, String lemma, List<Argument> arguments) {
  /** Copies the list. */
  public Predicate {
    arguments = List.copyOf(arguments);
  }
}
