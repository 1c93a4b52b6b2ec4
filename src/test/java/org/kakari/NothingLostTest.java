package org.kakari;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Keep;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.format.CabochaReader;
import org.kakari.format.CabochaWriter;
import org.kakari.format.ConlluReader;
import org.kakari.format.ConlluWriter;
import org.kakari.format.JsonWriter;
import org.kakari.format.KnpWriter;
import org.kakari.format.Samples;
import org.kakari.format.TreeWriter;
import org.kakari.format.html.HtmlWriter;
import org.kakari.io.text.AwkwardText;
import org.kakari.io.text.Characters;
import org.kakari.io.text.TextInput;

/** What every shipped grammar promises for any text. */
class NothingLostTest {
  /** A grammar and one of its settings. */
  private record Setup(String grammar, String model, boolean fast) {
    Kakari kakari() {
      Kakari.Builder builder = Kakari.builder().grammar(grammar).fast(fast).nbest(2).deep(true);
      return (model.isEmpty() ? builder : builder.model(model)).build();
    }
  }

  static Stream<Setup> setups() {
    return Stream.of(
        new Setup("hpsg", "", false),
        new Setup("hpsg", "", true),
        new Setup("hpsg", "triplet", false),
        new Setup("phrase", "", false),
        new Setup("treebank", "", false),
        new Setup("lfg", "", false));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void awkwardLinesComeThroughWhole(Setup setup) {
    Kakari kakari = setup.kakari();
    for (String line : AwkwardText.LINES) {
      Analysis analysis = kakari.parseSentence(line);
      assertThat(analysis.text()).isEqualTo(line);
      assertSound(analysis);
      Analysis annotated = Samples.knp(new KnpWriter().format(List.of(analysis))).get(0);
      Analysis kept = kakari.parse(annotated, Keep.CHUNKS);
      assertSound(kept);
      assertThat(kept.bunsetsu())
          .as(line)
          .map(Chunk::from)
          .isEqualTo(annotated.bunsetsu().stream().map(Chunk::from).toList());
    }
  }

  @Property(tries = 60, seed = "1")
  void anyTextComesThroughWhole(@ForAll("texts") String text) {
    setups()
        .forEach(
            setup -> {
              List<Analysis> sentences = setup.kakari().parse(text);
              sentences.forEach(NothingLostTest::assertSound);
              assertThat(visible(String.join("", sentences.stream().map(Analysis::text).toList())))
                  .isEqualTo(visible(text));
            });
  }

  @Provide
  Arbitrary<String> texts() {
    return AwkwardText.random();
  }

  @ParameterizedTest
  @MethodSource("setups")
  void overlongSentenceIsMarked(Setup setup) {
    Analysis analysis = setup.kakari().parseSentence("今日も雨が降り続き傘を持った人が駅へ急ぐ".repeat(60));
    assertThat(analysis.status()).isNotEqualTo(Status.FULL);
    assertSound(analysis);
  }

  @ParameterizedTest
  @MethodSource("setups")
  void threadsAndOrderChangeNothing(Setup setup) {
    Kakari kakari = setup.kakari();
    List<Analysis> together =
        AwkwardText.LINES.parallelStream().map(kakari::parseSentence).toList();
    for (int i = together.size() - 1; i >= 0; i--) {
      assertThat(kakari.parseSentence(AwkwardText.LINES.get(i))).isEqualTo(together.get(i));
    }
  }

  private static String visible(String text) {
    StringBuilder kept = new StringBuilder();
    text.codePoints().filter(c -> !Characters.isSpace(c)).forEach(kept::appendCodePoint);
    return kept.toString();
  }

  private static void assertSound(Analysis analysis) {
    for (Parse parse : analysis.parses()) {
      assertWords(analysis.text(), parse.words());
      assertTree(analysis.text(), parse.bunsetsu(), parse.words().size());
      assertTree(analysis.text(), parse.phrases(), parse.words().size());
      assertThat(parse.phrases())
          .map(Chunk::from)
          .containsAll(parse.bunsetsu().stream().map(Chunk::from).toList());
      assertThat(parse.probability()).as(analysis.text()).isBetween(0.0, 1.0);
    }
    assertWritable(analysis);
  }

  private static void assertWords(String text, List<Word> words) {
    int at = 0;
    for (Word word : words) {
      assertThat(visible(text.substring(at, word.begin()))).as(text).isEmpty();
      assertThat(word.surface())
          .as(text)
          .isNotEmpty()
          .isEqualTo(text.substring(word.begin(), word.end()));
      int first = word.surface().codePointAt(0);
      assertThat(Character.getType(first)).as(text).isNotEqualTo(Character.SURROGATE);
      boolean selector =
          (first >= 0xfe00 && first <= 0xfe0f) || (first >= 0xe0100 && first <= 0xe01ef);
      boolean hasBase = word.begin() > 0 && !Characters.isSpace(text.charAt(word.begin() - 1));
      assertThat(selector && hasBase).as("a selector is cut from its base in %s", text).isFalse();
      at = word.end();
    }
    assertThat(visible(text.substring(at))).as(text).isEmpty();
  }

  private static void assertTree(String text, List<Chunk> chunks, int words) {
    int next = 0;
    for (Chunk chunk : chunks) {
      assertThat(chunk.from()).as(text).isEqualTo(next).isLessThan(chunk.to());
      next = chunk.to();
      int steps = 0;
      for (Chunk above = chunk; above.head() >= 0 && steps < chunks.size(); steps++) {
        above = chunks.get(above.head());
      }
      assertThat(steps).as("a cycle in %s", text).isLessThan(chunks.size());
    }
    assertThat(next).as(text).isEqualTo(words);
    assertThat(chunks).as(text).filteredOn(chunk -> chunk.head() < 0).hasSize(1);
  }

  private static void assertWritable(Analysis analysis) {
    List<Analysis> one = List.of(analysis);
    List<Analysis> back = new ArrayList<>(Samples.knp(new KnpWriter().format(one)));
    back.addAll(
        new CabochaReader(TextInput.of(new CabochaWriter().format(one), "cabocha")).readAll());
    back.addAll(new ConlluReader(TextInput.of(new ConlluWriter().format(one), "conllu")).readAll());
    assertThat(back)
        .map(Analysis::text)
        .hasSize(3 * analysis.parses().size())
        .containsOnly(analysis.text());
    assertThat(new JsonWriter().format(one)).hasLineCount(1);
    assertThat(new TreeWriter().format(one)).endsWith("EOS\n");
    assertThat(new HtmlWriter().format(one)).doesNotContain("<u>と", "</script>", "<!--");
  }
}
