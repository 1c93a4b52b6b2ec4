package org.kakari.grammar.lfg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** The paper's examples and others of the same constructions, from raw text. */
class JapaneseTest {
  private static final Pipeline WORDS = new Pipeline(Settings.DEFAULT);
  private static final LfgGrammar GRAMMAR =
      new LfgGrammar(LfgGrammar.japanese(ModelBundle.shipped()));

  private static Parses parse(String sentence) {
    Lattice lattice = WORDS.lattices(Input.line(sentence)).get(0);
    return new Parses(GRAMMAR, lattice, GRAMMAR.parse(lattice));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "シンガポールへジョンが東京から行った。 | 行く(SUBJ ジョン, OBL シンガポール, OBL 東京)",
        "ジョンが東京からシンガポールへ行った。 | 行く(SUBJ ジョン, OBL シンガポール, OBL 東京)",
        "ジョンが読んだ本 | 読む(SUBJ ジョン, OBJ 本)",
        "ジョンの読んだ本 | 読む(SUBJ ジョン, OBJ 本)",
        "ジョンの本を読んだ。 | 読む(SUBJ pro, OBJ 本)",
        "ジョンが本を読んだ。 | 読む(SUBJ ジョン, OBJ 本)",
        "ジョンは本を読んだ。 | 読む(SUBJ ジョン, OBJ 本)",
        "ジョンは読んだ本を投げ捨てた。 | 読む(SUBJ pro, OBJ 本) 投げ捨てる(SUBJ ジョン, OBJ 本)",
        "彼が9月に東京で雪に降られた。 | 降る(SUBJ 雪) れる(SUBJ 彼, OBL 雪, XCOMP 降る)",
        "女王が白雪姫にりんごを食べさせた。 | 食べる(SUBJ 姫, OBJ りんご) させる(SUBJ 女王, OBL 姫, XCOMP 食べる)",
        "歩くのが一番だ。 | 歩く(SUBJ pro) 一番(SUBJ 歩く)",
        "負けるが勝ちだ。 | 負ける(SUBJ pro) 勝ち(SUBJ 負ける)",
        "書かせる | 書く(SUBJ pro, OBJ pro) せる(SUBJ pro, OBL pro, XCOMP 書く)",
        "書かない | 書く(SUBJ pro, OBJ pro) ない()",
      })
  void givesThePapersAnalyses(String sentence, String predicates) {
    assertThat(parse(sentence).predicates()).isEqualTo(predicates);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "太郎は英語が話せる。 | 話せる(SUBJ 太郎, OBJ 英語)",
        "窓が開けてある。 | 開ける(SUBJ pro, OBJ 窓)",
        "魚を焼く匂いがする。 | 焼く(SUBJ pro, OBJ 魚) する(SUBJ 匂い)",
        "太郎が母に野菜を食べさせられた。 | 食べる(SUBJ 太郎, OBJ 野菜) させる(OBL 母, SUBJ 太郎, XCOMP 食べる)",
        "太郎は本を読み、手紙を書いた。 | 読む(SUBJ 太郎, OBJ 本) 書く(SUBJ 太郎, OBJ 手紙)",
        "太郎は花子が書いた手紙を読んだ。 | 書く(SUBJ 花子, OBJ 手紙) 読む(SUBJ 太郎, OBJ 手紙)",
        "太郎は花子が来たと言った。 | 来る(SUBJ 花子) 言う(SUBJ 太郎, COMP 来る)",
        "英語の話せる人を探している。 | 話せる(SUBJ 人, OBJ 英語) 探す(SUBJ pro, OBJ 人)",
        "太郎は花子を天才だと思った。 | 天才(SUBJ 花子) 思う(SUBJ 太郎, OBJ 花子, COMP 天才)",
      })
  void treatsEachItemOfFigure3(String sentence, String predicates) {
    assertThat(parse(sentence).predicates()).isEqualTo(predicates);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "りんごを太郎が食べた。 | 食べる(SUBJ 太郎, OBJ りんご)",
        "本は太郎が読んだ。 | 読む(SUBJ 太郎, OBJ 本)",
        "花子の作った料理を食べた。 | 作る(SUBJ 花子, OBJ 料理) 食べる(SUBJ pro, OBJ 料理)",
        "花子は買った服を着た。 | 買う(SUBJ pro, OBJ 服) 着る(SUBJ 花子, OBJ 服)",
        "太郎が先生に褒められた。 | 褒める(OBL 先生, SUBJ 太郎)",
        "母親が赤ん坊に泣かれた。 | 泣く(SUBJ 赤ん坊) れる(SUBJ 母親, OBL 赤ん坊, XCOMP 泣く)",
        "私は泥棒に財布を盗まれた。 | 盗む(SUBJ 泥棒, OBJ 財布) れる(SUBJ 私, OBL 泥棒, XCOMP 盗む)",
        "コーチが選手を走らせた。 | 走る(SUBJ 選手) せる(SUBJ コーチ, OBJ 選手, XCOMP 走る)",
        "私は先生に作文を直してもらった。 | 直す(SUBJ 先生, OBJ 作文) もらう(SUBJ 私, OBL 先生, XCOMP 直す)",
        "太郎と花子と次郎が来た。 | 来る(SUBJ 太郎, SUBJ 花子, SUBJ 次郎)",
        "彼は学生で、彼女は教師だ。 | 学生(SUBJ 彼) 教師(SUBJ 彼女)",
        "言わぬが花だ。 | 言う(SUBJ pro) ぬ() 花(SUBJ 言う)",
      })
  void treatsOtherWordsAlike(String sentence, String predicates) {
    assertThat(parse(sentence).predicates()).isEqualTo(predicates);
  }

  @Test
  void noAnalysisHasAGenitiveSubjectOutsideARelativeClauseOrATopicInsideOne() {
    assertThat(subjects("ジョンの本を読んだ。")).containsOnly("pro");
    assertThat(subjects("ジョンは読んだ本を投げ捨てた。")).contains("pro").doesNotContain("ジョン");
  }

  @Test
  void proDropYieldsToATopic() {
    assertThat(subjects("ジョンは本を読んだ。")).containsOnly("ジョン");
  }

  private static List<String> subjects(String sentence) {
    return parse(sentence).all().stream()
        .flatMap(reading -> Objects.requireNonNull(reading.frames()).stream())
        .filter(frame -> frame.lemma().equals("読む"))
        .map(frame -> frame.fillers().get(0).lemma())
        .toList();
  }

  @Test
  void theBareSubjectOfExample8WaitsForTheLastPass() {
    // Whether こと opens a bunsetsu is the lattice's choice, and either way the clause is the
    // subject.
    assertThat(parse("歩くことが一番だ。").predicates()).matches("歩く\\(SUBJ pro\\) 一番\\(SUBJ (こと|歩く)\\)");
    assertThat(parse("歩くが一番だ。").forest().symbols()).anyMatch(symbol -> symbol.endsWith("Idiom"));
    assertThat(parse("歩くのが一番だ。").forest().symbols()).noneMatch(symbol -> symbol.endsWith("Idiom"));
  }

  @Test
  void theGrammarHasBothReadingsOfDe() {
    assertThat(parse("公園で遊んだ。").notation(Notation.DERIVATION)).contains("(Pobl で)");
    assertThat(parse("彼は学生で、彼女は教師だ。").notation(Notation.DERIVATION)).contains("(Cop[cont] で)");
  }

  @Test
  void givesThePredTreesOfExamples6And9c() {
    assertThat(parse("彼が9月に東京で雪に降られた。").notation(Notation.PRED_TREE))
        .isEqualTo("れる\n  SUBJ 彼\n  OBL 雪\n  XCOMP 降る\n    SUBJ 雪\n    ADJUNCT 9月\n    ADJUNCT 東京");
    assertThat(parse("赤色絶縁ワイヤ").notation(Notation.PRED_TREE)).isEqualTo("ワイヤ\n  MOD 赤色\n  MOD 絶縁");
  }

  @Test
  void givesTheBunsetsuTreeOfFigure5AndChainsConjuncts() {
    assertThat(parse("女王が白雪姫にりんごを食べさせた。").all().get(0).bunsetsu())
        .extracting(Chunk::head)
        .containsExactly(3, 3, 3, -1);
    assertThat(parse("太郎と花子と次郎が来た。").all().get(0).bunsetsu())
        .extracting(chunk -> chunk.head() + "" + chunk.label())
        .containsExactly("1P", "2P", "3D", "-1D");
  }

  @Test
  void whatTheStandardGrammarRefusesBecomesFragments() {
    Parses parses = parse("太郎が本を読んだ。を花子の手紙が、この");
    assertThat(parses.forest().status()).isEqualTo(Status.FRAGMENT);
    assertThat(parses.predicates()).contains("OBJ 本");
  }

  @Test
  void anotherCopyOfTheGrammarRebuildsTheSameStructures() {
    Parses first = parse("太郎は花子に書かせた手紙を読み、捨てた。");
    Parses second =
        new Parses(
            new LfgGrammar(LfgGrammar.japanese(ModelBundle.shipped())),
            first.lattice(),
            first.forest());
    assertThat(second.notation(Notation.FSTRUCTURE_PROLOG))
        .isEqualTo(first.notation(Notation.FSTRUCTURE_PROLOG));
    assertThat(second.grammar().parse(first.lattice()).left()).isEqualTo(first.forest().left());
  }
}
