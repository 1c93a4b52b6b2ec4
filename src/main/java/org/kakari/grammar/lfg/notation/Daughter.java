package org.kakari.grammar.lfg.notation;

/** A category on the right side of a rule, or the empty string, with its annotation. */
public record Daughter(String category, Formula annotation) {
  /** Whether this is the empty string, which has no category. */
  public boolean isEmpty() {
    return category.isEmpty();
  }
}
