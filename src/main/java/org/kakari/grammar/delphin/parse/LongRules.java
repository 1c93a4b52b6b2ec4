package org.kakari.grammar.delphin.parse;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kakari.forest.sign.Rule;
import org.kakari.forest.sign.SignTable;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.QuickCheck;
import org.kakari.unify.Unifier;

/**
 * Applies rules of three or more daughters in a binary chart, from the left, for one sentence.
 *
 * <p>A row of signs that some rule can begin with is a <em>prefix</em>. The chart holds it as it
 * would a sign, but under a negative number, and its edges have {@link Syntax#prefixSymbol}.
 */
final class LongRules {
  private static final int[] NOTHING = {};
  private static final int BYTES_PER_RESULT = 100;

  /** A rule that takes a prefix, and the quick-check vector of the daughter that it wants next. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Active(int symbol, int[] demand) {}

  private record Prefix(List<FeatureStructure> signs, List<Active> rules) {}

  private final Syntax syntax;
  private final SignTable table;
  private final QuickCheck quickCheck;
  private final Unifier unifier;
  private final Prefix empty;
  private final List<Prefix> prefixes = new ArrayList<>();

  /** By sign, the prefix that holds just that sign. */
  private final Int2ObjectMap<Prefix> openings = new Int2ObjectOpenHashMap<>();

  private final Long2ObjectMap<int[]> results = new Long2ObjectOpenHashMap<>();
  private long unifications;
  private long bytes;

  LongRules(Syntax syntax, SignTable table) {
    this.syntax = syntax;
    this.table = table;
    this.quickCheck = syntax.phrasal.quickCheck();
    this.unifier = new Unifier(syntax.phrasal.signature());
    this.empty =
        prefix(
            List.of(),
            IntStream.range(0, syntax.rules.size())
                .filter(symbol -> syntax.rules.get(symbol).arity() > 2)
                .toArray());
  }

  static boolean isPrefix(int number) {
    return number < 0;
  }

  /** Returns pairs of a symbol and what it makes of a sign or prefix and the sign after it. */
  int[] binary(int left, int right) {
    if (empty.rules().isEmpty()) {
      return NOTHING;
    }
    Prefix before = isPrefix(left) ? prefixes.get(~left) : opening(left);
    if (before.rules().isEmpty()) {
      return NOTHING;
    }
    long pair = ((long) left << Integer.SIZE) | right;
    return results.computeIfAbsent(pair, unused -> extend(before, table.sign(right)));
  }

  private Prefix opening(int number) {
    FeatureStructure sign = table.sign(number);
    return openings.computeIfAbsent(number, unused -> prefix(List.of(sign), takers(empty, sign)));
  }

  private int[] extend(Prefix before, FeatureStructure next) {
    List<FeatureStructure> signs = new ArrayList<>(before.signs());
    signs.add(next);
    IntArrayList made = new IntArrayList();
    IntArrayList unfinished = new IntArrayList();
    for (int symbol : takers(before, next)) {
      Rule rule = syntax.rules.get(symbol);
      if (rule.arity() > signs.size()) {
        unfinished.add(symbol);
        continue;
      }
      unifications++;
      FeatureStructure mother =
          rule.apply(unifier, syntax.phrasal.restrictor(), signs.toArray(FeatureStructure[]::new));
      if (mother != null) {
        made.add(symbol);
        made.add(table.intern(mother));
      }
    }
    Prefix longer = prefix(signs, unfinished.toIntArray());
    if (!longer.rules().isEmpty()) {
      made.add(syntax.prefixSymbol());
      made.add(~prefixes.size());
      prefixes.add(longer);
    }
    bytes += BYTES_PER_RESULT;
    return made.toIntArray();
  }

  /** The rules of a prefix whose next daughter passes the quick check against a sign. */
  private int[] takers(Prefix prefix, FeatureStructure sign) {
    unifier.reset();
    int[] vector = quickCheck.vector(unifier, unifier.add(sign));
    return prefix.rules().stream()
        .filter(rule -> quickCheck.compatible(rule.demand(), vector))
        .mapToInt(Active::symbol)
        .toArray();
  }

  /** Keeps those of the rules that unify with the signs as their first daughters. */
  private Prefix prefix(List<FeatureStructure> signs, int[] symbols) {
    List<Active> rules = new ArrayList<>();
    for (int symbol : symbols) {
      Rule rule = syntax.rules.get(symbol);
      unifications++;
      unifier.reset();
      int mother = unifier.add(rule.structure());
      boolean fits = true;
      for (int i = 0; fits && i < signs.size(); i++) {
        fits = unifier.unify(mother + rule.daughter(i), unifier.add(signs.get(i)));
      }
      if (fits) {
        int[] demand = quickCheck.vector(unifier, mother + rule.daughter(signs.size()));
        bytes += BYTES_PER_RESULT + (long) Integer.BYTES * demand.length;
        rules.add(new Active(symbol, demand));
      }
    }
    return new Prefix(signs, rules);
  }

  long unifications() {
    return unifications;
  }

  long bytes() {
    return bytes;
  }
}
