package org.kakari.grammar.lfg.solve;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A symbol or a semantic form.
 *
 * @param name its name, which is empty for a semantic form that packing has made anonymous
 * @param kind whether two uses of it can be one
 * @param governed the functions that a semantic form governs, unless packing has dropped them
 */
public record Value(String name, Kind kind, @Nullable Set<String> governed) {
  /** Only plain symbols unify with other uses of themselves. */
  public enum Kind {
    SYMBOL,
    INSTANTIATED,
    SEMANTIC_FORM
  }

  static final Value ANY_FORM = new Value("", Kind.SEMANTIC_FORM, null);

  static Value symbol(String name) {
    return new Value(name, Kind.SYMBOL, null);
  }
}
