package org.kakari.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Status;

/** What the user names is what runs. */
class RegistryTest {
  private static final String SENTENCE = "太郎は京都で買った本を友達に貸した。";
  private static final Path FIRST_RELEASE = Path.of("src/test/resources/org/kakari/train/0.1.0");

  @TempDir Path directory;

  private static Settings settings(@Nullable String grammar, @Nullable String model) {
    return new Settings(grammar, model, false, 3, false, List.of());
  }

  private static Analysis parse(@Nullable String grammar, @Nullable String model) {
    return new Pipeline(settings(grammar, model)).load().parse(Input.of(SENTENCE));
  }

  @ParameterizedTest
  @CsvSource({
    "hpsg, , models/hpsg/grammar.tdl, ",
    "hpsg, triplet, models/hpsg, models/hpsg/triplet.bin",
    "hpsg, , hpsg, models",
    "phrase, , phrase, models/phrase/joint.bin",
    "phrase, plain, phrase, models/phrase/plain.bin",
    "treebank, , models/treebank, ",
    "treebank, , models/treebank/grammar.tdl, models/treebank/treebank.bin",
    "treebank, , treebank, models/treebank",
    "treebank, , treebank, models",
    "lfg, , models/lfg/japanese.lfg, models/lfg/selection.bin"
  })
  void pathParsesAsItsNameDoes(
      String grammar, @Nullable String model, String grammarPath, @Nullable String modelPath) {
    assertThat(parse(grammarPath, modelPath)).isEqualTo(parse(grammar, model));
  }

  @Test
  void unaidedGoesWithoutAdvice() {
    assertThat(parse("phrase", "unaided")).isNotEqualTo(parse("phrase", "joint"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          models/treebank | nonsense.bin | nonsense.bin: no such file
          models/treebank | nonsense | nonsense: no such file, and no model of that name
          models/treebank | docs | docs: holds neither treebank.bin
          treebank | docs | docs: expected a directory with grammar.tdl
          treebank | models/cases.bin | models/cases.bin: holds a case model, not a treebank model
          hpsg | joint | joint: no such file, and no model of that name for the grammar hpsg
          hpsg | docs | docs/hpsg/forest.bin: no such file
          phrase | models/hpsg/forest.bin | models/hpsg/forest.bin: was not trained for the grammar
          phrase | models/hpsg/pair.bin | models/hpsg/pair.bin: holds a candidate model
          lfg | models/jacy.bin | models/jacy.bin: holds a parse selection model
          absent.tdl | | absent.tdl: no such file
          models/hpsg/types.tdl | | unknown grammar models/hpsg/types.tdl: expected hpsg, phrase
          """)
  void refusesByName(String grammar, @Nullable String model, String message) {
    assertThatThrownBy(() -> parse(grammar, model))
        .isInstanceOf(KakariException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void directorySuppliesItsCaseModelIfItHasOne() throws IOException {
    FileUtils.copyDirectory(FIRST_RELEASE.toFile(), directory.toFile());
    Path cases = directory.resolve("cases.bin");
    Files.deleteIfExists(cases);
    assertThat(parse("hpsg", directory.toString()).status()).isEqualTo(Status.FULL);
    Files.writeString(cases, "damaged");
    assertThatThrownBy(() -> parse("hpsg", directory.toString()))
        .hasMessage(cases + ": not a Kakari model file");
  }

  /** The second pipeline would refuse the file if it read it again. */
  @Test
  void delphinModelLoadsOnce() throws IOException {
    String toy = "src/test/resources/org/kakari/grammar/delphin/parse/toy/config.tdl";
    Path model = Files.copy(Path.of("models/jacy.bin"), directory.resolve("jacy.bin"));
    FileTime time = Files.getLastModifiedTime(model);
    new Pipeline(settings(toy, model.toString())).load();
    Files.write(model, new byte[(int) Files.size(model)]);
    Files.setLastModifiedTime(model, time);
    assertThat(new Pipeline(settings(toy, model.toString())).load().hasOwnWords()).isTrue();
    Files.setLastModifiedTime(model, FileTime.fromMillis(0));
    assertThatThrownBy(() -> new Pipeline(settings(toy, model.toString())).load())
        .hasMessage(model + ": not a Kakari model file");
  }

  @Test
  void latticeStageNeedsNoRanker() {
    assertThat(new Pipeline(settings(null, "plain")).lattices(Input.of(SENTENCE))).hasSize(1);
  }

  @Test
  void editToAnIncludedLfgFileIsSeen() throws IOException {
    Path main = directory.resolve("main.lfg");
    Path words = directory.resolve("words.lfg");
    Files.writeString(
        main,
        "T X CONFIG (1.0) ROOTCAT S. FILES words.lfg.\n----\nT X RULES (1.0)\nS --> V.\n----\n");
    Settings settings = settings(main.toString(), null);
    for (String word : List.of("rain", "snow")) {
      Files.writeString(words, "T X LEXICON (1.0)\n" + word + " V * (^ PRED) = 'fall'.\n----\n");
      assertThat(new Pipeline(settings).parse(Input.of(word)).status()).isEqualTo(Status.FULL);
    }
    assertThat(new Registry(settings, null).grammar())
        .isSameAs(new Registry(settings, null).grammar());
  }
}
