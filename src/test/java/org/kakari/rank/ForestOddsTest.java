package org.kakari.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Odds;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

class ForestOddsTest {
  private static final List<String> SENTENCES =
      List.of("黒い目の大きな猫が窓から外を見ている。", "昨日駅前で会った友人と映画の話をした。", "母と姉の作った料理を置いたまま出かけた。");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void exactProbabilitiesAreSumsOverAllParses(boolean fast) {
    Pipeline pipeline = new Pipeline(new Settings(null, null, fast, 100_000, false, List.of()));
    for (String sentence : SENTENCES) {
      Lattice lattice = pipeline.lattices(Input.of(sentence)).get(0);
      Forest forest = pipeline.forest(lattice, 0);
      List<Derivation> all = pipeline.rank(lattice, forest).derivations();
      assertThat((long) all.size()).isEqualTo(forest.count());
      Odds summed = Odds.among(pipeline.grammar(), lattice, forest, all, (a, b) -> Map.of());
      Odds exact = pipeline.ranker().odds(pipeline.grammar(), lattice, forest, 1);
      assertThat(exact.summed()).isEmpty();
      assertThat(exact.heads().keySet()).isEqualTo(summed.heads().keySet());
      exact
          .heads()
          .forEach((head, p) -> assertThat(p).isCloseTo(summed.heads().get(head), within(1e-9)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hpsg, forest, false, arc network",
    "hpsg, forest, true, arc:functions+distance",
    "phrase, joint, false, advice of the hpsg model",
    "phrase, unaided, false, frame:fillers",
    "phrase, plain, false, sibling:hosts",
    "phrase, plain, true, inner:marker+place+head.kind"
  })
  void namedMarginsAddUpToTheOddsAgainstEveryRival(
      String grammar, String model, boolean fast, String expected) {
    Pipeline pipeline = new Pipeline(new Settings(grammar, model, fast, 1, false, List.of()));
    Set<String> names = new HashSet<>();
    for (String sentence : SENTENCES) {
      Lattice lattice = pipeline.lattices(Input.of(sentence)).get(0);
      Forest forest = pipeline.forest(lattice, 0);
      Derivation winner = pipeline.rank(lattice, forest).derivations().get(0);
      Odds odds = pipeline.ranker().odds(pipeline.grammar(), lattice, forest, 1);
      for (Odds.Choice choice : odds.heads().keySet()) {
        Derivation rival = odds.likeliestWith().apply(choice);
        Map<String, Double> margins = odds.margins().between(winner, rival);
        names.addAll(margins.keySet());
        assertThat(margins.values().stream().mapToDouble(Double::doubleValue).sum())
            .isCloseTo(Math.log(winner.probability() / rival.probability()), within(1e-4));
      }
    }
    assertThat(names).contains(expected).doesNotContain("unnamed");
  }
}
