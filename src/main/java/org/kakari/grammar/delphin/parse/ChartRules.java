package org.kakari.grammar.delphin.parse;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.kakari.forest.Chart;
import org.kakari.forest.sign.SignTable;
import org.kakari.unify.FeatureStructure;

/**
 * The phrase rules for one sentence, within its limits.
 *
 * <p>A sign's number here also says whether its item touches either end of the sentence, which is
 * how spanning-only rules know their place.
 */
final class ChartRules implements Chart.Rules {
  private static final int INITIAL = 1;
  private static final int FINAL = 2;
  private static final int SPANNING = INITIAL | FINAL;
  private static final int FLAG_BITS = 2;
  private static final int[] NOTHING = {};

  /** Abandons a chart that has passed its limits. */
  static final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LimitReached() {
      super(null, null, false, false);
    }
  }

  private final Syntax syntax;
  private final SentenceLimits limits;

  /** Not shared with other sentences: they have few signs in common, and would move the limits. */
  private final SignTable table;

  private final LongRules longRules;
  private long pairs;

  ChartRules(Syntax syntax, SentenceLimits limits) {
    this.syntax = syntax;
    this.limits = limits;
    this.table = new SignTable(syntax.phrasal, List.of());
    this.longRules = new LongRules(syntax, table);
  }

  int intern(FeatureStructure sign, boolean initial, boolean last) {
    return (table.intern(sign) << FLAG_BITS) | (initial ? INITIAL : 0) | (last ? FINAL : 0);
  }

  @Override
  public int[] unary(int sign) {
    return LongRules.isPrefix(sign)
        ? NOTHING
        : place(table.unary(sign >> FLAG_BITS), sign & SPANNING);
  }

  @Override
  public int[] binary(int left, int right) {
    if (LongRules.isPrefix(right)) {
      return place(NOTHING, 0);
    }
    int first = left >> FLAG_BITS;
    int second = right >> FLAG_BITS;
    int[] results = LongRules.isPrefix(first) ? NOTHING : table.binary(first, second);
    int[] more = longRules.binary(first, second);
    if (more.length > 0) {
      results = ArrayUtils.addAll(results, more);
    }
    return place(results, (left & INITIAL) | (right & FINAL));
  }

  private int[] place(int[] results, int flags) {
    long steps =
        ++pairs + SentenceLimits.UNIFICATION * (table.unifications() + longRules.unifications());
    if (steps > limits.steps() || table.bytes() + longRules.bytes() > limits.bytes()) {
      throw new LimitReached();
    }
    if (results.length == 0) {
      return results;
    }
    int[] placed = new int[results.length];
    int size = 0;
    for (int i = 0; i < results.length; i += 2) {
      if (flags == SPANNING || !syntax.spanningOnly.get(results[i])) {
        placed[size++] = results[i];
        placed[size++] = (results[i + 1] << FLAG_BITS) | flags;
      }
    }
    return size == placed.length ? placed : Arrays.copyOf(placed, size);
  }

  @Override
  public boolean isRoot(int sign) {
    return !LongRules.isPrefix(sign) && table.isRoot(sign >> FLAG_BITS);
  }

  @Override
  public int label(int sign) {
    return LongRules.isPrefix(sign) ? 0 : table.label(sign >> FLAG_BITS);
  }
}
