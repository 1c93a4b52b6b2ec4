package org.kakari.forest;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.lattice.Lattice;

/** The third stage: a model that orders a forest's derivations. Shared between threads. */
public interface Ranker {
  /** The best {@code count} derivations, or all if there are fewer. */
  Ranking rank(Lattice lattice, Forest forest, int count);

  /** The same ranker with a second opinion on each dependency, or null if it can take none. */
  default @Nullable Ranker advisedBy(ArcAdviser adviser) {
    return null;
  }

  /**
   * How likely each head of each bunsetsu is in a forest that holds a parse. By default that is
   * summed over the best derivations, and no feature is named.
   *
   * @param count how many derivations to sum at least, if the sum cannot be exact
   */
  default Odds odds(Grammar grammar, Lattice lattice, Forest forest, int count) {
    Ranking best = rank(lattice, forest, Math.max(count, Odds.USUAL_PARSES));
    return Odds.among(grammar, lattice, forest, best.derivations(), (winner, rival) -> Map.of());
  }
}
