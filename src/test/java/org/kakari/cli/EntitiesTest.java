package org.kakari.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.uima.internal.XmiCodec;

class EntitiesTest {
  private static final String TEXT = "田中さんは3月5日に京都大学で500円を払った。";
  private static final List<String> FOUND =
      List.of("PERSON:田中", "DATE:3月5日", "ORGANIZATION:京都大学", "MONEY:500円");
  private static final Kakari PARSER = Kakari.builder().entities(true).build();

  @TempDir Path directory;

  private static List<String> entities(Analysis sentence) {
    return sentence.entities().stream()
        .map(entity -> entity.type() + ":" + entity.textIn(sentence.text()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "佐藤花子が北海道へ行った。, PERSON:佐藤花子 LOCATION:北海道",
    "会議は午後3時に始まる。, TIME:午後3時",
    "利益は15%増えた。, PERCENT:15%",
    "本社（大阪市）に電話した。, LOCATION:大阪市",
    "𠮷と書く鈴木《すずき》さんが来た。, PERSON:鈴木",
    "猫が魚を食べた。, ''"
  })
  void findsEachType(String text, String expected) {
    assertThat(String.join(" ", entities(PARSER.parseSentence(text)))).isEqualTo(expected);
  }

  @Test
  void areLeftOutUnlessAskedFor() {
    assertThat(Run.output(TEXT, "parse", "--to", "jsonl")).doesNotContain("entities");
    assertThat(Run.output("猫が寝る。", "parse", "--entities", "--to", "jsonl"))
        .contains("\"entities\":[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "jsonl|{\"begin\":0,\"end\":2,\"type\":\"PERSON\",\"text\":\"田中\"}",
        "knp|<NE:ORGANIZATION:京都大学>",
        "conllu|NE=I-DATE",
        "cabocha|B-MONEY",
        "tree|<PERSON>田中</PERSON>さんは",
        "html|<mark>京都大学</mark>",
        "xmi|value=\"PERSON\""
      })
  void reachEveryOutput(String format, String expected) {
    assertThat(Run.output(TEXT, "parse", "--entities", "--to", format)).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"knp", "conllu", "cabocha"})
  void areReadBackAndScored(String format) throws IOException {
    String written = Run.output(TEXT, "parse", "--entities", "--to", format);
    Path gold = Files.writeString(directory.resolve("gold." + format), written);
    Path system =
        Files.writeString(directory.resolve("system." + format), written.replace("MONEY", "TIME"));
    assertThat(Run.output("", "eval", gold, system)).contains(" ne=75.00");
  }

  @Test
  void surviveTheCas() throws IOException {
    byte[] xmi = Run.output(TEXT, "parse", "--entities", "--to", "xmi").getBytes(UTF_8);
    assertThat(entities(XmiCodec.read(new ByteArrayInputStream(xmi), "in").get(0)))
        .isEqualTo(FOUND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"phrase", "treebank", "lfg"})
  void doNotDependOnTheGrammar(String grammar) {
    assertThat(
            entities(Kakari.builder().grammar(grammar).entities(true).build().parseSentence(TEXT)))
        .isEqualTo(FOUND);
  }

  @Test
  void aTrainedModelFollowsItsTreebank() throws IOException {
    String knp =
        Run.output(TEXT, "parse", "--entities", "--to", "knp").replace("MONEY", "ARTIFACT");
    Path treebank = Files.writeString(directory.resolve("own.knp"), knp.repeat(30));
    Path models = Files.createDirectory(directory.resolve("models"));
    Run.output("", "train", "entities", treebank, "-o", models.resolve("entities.bin"));
    Files.copy(
        Path.of("models/hpsg/forest.bin"),
        Files.createDirectory(models.resolve("hpsg")).resolve("forest.bin"));
    assertThat(Run.output(TEXT, "parse", "--entities", "--model", models, "--to", "knp"))
        .contains("<NE:ARTIFACT:500円>");
  }
}
