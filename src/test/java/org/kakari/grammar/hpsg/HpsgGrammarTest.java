package org.kakari.grammar.hpsg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kakari.Kakari;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

class HpsgGrammarTest {
  private static final HpsgGrammar GRAMMAR =
      HpsgGrammar.shared(HpsgGrammar.top(ModelBundle.shipped()), true);

  private static Lattice lattice(String text) {
    return new Pipeline(Settings.DEFAULT).lattices(Input.of(text)).get(0);
  }

  /** The heads of the bunsetsu in every reading. */
  private static Set<String> trees(String text) {
    Lattice lattice = lattice(text);
    Forest forest = GRAMMAR.parse(lattice);
    return Ranking.derivations(forest, new double[forest.edges()], 1000).stream()
        .map(derivation -> GRAMMAR.read(lattice, forest, derivation.tree(), false).bunsetsu())
        .map(
            chunks ->
                chunks.stream().map(chunk -> "" + chunk.head()).collect(Collectors.joining(" ")))
        .collect(Collectors.toSet());
  }

  @Test
  void determinerNeedsNoun() {
    assertThat(trees("この大きい家が壊れた。")).containsExactly("2 2 3 -1");
  }

  @Test
  void predicateTakesOneObject() {
    assertThat(trees("本を読む人を見た。")).contains("1 2 3 -1").noneMatch(heads -> heads.startsWith("3"));
  }

  @Test
  void caseMarkedPhraseSkipsAdverb() {
    assertThat(trees("駅にゆっくり歩いた。")).containsExactly("2 2 -1");
  }

  @Test
  void joinsFragmentsWhenNothingCanHost() {
    Forest forest = GRAMMAR.parse(lattice("学校へ先生が"));
    assertThat(forest.status()).isEqualTo(Status.FRAGMENT);
    assertThat(trees("学校へ先生が")).containsExactly("1 -1");
  }

  @Test
  void rebuildsDerivationAndSign() {
    DeepStructure deep =
        Objects.requireNonNull(
            Kakari.builder().deep(true).build().parseSentence("本を読む").best().deep());
    assertThat(deep.notations().get(Notation.DERIVATION))
        .isEqualTo(
            "(root (1 head-object 0 0 3 (2 bunsetsu 0 0 2 (3 head-complement 0 0 2 (4 noun-word 0 0 1 (\"本\"))"
                + " (5 wo 0 1 2 (\"を\")))) (6 bunsetsu 0 2 3 (7 verb-word_conclusive 0 2 3 (\"読む\")))))");
    assertThat(deep.matrices().get("sign").features().get("OBJECT").type()).isEqualTo("+");
  }
}
