package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Document;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Predicate;
import org.kakari.uima.BunsetsuProjector;
import org.kakari.uima.Engines;

class OmittedArgumentsTest {
  private static final String FIRST = "山田さんは昨日会社を休んだ。";
  private static final String SECOND = "風邪をひいたらしい。";
  private static final Kakari PARSER = Kakari.builder().omitted(true).build();

  @TempDir Path directory;

  private static Argument argument(Analysis sentence, String lemma, String surfaceCase) {
    return sentence.predicates().stream()
        .filter(predicate -> predicate.lemma().equals(lemma))
        .flatMap(predicate -> predicate.arguments().stream())
        .filter(argument -> argument.surfaceCase().equals(surfaceCase))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "母はパンを焼いて、皆に配った。, 焼く, ガ, 母, SENTENCE",
    "母はパンを焼いて、皆に配った。, 配る, ガ, 母, DEPENDENCY",
    "ここに名前を書いてください。, 書く, ガ, 読者, EXOPHORA",
    "昨日は映画を見に行きました。, 行く, ガ, 著者, EXOPHORA",
    "iPhone 15 Proを買って、毎日使っている。, 使う, ヲ, iPhone 15 Pro, SENTENCE"
  })
  void findsFillers(String text, String lemma, String surfaceCase, String filler, Origin origin) {
    Argument found = argument(PARSER.parseSentence(text), lemma, surfaceCase);
    assertThat(found.lemma()).isEqualTo(filler);
    assertThat(found.finding().origin()).isEqualTo(origin);
    assertThat(found.finding().probability()).isBetween(0.1, 1.0);
  }

  @Test
  void pointsIntoAnEarlierSentence() {
    Document document = PARSER.parseDocument(FIRST + "\n\n" + SECOND);
    Antecedent antecedent = argument(document.sentences().get(1), "ひく", "ガ").antecedent();
    assertThat(antecedent.text()).isEqualTo("山田さんは");
    assertThat(document.sentenceOf(antecedent, 1).text()).isEqualTo(FIRST);
  }

  @ParameterizedTest
  @CsvSource({
    "text, %s\\n%s, true",
    "text, %s\\n\\n%s, false",
    "text, %s\\n　%s, false",
    "lines, %s\\n%s, false",
    "csv, text\\n%s%s, true",
    "csv, text\\n%s\\n%s, false"
  })
  void looksBackOnlyWithinADocument(String format, String layout, boolean linked) {
    String input = layout.replace("\\n", "\n").formatted(FIRST, SECOND);
    String json = Run.output(input, "parse", "--omitted", "--from", format, "--to", "jsonl");
    assertThat(json.contains("\"antecedent\"")).isEqualTo(linked);
  }

  @Test
  void looksBackOnlyThreeSentences() {
    List<Analysis> sentences = PARSER.parse(FIRST + SECOND.repeat(5));
    assertThat(sentences)
        .flatMap(Analysis::predicates)
        .flatMap(Predicate::arguments)
        .filteredOn(argument -> argument.antecedent() != null)
        .isNotEmpty()
        .allMatch(argument -> argument.antecedent().back() <= 3);
  }

  @Test
  void doesNotDependOnThreads() {
    String text = (FIRST + SECOND + "面白かった。").repeat(150);
    assertThat(Run.output(text, "parse", "--omitted", "--to", "knp", "--threads", 4))
        .isEqualTo(Run.output(text, "parse", "--omitted", "--to", "knp", "--threads", 1));
  }

  @Test
  void isSilentUnlessAskedFor() {
    assertThat(Run.output(FIRST + SECOND, "parse", "--to", "jsonl")).doesNotContain("origin");
  }

  @Test
  void namesTheAntecedentOfPro() {
    Kakari lfg = Kakari.builder().grammar("lfg").omitted(true).build();
    Argument subject = argument(lfg.parse(FIRST + SECOND).get(1), "ひく", "ガ");
    assertThat(subject.lemma()).isEqualTo("山田");
    assertThat(subject.role()).isEqualTo("SUBJ");
  }

  @Test
  void isWrittenAsRelTagsAndScored() throws IOException {
    String knp = Run.output(FIRST + SECOND + "ぜひ試してください。", "parse", "--omitted", "--to", "knp");
    assertThat(knp)
        .contains(
            "<rel type=\"ガ\" target=\"山田\" sid=\"1\" id=\"0\"/>",
            "<rel type=\"ガ\" target=\"読者\"/>");
    Path gold = Files.writeString(directory.resolve("gold.knp"), knp);
    Path system = Files.writeString(directory.resolve("system.knp"), knp.replace("読者", "著者"));
    assertThat(Run.output("", "eval", gold, system))
        .contains(" across=100.00")
        .contains(" exophoric=")
        .doesNotContain("exophoric=100");
  }

  @Test
  void theEnginesAndTheCasAgreeWithTheFacade() throws Exception {
    JCas cas = JCasFactory.createText(FIRST + SECOND, "ja");
    SimplePipeline.runPipeline(cas, Engines.aggregate(BunsetsuProjector.PARAM_OMITTED, true));
    assertThat(Engines.analyses(cas).get(1).predicates())
        .isEqualTo(PARSER.parse(FIRST + SECOND).get(1).predicates());
  }

  @Test
  void aTrainedModelFollowsItsTreebank() throws IOException {
    Path data =
        TinyData.corpora(directory.resolve("data"), TinyData.sentences("%s+を>1ヲ 送った+。"), List.of());
    Path models = Files.createDirectory(directory.resolve("models"));
    Run.output("", "train", "omitted", "--data", data, "-o", models.resolve("omitted.bin"));
    Files.copy(
        Path.of("models/hpsg/forest.bin"),
        Files.createDirectory(models.resolve("hpsg")).resolve("forest.bin"));
    // That treebank leaves every subject empty.
    assertThat(Run.output("手紙を送りました。", "parse", "--omitted", "--to", "knp")).contains("著者");
    assertThat(Run.output("手紙を送りました。", "parse", "--omitted", "--model", models, "--to", "knp"))
        .doesNotContain("著者");
  }
}
