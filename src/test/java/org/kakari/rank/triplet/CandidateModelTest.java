package org.kakari.rank.triplet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kakari.analysis.Analysis;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.grammar.hpsg.HpsgGrammar;
import org.kakari.grammar.treebank.TinyTreebank;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.Keys;
import org.kakari.learn.Trainer;
import org.kakari.train.hpsg.CandidateTrainer;

class CandidateModelTest {
  private static final DependencyGrammar HPSG =
      HpsgGrammar.shared(HpsgGrammar.top(ModelBundle.shipped()), false);
  private static final DependencyGrammar FREE = new FreeGrammar();

  private static CandidateForest forest(DependencyGrammar grammar, Lattice lattice) {
    return new CandidateForest(grammar, Marks.NONE, lattice, grammar.parse(lattice));
  }

  private static int[] heads(CandidateModel model, CandidateForest forest) {
    return forest.heads(model.rank(forest, 1).derivations().get(0).tree());
  }

  private static CandidateModel train(Scheme scheme, String... sentences) {
    List<Analysis> treebank = Arrays.stream(sentences).map(TinyTreebank::sentence).toList();
    return CandidateModel.train(
        scheme,
        CandidateTrainer.samples(FREE, Marks.NONE, treebank),
        Trainer.gaussian(14, 10, 20),
        line -> {});
  }

  @Test
  void keepsTheNearestTwoAndTheFarthest() {
    assertThat(Scheme.TRIPLET.keep(new int[] {2, 3, 5, 6, 9})).containsExactly(2, 3, 9);
    assertThat(Scheme.PAIR.keep(new int[] {2, 3})).containsExactly(2, 3);
    assertThat(Scheme.UNRESTRICTED_PAIR.keep(new int[] {2, 3, 5, 6})).containsExactly(2, 3, 5, 6);
  }

  @Test
  void candidatesAreTheHeadsInSomeDerivation() {
    Lattice lattice = TinyTreebank.lattice("兄+の 弟+が ゆっくり 本+を 読んだ 手紙+を 送った");
    Forest packed = HPSG.parse(lattice);
    CandidateForest forest = new CandidateForest(HPSG, Marks.NONE, lattice, packed);
    List<int[]> trees =
        Ranking.best(packed, new double[packed.edges()], Integer.MAX_VALUE).derivations().stream()
            .map(derivation -> forest.heads(derivation.tree()))
            .toList();
    for (int i = 0; i + 1 < forest.size(); i++) {
      int bunsetsu = i;
      assertThat(forest.candidates(i))
          .containsExactly(trees.stream().mapToInt(t -> t[bunsetsu]).distinct().sorted().toArray());
    }
    assertThat(forest.candidates(3)).contains(4).doesNotContain(5);
    assertThat(forest(FREE, lattice).candidates(3)).containsExactly(4, 5, 6);
  }

  @Test
  void marksKeepNounsFromTheCandidatesOfSubjects() {
    Lattice lattice = TinyTreebank.lattice("兄+は 弟+の 家+で 読んだ 本");
    CandidateForest forest =
        new CandidateForest(
            FREE,
            Marks.read(ModelBundle.shipped().locate("hpsg/marked.txt")),
            lattice,
            FREE.parse(lattice));
    assertThat(forest.candidates(0)).containsExactly(3, 4);
    assertThat(forest.withoutMarks().candidates(0)).containsExactly(1, 2, 3, 4);
  }

  /** The paper's second advantage: only the other candidate tells these two sentences apart. */
  @Test
  void theTripletModelSeesTheOtherCandidate() {
    String far = "兄+の>2 読んだ>2 本";
    String near = "兄+の>1 友+の>2 本";
    CandidateModel model = train(Scheme.TRIPLET, far, near);
    assertThat(heads(model, forest(FREE, TinyTreebank.lattice(far)))).containsExactly(2, 2);
    assertThat(heads(model, forest(FREE, TinyTreebank.lattice(near)))).containsExactly(1, 2);
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void savedModelsRankAlike(Scheme scheme, @TempDir Path directory) {
    String sentence = "兄+は>4 弟+の>2 本+を>4 ゆっくり>4 読んだ";
    CandidateModel model = train(scheme, sentence);
    model.write(directory.resolve("model.bin"));
    CandidateModel read = CandidateModel.read(Location.of(directory.resolve("model.bin")));
    CandidateForest forest = forest(FREE, TinyTreebank.lattice(sentence));
    assertThat(heads(read, forest)).containsExactly(4, 2, 4, 4);
    assertThat(read.rank(forest, 5)).isEqualTo(model.rank(forest, 5));
  }

  @Test
  void neverPrefersDiscardedCandidates() {
    String sentence = "兄+は>3 弟+の>2 本+を>3 読んだ>4 友+に>5 送った";
    CandidateForest forest = forest(FREE, TinyTreebank.lattice(sentence));
    assertThat(heads(train(Scheme.UNRESTRICTED_PAIR, sentence), forest)[0]).isEqualTo(3);
    assertThat(heads(train(Scheme.PAIR, sentence), forest)[0]).isIn(1, 2, 5);
  }

  @Test
  void traitsFollowThePapersDefinitions() {
    Traits traits = Traits.of(TinyTreebank.sentence("読ま+れた+は+。").words());
    assertThat(traits.headLex()).isEqualTo(Keys.of("読む"));
    assertThat(traits.typeLex()).isEqualTo(Keys.of("れる"));
    assertThat(traits.particle()).isEqualTo(Keys.of(traits.typePos(), Keys.of("は")));
    assertThat(traits.typePos()).isEqualTo(WordKeys.subposOf("助詞", "副助詞"));
    assertThat(List.of(traits.comma(), traits.wa(), traits.to())).containsExactly(0, 1, 0);
  }
}
