package org.kakari.grammar.lfg.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kakari.analysis.Status;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.grammar.lfg.LfgGrammar;
import org.kakari.grammar.lfg.notation.MarkOrder;
import org.kakari.grammar.lfg.solve.Solutions;
import org.kakari.io.Location;
import org.kakari.lattice.Lattice;

class PackingTest {
  private static final List<String> NOUNS =
      List.of("Kim", "she", "her", "dog", "the dog", "dogs", "Kim and dogs", "dogs in parks");
  private static final List<String> VERBS =
      List.of(
          "sleep",
          "sleeps",
          "saw",
          "see _",
          "saw _",
          "was-seen by _",
          "relied on _",
          "tried to +",
          "seemed to +",
          "said _ +",
          "whispered _ +",
          "slept and +",
          "saw _ and +",
          "saw and +");

  private final LfgGrammar grammar =
      new LfgGrammar(Location.of(Path.of("src/test/resources/org/kakari/grammar/lfg/english.lfg")));
  private final Random random = new Random(1);

  @Test
  void sealingLosesAndAddsNoAnalysis() {
    Network network = grammar.network();
    MarkOrder order = network.source().config().marks();
    Solutions unsealed = new Solutions(network.source().usage(), order, Set.of("*"));
    int grammatical = 0;
    for (int i = 0; i < 400; i++) {
      String sentence = expand(i % 3 == 0 ? "_ _ +" : "_ +");
      Lattice lattice = Objects.requireNonNull(grammar.ownLattice(sentence, true));
      long expected = 0;
      for (int group = 0; group < order.passes() && expected == 0; group++) {
        Pass pass =
            new Pass(
                network,
                unsealed,
                lattice,
                new Pass.Limits(network.places(network.root()), group, 0, Integer.MAX_VALUE));
        pass.run(lattice.words().stream().map(network.source().lexicon()::entries).toList());
        assertThat(pass.doubts()).isEmpty();
        expected = pass.forest(Status.FULL, order).count();
      }
      Forest forest = grammar.parse(lattice);
      assertThat(forest.status() == Status.FULL ? forest.count() : 0)
          .as(sentence)
          .isEqualTo(expected);
      for (Derivation derivation :
          Ranking.best(forest, new double[forest.edges()], 3).derivations()) {
        assertThat(grammar.read(lattice, forest, derivation.tree(), true).bunsetsu())
            .as(sentence)
            .filteredOn(chunk -> chunk.head() < 0)
            .hasSize(1);
      }
      grammatical += expected > 0 ? 1 : 0;
    }
    assertThat(grammatical).isBetween(50, 350);
  }

  /** Fills each _ with a noun phrase and each + with a verb phrase, agreeing or not. */
  private String expand(String pattern) {
    return Arrays.stream(pattern.split(" ", -1))
        .map(word -> word.equals("_") ? pick(NOUNS) : word.equals("+") ? expand(pick(VERBS)) : word)
        .collect(Collectors.joining(" "));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
