package org.kakari.project.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.Kakari;
import org.kakari.TestData;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
import org.kakari.format.Samples;
import org.kakari.format.Treebank;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;

class CaseAnalyzerTest {
  private static final Kakari KAKARI = Kakari.builder().build();

  private static String spell(List<Predicate> predicates) {
    return predicates.stream()
        .map(
            predicate ->
                predicate.arguments().stream()
                    .map(argument -> argument.lemma() + argument.surfaceCase())
                    .collect(Collectors.joining(" ", predicate.lemma() + "(", ")")))
        .collect(Collectors.joining(" "));
  }

  private static List<Predicate> predicates(CaseAnalyzer analyzer, Analysis sentence) {
    return analyzer.predicates(sentence.words(), sentence.phrases());
  }

  @ParameterizedTest
  @CsvSource({
    "母が子供に本を渡した。, 渡す(母ガ 子供ニ 本ヲ)",
    "私は本を読んだ。, 読む(私ガ 本ヲ)",
    "この本は私が書いた。, 書く(本ヲ 私ガ)",
    "母が作った料理を食べた。, 作る(母ガ 料理ヲ) 食べる(料理ヲ)",
    "料理を作った人が帰った。, 作る(料理ヲ 人ガ) 帰る(人ガ)",
    "犬や猫が走る。, 走る(犬ガ 猫ガ)",
    "先生が歴史について説明した。, 説明する(先生ガ 歴史ニツイテ)",
    "父は計画が失敗したと考えた。, 失敗する(計画ガ) 考える(父ガ 失敗するト)",
    "兄は学生だ。, 学生だ(兄ガ)"
  })
  void findsShownAndHiddenCases(String sentence, String expected) {
    assertThat(
            spell(
                predicates(
                    CaseAnalyzer.from(ModelBundle.shipped()), KAKARI.parseSentence(sentence))))
        .isEqualTo(expected);
  }

  @Test
  void learnsFromRelTagsAndSurvivesWriting(@TempDir Path directory) {
    // No prior could give this case, so it must come from the tags.
    Analysis odd = Samples.knp(Samples.KNP.replace("type=\"ガ\"", "type=\"カラ\"")).get(0);
    Path file = directory.resolve("cases.bin");
    CaseTrainer.train(
            Collections.nCopies(5, odd), Knowledge.from(ModelBundle.shipped()), unused -> {})
        .write(file);
    assertThat(
            spell(
                predicates(
                    CaseAnalyzer.read(Location.of(file), Knowledge.from(ModelBundle.shipped())),
                    odd)))
        .isEqualTo("食べる(猫カラ 肉ヲ 魚ヲ)");
  }

  @Test
  void ignoresHeadsThatPointLeftOrOutside() {
    Analysis sentence = Samples.sentence();
    List<Chunk> phrases = new ArrayList<>();
    for (Chunk phrase : sentence.phrases()) {
      phrases.add(new Chunk(phrase.from(), phrase.to(), phrases.isEmpty() ? 99 : 0, Label.P));
    }
    assertThat(
            spell(CaseAnalyzer.from(ModelBundle.shipped()).predicates(sentence.words(), phrases)))
        .isEqualTo("食べる()");
    assertThat(CaseAnalyzer.from(ModelBundle.shipped()).predicates(List.of(), List.of())).isEmpty();
  }

  @Test
  void holdsItsAccuracyOnGoldTrees() {
    Scorer scorer = new Scorer();
    for (Analysis gold : Treebank.kwdlc(TestData.directoryWith("kwdlc"), Treebank.Split.DEV)) {
      List<Predicate> found = predicates(CaseAnalyzer.from(ModelBundle.shipped()), gold);
      Parse parse = new Parse(1, gold.words(), gold.bunsetsu(), gold.phrases(), found, null);
      scorer.add(gold, new Analysis(gold.id(), gold.text(), gold.status(), 1, List.of(parse)));
    }
    assertThat(scorer.get(Metric.CASE)).isGreaterThan(89.5);
  }
}
