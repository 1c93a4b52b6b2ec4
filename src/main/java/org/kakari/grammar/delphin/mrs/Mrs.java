package org.kakari.grammar.delphin.mrs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Minimal Recursion Semantics (Copestake et al. 2005).
 *
 * @param icons the individual constraints, or null if the grammar has none
 */
public record Mrs(
    @Nullable Variable top,
    @Nullable Variable index,
    List<Predication> predications,
    List<Constraint> hcons,
    @Nullable List<Constraint> icons) {

  /** A variable, such as {@code x3}. Its number identifies it within one MRS. */
  public record Variable(String sort, int number, Map<String, String> properties) {
    /** Returns the sort and the number. */
    public String name() {
      return sort + number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable that && number == that.number;
    }

    @Override
    public int hashCode() {
      return number;
    }
  }

  /** The characters that a predication comes from, in code points. */
  public record Span(int begin, int end) {
    @Override
    public String toString() {
      return "<" + begin + ":" + end + ">";
    }
  }

  /**
   * An elementary predication.
   *
   * @param predicate as the grammar spells it
   * @param quoted whether the predicate is a string and not a type
   * @param constants the roles whose values are strings, such as CARG
   */
  public record Predication(
      String predicate,
      boolean quoted,
      Span span,
      Variable label,
      Map<String, Variable> arguments,
      Map<String, String> constants) {

    /** Returns the predicate in lower case and without {@code _rel}. */
    public String symbol() {
      String symbol = predicate.toLowerCase(Locale.ROOT);
      return symbol.endsWith("_rel") ? symbol.substring(0, symbol.length() - 4) : symbol;
    }

    /** Returns the letter in a name like {@code _lemma_v_sense}, or else the empty string. */
    public String partOfSpeech() {
      int start = predicate.startsWith("_") ? predicate.indexOf('_', 1) + 1 : 0;
      int end = predicate.indexOf('_', start);
      String part =
          start == 0 ? "" : predicate.substring(start, end < 0 ? predicate.length() : end);
      return part.length() == 1 ? part : "";
    }

    /** Tells whether it binds its ARG0. */
    public boolean isQuantifier() {
      return arguments.containsKey("RSTR");
    }
  }

  /** A handle constraint such as {@code h0 qeq h1}, or an individual constraint. */
  public record Constraint(Variable left, String relation, Variable right) {}
}
