package org.kakari.grammar.delphin.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.kakari.forest.Forest;
import org.kakari.forest.sign.Rule;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/** Counts the derivations of a forest that still hold once the restricted features are back. */
final class ReadingCounter {
  private final TokenisedSentence sentence;
  private final Forest forest;
  private final Syntax syntax;
  private final Unifier unifier;
  private final List<List<FeatureStructure>> signs = new ArrayList<>();
  private long bytes;
  private long steps;
  private long readings;

  private ReadingCounter(TokenisedSentence sentence, Forest forest) {
    this.sentence = sentence;
    this.forest = forest;
    this.syntax = sentence.grammar().syntax;
    this.unifier = sentence.unifier();
  }

  /** Returns nothing if the count would pass the sentence's limits. */
  static OptionalLong count(TokenisedSentence sentence, Forest forest) {
    try {
      return OptionalLong.of(new ReadingCounter(sentence, forest).count());
    } catch (ChartRules.LimitReached e) {
      return OptionalLong.empty();
    }
  }

  private long count() {
    for (int node = 0; node < forest.nodes(); node++) {
      List<FeatureStructure> found = new ArrayList<>();
      for (int edge = forest.firstEdge()[node]; edge < forest.firstEdge()[node + 1]; edge++) {
        unpack(edge, sign -> keep(sign, found));
      }
      signs.add(found);
    }
    return readings;
  }

  private void keep(FeatureStructure sign, List<FeatureStructure> found) {
    bytes += (long) Integer.BYTES * sign.size();
    if (bytes > sentence.grammar().limits.bytes()) {
      throw new ChartRules.LimitReached();
    }
    found.add(sign);
  }

  private void unpack(int edge, Consumer<FeatureStructure> results) {
    int symbol = forest.rule()[edge];
    if (forest.left()[edge] == Forest.NONE) {
      FeatureStructure sign = sentence.sign(sentence.lexeme(symbol));
      if (sign != null) {
        results.accept(sign);
      }
    } else if (symbol == Forest.ROOT) {
      for (FeatureStructure top : signs.get(forest.left()[edge])) {
        readings += syntax.phrasal.rootOf(unifier, top) >= 0 ? 1 : 0;
      }
    } else if (symbol != syntax.prefixSymbol()) {
      Rule rule = syntax.rules.get(symbol);
      FeatureStructure[] row = new FeatureStructure[rule.arity()];
      fill(row, row.length, edge, () -> apply(rule, row, results));
    }
  }

  /** Fills the first places of a row with the signs under an edge, in every way. */
  private void fill(FeatureStructure[] row, int places, int edge, Runnable action) {
    int left = forest.left()[edge];
    for (FeatureStructure last : signs.get(places == 1 ? left : forest.right()[edge])) {
      row[places - 1] = last;
      if (places == 1) {
        action.run();
      } else if (places == 2) {
        fill(row, 1, edge, action);
      } else {
        for (int way = forest.firstEdge()[left]; way < forest.firstEdge()[left + 1]; way++) {
          fill(row, places - 1, way, action);
        }
      }
    }
  }

  private void apply(Rule rule, FeatureStructure[] daughters, Consumer<FeatureStructure> results) {
    steps += SentenceLimits.UNIFICATION;
    if (steps > sentence.grammar().limits.steps()) {
      throw new ChartRules.LimitReached();
    }
    FeatureStructure mother = rule.apply(unifier, syntax.wholeSigns(), daughters);
    if (mother != null) {
      results.accept(mother);
    }
  }
}
