package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Keep;
import org.kakari.grammar.treebank.TinyTreebank;

/**
 * What release 0.1.0 wrote with {@code train triplet}, {@code treebank}, {@code lfg}, {@code cases}
 * and {@code selection} still opens, and gives that release's probabilities. A later release must
 * not remake the files.
 *
 * <p>The Japanese treebank had {@link TinyData#HIGH} twice as often as {@link TinyData#LOW}, and
 * sentences in which は stands for カラ. The DELPH-IN model learnt from {@code ToyProfile}, with the
 * features SYN-SEM2+SYN-LEX+SEM-POS.
 */
class StoredRankersTest {
  private static final Path STORED = Path.of("src/test/resources/org/kakari/cli/0.1.0");
  private static final Path KNOWLEDGE =
      Path.of("src/test/resources/org/kakari/train/0.1.0/knowledge");
  private static final String TOY =
      "src/test/resources/org/kakari/grammar/delphin/parse/toy/config.tdl";

  /** The words and bunsetsu are given, so that the shipped lattice model plays no part. */
  @ParameterizedTest
  @CsvSource({", hpsg/triplet.bin, 0.61895", ", hpsg/pair.bin, 0.61394", "treebank, , 0.63217"})
  void japaneseModelsScoreAsTheyDid(String grammar, String model, double probability) {
    Kakari.Builder builder = Kakari.builder();
    if (grammar != null) {
      builder.grammar(STORED.resolve(grammar).toString());
    }
    if (model != null) {
      builder.model(STORED.resolve(model).toString());
    }
    assertParsesLow(builder, probability);
  }

  /** This model reads knowledge. The figure is that release's, with the frozen knowledge. */
  @Test
  void lfgSelectionScoresAsItDid(@TempDir Path models) throws IOException {
    Path lfg = Files.createDirectory(models.resolve("lfg"));
    Files.copy(STORED.resolve("lfg/selection.bin"), lfg.resolve("selection.bin"));
    Path knowledge = Files.createDirectory(models.resolve("knowledge"));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(KNOWLEDGE)) {
      for (Path file : files) {
        Files.copy(file, knowledge.resolve(file.getFileName()));
      }
    }
    String grammar = STORED.resolve("lfg/japanese.lfg").toString();
    assertParsesLow(Kakari.builder().grammar(grammar).model(models.toString()), 0.60019);
  }

  private static void assertParsesLow(Kakari.Builder builder, double probability) {
    Analysis parsed =
        builder.build().parse(TinyTreebank.sentence(TinyData.LOW.formatted("兄")), Keep.CHUNKS);
    assertThat(parsed.bunsetsu()).map(Chunk::head).containsExactly(3, 2, 3, -1);
    assertThat(parsed.best().probability()).isCloseTo(probability, within(1e-4));
  }

  /** The treebank has no guinea pigs: the ontology in the model likens them to cats. */
  @ParameterizedTest
  @CsvSource({"cats, 1, 0.67918", "dogs, 2, 0.65313", "guinea pigs, 1, 0.56218"})
  void delphinSelectionScoresAsItDid(String noun, int headOfNear, double probability) {
    Kakari parser =
        Kakari.builder().grammar(TOY).model(STORED.resolve("selection.bin").toString()).build();
    Analysis parsed = parser.parseSentence("them saw them near " + noun);
    assertThat(parsed.bunsetsu().get(3).head()).isEqualTo(headOfNear);
    assertThat(parsed.best().probability()).isCloseTo(probability, within(1e-4));
  }

  @Test
  void caseModelChoosesAsItDid(@TempDir Path scratch) throws IOException {
    Path model = STORED.resolve("cases.bin");
    assertThat(TinyData.arguments(model, "弟は送った。", scratch)).containsExactly("弟カラ");
    assertThat(TinyData.arguments(model, "兄が本を送った。", scratch)).containsExactly("兄ガ", "本ヲ");
  }
}
