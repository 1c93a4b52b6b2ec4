package org.kakari.grammar.treebank;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** The shipped grammar, from raw text. */
class TreebankGrammarTest {
  private static final TreebankGrammar GRAMMAR = TreebankGrammar.from(ModelBundle.shipped());
  private static final Pipeline PIPELINE = new Pipeline(Settings.DEFAULT);

  private static Lattice lattice(String text) {
    return PIPELINE.lattices(Input.of(text)).get(0);
  }

  private static List<String> roles(String text) {
    Lattice lattice = lattice(text);
    Forest forest = GRAMMAR.parse(lattice);
    Tree best = GRAMMAR.ranker().rank(lattice, forest, 1).derivations().get(0).tree();
    return GRAMMAR.read(lattice, forest, best, false).frames().stream()
        .flatMap(
            frame ->
                frame.fillers().stream().map(f -> frame.lemma() + " " + f.role() + " " + f.lemma()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "殺す, 殺した, 殺された",
    "殴る, 殴った, 殴られた",
    "褒める, 褒めた, 褒められた",
    "呼ぶ, 呼んだ, 呼ばれた",
    "見る, 見た, 見られた",
    "裏切る, 裏切った, 裏切られた",
    "紹介する, 紹介した, 紹介された",
    "逮捕する, 逮捕した, 逮捕された"
  })
  void scramblingAndPassiveKeepTheRoles(String lemma, String active, String passive) {
    for (String text : List.of("僕が彼を" + active, "彼を僕が" + active, "彼が僕に" + passive)) {
      assertThat(roles(text))
          .as(text)
          .containsExactlyInAnyOrder(lemma + " AGENT 僕", lemma + " OBJECT 彼");
    }
  }

  @Test
  void theCauseeIsTheAgent() {
    assertThat(roles("母が子供に本を読ませた。")).containsExactly("読む AGENT 子供", "読む OBJECT 本");
  }

  @Test
  void anotherCopyOfTheGrammarRebuildsEveryDerivation() {
    Lattice lattice = lattice("太郎は京都で買った本を友達に貸した。");
    Forest forest = GRAMMAR.parse(lattice);
    TreebankGrammar other = TreebankGrammar.from(ModelBundle.shipped());
    List<Derivation> derivations = other.ranker().rank(lattice, forest, 20).derivations();
    assertThat(derivations).hasSize(20);
    for (Derivation derivation : derivations) {
      assertThat(other.read(lattice, forest, derivation.tree(), true))
          .usingRecursiveComparison()
          .isEqualTo(GRAMMAR.read(lattice, forest, derivation.tree(), true));
    }
    Reading best = other.read(lattice, forest, derivations.get(0).tree(), true);
    assertThat(best.bunsetsu()).extracting(Chunk::head).containsExactly(5, 2, 3, 5, 5, -1);
    assertThat(best.deep().notations().get(Notation.DERIVATION))
        .contains("agent-head", "object-head", "goal-head", "promotion", "head-modifier");
  }

  @Test
  void theBeamShrinksTheForest() {
    Lattice lattice = lattice("兄は妹も弟も友達には昨日は本は貸したが、母は父も祖母も花は送った。");
    Forest whole = TreebankGrammar.untrained(Path.of("models", "treebank")).parse(lattice);
    Forest pruned = GRAMMAR.parse(lattice);
    assertThat(pruned.status()).isEqualTo(Status.FULL);
    assertThat(pruned.edges()).isLessThan(whole.edges());
  }
}
