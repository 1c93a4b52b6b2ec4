package org.kakari.train.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.LatticeModel;
import org.kakari.lattice.Pruning;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.project.reading.ReadingModel;

class ReadingTrainerTest {
  @TempDir Path directory;

  private static DictionaryEntry noun(String surface, String reading) {
    String notes = "代表表記:" + surface + "/" + reading;
    Tag tag = Tag.of("名詞", "普通名詞");
    return new DictionaryEntry(
        surface, surface, reading, tag, notes, DictionaryEntry.Origin.DICTIONARY, 0);
  }

  private static String firstReading(ReadingModel model, LatticeBuilder lattices, String text) {
    Lattice lattice = lattices.build(text).get(0);
    List<Word> words = Arrays.stream(lattice.bestPath()).mapToObj(lattice::word).toList();
    return model.read(words, false, word -> true).get(0).reading();
  }

  @Test
  void learnsFromPronunciationsWhichReadingEachContextHas() {
    ModelBundle models = ModelBundle.shipped();
    LatticeModel words =
        LatticeModel.read(models.locate(LatticeModel.LEXICON), models.locate(LatticeModel.WEIGHTS));
    LatticeBuilder lattices = new LatticeBuilder(words, Pruning.FAST, List.of());
    List<List<String>> spoken = List.of(List.of("寒気がする。", "さむけがする"), List.of("寒気はゆるむ。", "かんきわゆるむ"));
    Path file = directory.resolve(ReadingModel.NAME);
    new ReadingTrainer(
            List.of(noun("寒気", "かんき"), noun("寒気", "さむけ")), List.of(), lattices, message -> {})
        .train(spoken, List.of(), List.of(), Knowledge.from(models))
        .write(file);
    ReadingModel model = ReadingModel.load(Location.of(file));
    assertThat(firstReading(model, lattices, "寒気がした")).isEqualTo("さむけ");
    assertThat(firstReading(model, lattices, "寒気はゆるんだ")).isEqualTo("かんき");
  }

  @Test
  void dividesReadingsAmongKanjiWithTheirSoundChanges() {
    KanjiAligner aligner = new KanjiAligner();
    aligner.learn("学", "がく");
    aligner.learn("校", "こう");
    assertThat(aligner.align("学校へ", "がっこーえ").pieces()).containsExactly("がっ", "こう", "へ");
    assertThat(aligner.align("学校へ", "がっこうに")).isNull();
  }

  @Test
  void longVowelsAreSpeltOnlyByKanaThatLengthenThem() {
    assertThat(Sounds.match("ゆう", "りゆー", 1)).isTrue();
    assertThat(Sounds.match("ゆい", "りゆー", 1)).isFalse();
    assertThat(Sounds.spell("とーり", "とおる")).isEqualTo("とおり");
    assertThat(Sounds.spell("けーとー", "")).isEqualTo("けいとう");
  }

  @Test
  void namesTheLineThatLacksItsReading() throws IOException {
    Path file = Files.writeString(directory.resolve("spoken.tsv"), "雨\tあめ\n雪\n");
    assertThatThrownBy(() -> ReadingTrainer.readSpoken(file, 2))
        .hasMessage(file + ":2: expected text, a tab and its reading");
  }
}
