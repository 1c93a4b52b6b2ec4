package org.kakari.grammar.lfg.notation;

import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;

/**
 * Bounds what one statement may grow to, so that a faulty grammar is refused at once and does not
 * exhaust the stack or the heap. One object serves a statement and all that it calls.
 */
final class StatementLimits {
  private static final int DEEPEST = 200;
  private static final int MOST_TOKENS = 200_000;
  private static final int MOST_SCHEMATA = 10_000;

  /** The solver recurses once for each schema that it has satisfied. */
  private static final int MOST_CONJUNCTS = 250;

  private static final int MOST_LABELS = 1000;

  private int depth;
  private long tokens;

  /** Reads a part that starts at a token and may hold further parts. */
  <T> T nested(XleToken start, Supplier<T> part) {
    if (++depth > DEEPEST) {
      throw start.error("brackets, negations and calls nest more than " + DEEPEST + " deep");
    }
    T read = part.get();
    depth--;
    return read;
  }

  /** Counts the tokens that a call is about to give. */
  void expand(XleToken call, long size) {
    tokens += size;
    if (tokens > MOST_TOKENS) {
      throw call.error(
          "with this call of %s, one statement expands to more than %s tokens"
              .formatted(call.text(), MOST_TOKENS));
    }
  }

  static Formula bounded(Formula formula, XleToken start) {
    requireSchemata(schemata(formula, Long::sum), start);
    if (schemata(formula, Math::max) > MOST_CONJUNCTS) {
      throw start.error("more than " + MOST_CONJUNCTS + " equations must hold here together");
    }
    return formula;
  }

  static void requireSchemata(long count, XleToken start) {
    if (count > MOST_SCHEMATA) {
      throw start.error("this description expands to more than " + MOST_SCHEMATA + " equations");
    }
  }

  private static long schemata(Formula formula, LongBinaryOperator ofDisjuncts) {
    long count = 0;
    if (formula instanceof Formula.All all) {
      for (Formula part : all.parts()) {
        count += schemata(part, ofDisjuncts);
      }
    } else if (formula instanceof Formula.Any any) {
      for (Formula part : any.parts()) {
        count = ofDisjuncts.applyAsLong(count, schemata(part, ofDisjuncts));
      }
    }
    return Math.max(1, count);
  }

  static Regex bounded(Regex expression, XleToken start) {
    if (expression.labels() > MOST_LABELS) {
      throw start.error(
          "this rule or path expands to more than " + MOST_LABELS + " categories or attributes");
    }
    return expression;
  }
}
