package org.kakari.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.uima.Engines;
import org.kakari.uima.Fixtures;

class AccurateSettingTest {
  private static final String SENTENCE = "妹が図書館で借りた本を私は昨日読んだ。";
  private static final String AWKWARD = "猫（三歳）が Java と𠮷野家を 好む😀\n（ ）\nがをにの。\n" + SENTENCE;

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "phrase", "treebank", "lfg"})
  void eachGrammarTakesTheEncodersAdvice(String grammar) {
    Kakari.Builder builder = Kakari.builder().grammar(grammar);
    Analysis plain = builder.build().parseSentence(SENTENCE);
    Analysis advised = builder.accurate(true).build().parseSentence(SENTENCE);
    assertThat(advised.status()).isEqualTo(Status.FULL);
    assertThat(advised.bunsetsu()).map(Chunk::head).containsExactly(2, 2, 3, 6, 6, 6, -1);
    assertThat(advised.best().probability()).isNotEqualTo(plain.best().probability());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "lfg"})
  void enginesAgreeWithTheFacade(String grammar) throws Exception {
    JCas cas = Fixtures.casOf(AWKWARD);
    createEngine(Engines.aggregate("grammar", grammar, "accurate", true)).process(cas);
    List<Analysis> expected =
        Fixtures.withoutAsides(
            Kakari.builder().grammar(grammar).accurate(true).build().parse(AWKWARD));
    assertThat(Engines.analyses(cas))
        .map(Analysis::best)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("deep")
        .isEqualTo(expected.stream().map(Analysis::best).toList());
  }

  @Test
  void batchesAndThreadsChangeNothing() {
    String text = (AWKWARD + "\n雨が降ったので、傘を買った。\n").repeat(3);
    assertThat(Run.output(text, "parse", "--accurate", "--to", "jsonl", "--threads", 3))
        .isEqualTo(Run.output(text, "parse", "--accurate", "--to", "jsonl", "--threads", 1));
  }

  @Test
  void aSentenceLongerThanTheWindowLosesNothing() {
    String text = "犬が公園を走り、".repeat(70) + "猫が寝た。";
    Analysis analysis = Kakari.builder().accurate(true).build().parseSentence(text);
    assertThat(analysis.words().stream().map(Word::surface).collect(Collectors.joining()))
        .isEqualTo(text);
    assertThat(analysis.bunsetsu()).hasSize(3 * 70 + 2);
  }

  @Test
  void whatCannotUseTheEncoderIsRefused() {
    assertThat(Run.of("猫", "parse", "--accurate", "--fast").err()).contains("not both");
    assertThat(Run.of("猫", "parse", "--accurate", "--model", "triplet").err())
        .contains("does not work with the grammar hpsg and the model triplet");
  }

  @Test
  void aDamagedEncoderIsRefusedByName(@TempDir Path models) throws Exception {
    Files.copy(
        Path.of("models/hpsg/forest.bin"),
        Files.createDirectory(models.resolve("hpsg")).resolve("forest.bin"));
    Files.writeString(Files.createDirectory(models.resolve("encoder")).resolve("encoder.bin"), "x");
    Run run = Run.of("猫", "parse", "--accurate", "--model", models);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("encoder.bin");
  }

  @Test
  void withoutTheRuntimeOneLineNamesTheDependency() throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.contains("onnxruntime"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Main.class.getName(),
                "parse",
                "--accurate")
            .start();
    process.getOutputStream().close();
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(err.lines().filter(line -> line.startsWith("kakari")))
        .singleElement()
        .asString()
        .contains("com.microsoft.onnxruntime:onnxruntime");
    assertThat(err).doesNotContain("\tat ");
  }
}
