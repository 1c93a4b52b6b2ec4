package org.kakari.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.encoder.Encoder;
import org.kakari.encoder.Mixture;
import org.kakari.format.Samples;
import org.kakari.grammar.delphin.parse.ToyGrammar;
import org.kakari.grammar.treebank.TinyTreebank;
import org.kakari.io.Location;
import org.kakari.train.Lessons;
import org.kakari.train.selection.ToyProfile;

/** Runs each {@code kakari train} on a tiny treebank, and parses with what it wrote. */
class TrainCommandsTest {
  private static final Path TINY_LFG =
      Path.of("src/test/resources/org/kakari/cli/0.1.0/lfg/japanese.lfg");

  @TempDir Path directory;

  private Path treebank(String notation) throws IOException {
    return Files.writeString(directory.resolve("own.knp"), TinyTreebank.knp(notation).repeat(30));
  }

  private static List<Integer> heads(String knp) {
    return Samples.knp(knp).get(0).bunsetsu().stream().map(Chunk::head).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"triplet", "pair"})
  void theShippedModelsParse(String model) {
    assertThat(heads(Run.output("太郎は京都で買った本を友達に貸した。", "parse", "--model", model, "--to", "knp")))
        .containsExactly(5, 2, 3, 5, 5, -1);
  }

  @Test
  void tripletModelsFollowTheirOwnTreebank() throws IOException {
    Path model = directory.resolve("own.bin");
    Path knp = treebank("兄+の>2 友+の>2 本");
    Run.output("", "train", "triplet", knp, "-o", model);
    assertThat(heads(Run.output("兄の友の本", "parse", "--model", model, "--to", "knp")))
        .containsExactly(2, 2, -1);
  }

  @Test
  void parsesWithTheGrammarOfItsOwnTreebank() throws IOException {
    Path grammar = directory.resolve("grammar");
    Run training = Run.of("", "train", "treebank", treebank("僕+が>2ガ 本+を>2ヲ 読んだ"), "-o", grammar);
    assertThat(training.err()).contains("converted 30 of 30 sentences");
    assertThat(Run.output("本を僕が読んだ", "parse", "--grammar", grammar, "--to", "derivation"))
        .contains("object-head", "agent-head", "predicate_ga-agent_wo-object_le");
  }

  private Path data(String... patterns) throws IOException {
    return TinyData.corpora(directory.resolve("data"), TinyData.sentences(patterns), List.of());
  }

  private Path lfgGrammar() throws IOException {
    Path folder = Files.createDirectory(directory.resolve("lfg"));
    return Files.copy(TINY_LFG, folder.resolve("japanese.lfg"));
  }

  @Test
  void parserModelsFollowTheirTreebank() throws IOException {
    Path models = directory.resolve("models");
    Path data = data(TinyData.HIGH, TinyData.HIGH);
    Files.writeString(
        Files.createDirectory(data.resolve("raw")).resolve("a.txt"), "先生が読んだ手紙を友達に送った。\n");
    Run training = Run.of("", "train", "parser", "--data", data, "-o", models);
    assertThat(training.err()).contains("training on 12 of 12 sentences", "distilled 1 of 1");
    for (String grammar : List.of("hpsg", "phrase")) {
      assertThat(
              heads(
                  Run.output(
                      TinyData.AMBIGUOUS,
                      "parse",
                      "--grammar",
                      grammar,
                      "--model",
                      models,
                      "--to",
                      "knp")))
          .containsExactly(3, 2, 3, -1);
    }
  }

  @Test
  void theStudentLearnsFromLessonsAndDrills() throws IOException {
    Path raw =
        Files.writeString(directory.resolve("raw.txt"), "昨日駅で会った友達の弟の新しい車の写真を見た。\n猫が魚を食べてしまった。\n");
    Path lessons = directory.resolve("lessons");
    Run.output("", "train", "lessons", raw, "-o", lessons);
    assertThat(Lessons.read(lessons))
        .as("only the doubtful sentence, with the teacher's other parses")
        .singleElement()
        .matches(lesson -> lesson.text().startsWith("昨日") && lesson.parses().size() > 1);

    // No shipped model has 兄の pass over 友の.
    Path drills =
        Files.writeString(
            directory.resolve("drills.knp"), TinyTreebank.knp("兄+の>2 友+の>2 本").repeat(300));
    Path models = directory.resolve("models");
    Run.output(
        "",
        "train",
        "student",
        lessons,
        "--drills",
        drills,
        "--data",
        data(TinyData.HIGH),
        "-o",
        models);
    assertThat(heads(Run.output("兄の友の本", "parse", "--to", "knp"))).containsExactly(1, 2, -1);
    assertThat(heads(Run.output("兄の友の本", "parse", "--model", models, "--to", "knp")))
        .containsExactly(2, 2, -1);
  }

  @Test
  void drillsDependOnTheirSeedAlone() throws IOException {
    List<String> written = new ArrayList<>();
    for (int seed : List.of(1, 1, 2)) {
      Path file = directory.resolve("drills" + written.size() + ".knp");
      Run.output("", "train", "drills", "--count", 200, "--seed", seed, "-o", file);
      written.add(Files.readString(file));
    }
    assertThat(written.get(0)).isEqualTo(written.get(1)).isNotEqualTo(written.get(2));
    assertThat(Samples.knp(written.get(0)))
        .hasSize(200)
        .map(Analysis::text)
        .doesNotHaveDuplicates();
  }

  @Test
  void theMixtureIsLearnedOnTheDevSplits() throws IOException {
    Path data =
        TinyData.corpora(
            directory.resolve("data"), List.of(), List.of(TinyData.HIGH.formatted("兄")));
    Path models = directory.resolve("models");
    Files.copy(
        Path.of("models", Encoder.NAME),
        Files.createDirectories(models.resolve("encoder")).resolve("encoder.bin"));
    Run training = Run.of("", "train", "mixture", "--data", data, "-o", models);
    for (Mixture.Weight weight : Mixture.Weight.values()) {
      assertThat(training.err()).containsPattern("(?m)^" + weight + " = ");
    }
    assertThat(Mixture.read(Location.of(models.resolve(Mixture.NAME))).get(Mixture.Weight.HEADS))
        .isPositive();
  }

  @Test
  void caseModelsFollowTheirTreebank() throws IOException {
    Path model = directory.resolve("cases.bin");
    Run.output("", "train", "cases", "--data", data("%s+は>1カラ 送った+。"), "-o", model);
    assertThat(TinyData.arguments(model, "娘は送った。", directory)).containsExactly("娘カラ");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lfgSelectionFollowsItsTreebank(boolean low) throws IOException {
    Path grammar = lfgGrammar();
    Run.output(
        "",
        "train",
        "lfg",
        "--data",
        data(low ? TinyData.LOW : TinyData.HIGH),
        "-o",
        grammar.getParent());
    assertThat(grammar.resolveSibling("frames.lfg")).content(UTF_8).contains("送る");
    Path model = grammar.resolveSibling("selection.bin");
    assertThat(
            heads(
                Run.output(
                    TinyData.AMBIGUOUS,
                    "parse",
                    "--grammar",
                    grammar,
                    "--model",
                    model,
                    "--to",
                    "knp")))
        .containsExactly(low ? 1 : 3, 2, 3, -1);
  }

  @Test
  void delphinSelectionFollowsItsTreebank() throws IOException {
    Path grammar = ToyGrammar.in(directory).folder().resolve("config.tdl");
    Path model = directory.resolve("own.bin");
    Run.output(
        "", "train", "selection", ToyProfile.write(directory), "--grammar", grammar, "-o", model);
    Object[] parse = {"parse", "--grammar", grammar, "--model", model, "--to", "derivation"};
    assertThat(Run.output("them saw them near cats", parse))
        .containsSubsequence("adjunct", "verb-object");
    assertThat(Run.output("them saw them near dogs", parse))
        .containsSubsequence("verb-object", "adjunct");
  }

  @Test
  void treebankWithoutRelTagsLeavesTheCaseModelAlone() throws IOException {
    Path model = Files.writeString(directory.resolve("cases.bin"), "before");
    Run run = Run.of("", "train", "cases", "--data", data("%s+は>1 送った+。"), "-o", model);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no sentence with <rel> tags");
    assertThat(model).hasContent("before");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void failedLfgTrainingLeavesTheGrammarAlone(boolean hasFrames) throws IOException {
    Path grammar = lfgGrammar();
    Path frames = grammar.resolveSibling("frames.lfg");
    if (hasFrames) {
      Files.writeString(frames, "before");
    }
    Run run = Run.of("", "train", "lfg", "--data", data("%s+の>1 本"), "-o", grammar.getParent());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no sentence that the grammar parses");
    assertThat(grammar.getParent().toFile().list()).hasSize(hasFrames ? 2 : 1);
    if (hasFrames) {
      assertThat(frames).hasContent("before");
    }
  }
}
