package org.kakari.grammar.delphin.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.kakari.grammar.delphin.sense.PatternMatch;
import org.kakari.grammar.delphin.sense.ValencyDictionary;
import org.kakari.learn.Keys;

/** Table 5: how well a case frame fits the valency dictionary, in bins of Zero, Low, Med, High. */
final class ValencyFeatures {
  private static final int WITH_PATTERN = 31;
  private static final int WITH_PREDICATE = 32;
  private static final int BY_SLOT = 33;

  private ValencyFeatures() {}

  static void of(
      Part.CaseFrame frame, ValencyDictionary valency, Senses senses, LongConsumer keys) {
    List<PatternMatch.Filler> fillers = new ArrayList<>();
    for (Part.Argument argument : frame.arguments()) {
      Part.Concept filler = argument.filler();
      fillers.add(new PatternMatch.Filler(argument.role(), filler.lemma(), senses.lineage(filler)));
    }
    PatternMatch match =
        PatternMatch.best(valency, frame.head().lemma(), frame.transitive(), fillers);
    if (match == null) {
      return;
    }
    long pattern = Keys.of(match.pattern().id());
    long predicate = Keys.of(frame.head().predicate());
    int total = bin(match.score(), 130, 260);
    int filled = bin((double) match.filled() / match.slots().size(), 0.5, 1);
    keys.accept(Keys.of(WITH_PATTERN, 0, total));
    keys.accept(Keys.of(WITH_PATTERN, 1, pattern, total));
    keys.accept(Keys.of(WITH_PATTERN, 2, match.filled()));
    keys.accept(Keys.of(WITH_PATTERN, 3, filled));
    keys.accept(Keys.of(WITH_PATTERN, 4, pattern, filled));
    keys.accept(Keys.of(WITH_PREDICATE, 1, predicate, total));
    keys.accept(Keys.of(WITH_PREDICATE, 4, predicate, filled));
    for (PatternMatch.SlotMatch slot : match.slots()) {
      long kind = Keys.of(slot.kind().name());
      keys.accept(Keys.of(BY_SLOT, Keys.of(slot.role()), kind, bin(slot.score(), 70, 90)));
      keys.accept(Keys.of(BY_SLOT, 7, kind));
    }
  }

  private static int bin(double score, double medium, double high) {
    return score == 0 ? 0 : score < medium ? 1 : score < high ? 2 : 3;
  }
}
