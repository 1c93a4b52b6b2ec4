package org.kakari.forest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.kakari.analysis.Chunk;
import org.kakari.lattice.Lattice;

/**
 * A ranker's probabilities of each bunsetsu's heads, with its reasons.
 *
 * @param heads the probability of each choice of a head
 * @param summed the derivations that were summed, or none if the sum is over the whole forest
 * @param likeliestWith gives the best derivation that makes one of those choices
 * @param margins says why one derivation beats another
 */
public record Odds(
    Map<Choice, Double> heads,
    List<Derivation> summed,
    Function<Choice, Derivation> likeliestWith,
    Margins margins) {

  /** More would widen the beam of a DELPH-IN grammar's ranker, and so change its probabilities. */
  public static final int USUAL_PARSES = 40;

  /**
   * A bunsetsu and its head, each by the offset at which it ends, so that derivations with
   * different words can be compared.
   */
  public record Choice(int dependent, int head) {
    /** The head of a bunsetsu that depends on none. */
    public static final int ROOT = -1;

    /** The choice that a reading makes for one of its bunsetsu. */
    public static Choice of(Reading reading, Chunk bunsetsu) {
      int head = bunsetsu.head();
      return new Choice(
          end(reading, bunsetsu), head < 0 ? ROOT : end(reading, reading.bunsetsu().get(head)));
    }

    private static int end(Reading reading, Chunk bunsetsu) {
      return reading.words().get(bunsetsu.to() - 1).end();
    }
  }

  /** Compares two derivations. */
  public interface Margins {
    /**
     * By name, how much more each feature or other evidence gives the winner. The sum is the
     * logarithm of the ratio of their probabilities. Empty if the ranker names nothing.
     */
    Map<String, Double> between(Derivation winner, Derivation rival);
  }

  /** The odds within a list of the best derivations. */
  public static Odds among(
      Grammar grammar, Lattice lattice, Forest forest, List<Derivation> best, Margins margins) {
    Map<Choice, Double> heads = new HashMap<>();
    Map<Choice, Derivation> likeliest = new HashMap<>();
    for (Derivation derivation : best) {
      Reading reading = grammar.read(lattice, forest, derivation.tree(), false);
      for (Chunk bunsetsu : reading.bunsetsu()) {
        Choice choice = Choice.of(reading, bunsetsu);
        heads.merge(choice, derivation.probability(), Double::sum);
        likeliest.putIfAbsent(choice, derivation);
      }
    }
    return new Odds(heads, best, choice -> Objects.requireNonNull(likeliest.get(choice)), margins);
  }

  /** The probability of all that was summed. */
  public double covered() {
    return summed.isEmpty() ? 1 : summed.stream().mapToDouble(Derivation::probability).sum();
  }
}
