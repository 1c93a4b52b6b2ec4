package org.kakari.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.analysis.Word;
import org.kakari.io.Location;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Gradients;

class LatticeTest {
  private static final LatticeModel MODEL =
      LatticeModel.read(
          Location.shipped(LatticeModel.LEXICON), Location.shipped(LatticeModel.WEIGHTS));
  private static final LatticeBuilder BUILDER =
      new LatticeBuilder(MODEL, Pruning.DEFAULT, List.of());
  private static final LatticeBuilder WIDE =
      new LatticeBuilder(MODEL, new Pruning(99, 12, 1e-5, 99, 4, 1e-5), List.of());

  private static List<Word> best(LatticeBuilder builder, String text) {
    Lattice lattice = builder.build(text).get(0);
    return Arrays.stream(lattice.bestPath()).mapToObj(lattice::word).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "猫/が/窓/の/外/を/見て/いた/。",
        "ヌペヂュ/が/走る/。",
        "1,280/円/で/3.5/キロ/買った/。",
        "詳細/は/https://example.org/を/見る/。"
      })
  void findsWords(String expected) {
    String[] words = expected.split("(?<![:/])/(?!/)", -1);
    assertThat(best(BUILDER, String.join("", words)))
        .extracting(Word::surface)
        .containsExactly(words);
  }

  @Test
  void makesNounsFromVerbs() {
    assertThat(WIDE.build("相手の付け込みが気になる。").get(0).words())
        .anyMatch(word -> word.pos().equals("名詞") && word.semantics().startsWith("動詞派生:付け込む"));
  }

  @Test
  void analysesBothWidthsAlike() {
    List<Word> narrow = best(BUILDER, "ﾃﾞｼﾞﾀﾙｶﾒﾗを2台とDVDを買った｡");
    List<Word> wide = best(BUILDER, "デジタルカメラを２台とＤＶＤを買った。");
    assertThat(narrow.stream().map(Word::tag)).isEqualTo(wide.stream().map(Word::tag).toList());
    assertThat(narrow.stream().map(Word::surface).collect(Collectors.joining()))
        .isEqualTo("ﾃﾞｼﾞﾀﾙｶﾒﾗを2台とDVDを買った｡");
  }

  @Test
  void marginalsSumToOneOverEachCharacter() {
    String text = "きょうはいえにいるかいないかわからない";
    Lattice lattice = WIDE.build(text).get(0);
    assertThat(lattice.size()).isGreaterThan(lattice.bestPath().length + 5);
    for (int at = 0; at < text.length(); at++) {
      double total = 0;
      for (int word = 0; word < lattice.size(); word++) {
        total +=
            lattice.word(word).begin() <= at && at < lattice.word(word).end()
                ? lattice.marginal(word)
                : 0;
      }
      assertThat(total).isCloseTo(1, within(1e-4));
    }
  }

  @Test
  void coversTextWhereTheBoundariesRuleEveryWordOut() {
    LatticeBuilder narrow =
        new LatticeBuilder(MODEL, new Pruning(-99, 5, 0.02, 5, 4, 1), List.of());
    assertThat(best(narrow, "図書館で 新聞を読む"))
        .extracting(Word::surface)
        .containsExactly("図書", "館", "で", "新聞", "を", "読む");
  }

  @Test
  void listsNoWordTwice() {
    List<Word> words = WIDE.build("太郎は京都でパンを食べた。").get(0).words();
    assertThat(
            words.stream().map(word -> List.of(word.begin(), word.end(), word.lemma(), word.tag())))
        .doesNotHaveDuplicates();
    assertThat(words)
        .noneMatch(word -> word.surface().equals("。") && word.semantics().contains("連語"));
  }

  @Test
  void skipsSpacesAndAsides() {
    Lattice lattice = BUILDER.build(" 会議(仮)を 開く").get(0);
    assertThat(lattice.skipped())
        .extracting(Word::surface)
        .containsExactly(" ", "(", "仮", ")", " ");
    assertThat(best(BUILDER, "(題名)")).extracting(Word::surface).containsExactly("(", "題名", ")");
  }

  @Test
  void prefersTheUsersWords() {
    UserWord word = new UserWord("猫の手", "猫の手", "ねこのて", Tag.of("名詞", "固有名詞"));
    assertThat(best(new LatticeBuilder(MODEL, Pruning.DEFAULT, List.of(word)), "猫の手を借りた。").get(0))
        .isEqualTo(new Word(0, 3, "猫の手", "猫の手", "ねこのて", word.tag(), ""));
  }

  @Test
  void linkGradientAgreesWithFiniteDifferences() {
    String text = "いえにいるか";
    List<Word> words = best(BUILDER, text);
    List<Chunk> whole = List.of(new Chunk(0, words.size(), -1, Label.D));
    Analysis gold =
        new Analysis(
            "1", text, Status.FULL, 1, List.of(new Parse(1, words, whole, whole, List.of(), null)));
    Lattice lattice = WIDE.build(text).get(0);
    Example example =
        new LinkExample(
            lattice,
            GoldSentence.of(gold).orElseThrow(),
            LinkFeatures.coarse(lattice, new FeatureTable()));
    Gradients.check(example, new Random(1).doubles(example.features().factors(), -1, 1).toArray());
  }
}
