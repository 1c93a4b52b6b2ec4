package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Chunk;
import org.kakari.format.Samples;
import org.kakari.grammar.treebank.TinyTreebank;

/** The parsers of Kanayama et al. (2000) and Yoshida (2005), from the command line. */
class HpsgPapersCommandsTest {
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
}
