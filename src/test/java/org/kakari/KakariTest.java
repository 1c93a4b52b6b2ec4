package org.kakari;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Keep;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.format.Samples;

class KakariTest {
  private static final String SENTENCE = "花子は図書館で借りた本を弟に渡した。";

  private static Kakari parser(String setting) {
    return setting.equals("fast")
        ? Kakari.builder().fast(true).build()
        : Kakari.builder().grammar(setting).build();
  }

  private static String tree(Analysis analysis) {
    return analysis.bunsetsu().stream()
        .map(b -> analysis.textOf(b) + b.head() + b.label())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "phrase", "fast"})
  void parsesRawText(String setting) {
    Kakari kakari = parser(setting);
    assertThat(tree(kakari.parseSentence(SENTENCE)))
        .isEqualTo("花子は5D 図書館で2D 借りた3D 本を5D 弟に5D 渡した。-1D");
    assertThat(tree(kakari.parseSentence("りんごやみかんを食べた。"))).isEqualTo("りんごや1P みかんを2D 食べた。-1D");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "phrase", "fast"})
  void listsEveryReadingOnceWithItsProbability(String setting) {
    Kakari.Builder builder = Kakari.builder().nbest(500).deep(true);
    Kakari kakari =
        (setting.equals("fast") ? builder.fast(true) : builder.grammar(setting)).build();
    Analysis analysis = kakari.parseSentence("私は赤い花の絵を見た。");
    assertThat(analysis.readings()).isBetween(2L, 500L);
    assertThat(analysis.parses()).hasSize((int) analysis.readings()).doesNotHaveDuplicates();
    assertThat(analysis.parses()).extracting(parse -> -parse.probability()).isSorted();
    assertThat(analysis.parses().stream().mapToDouble(Parse::probability).sum())
        .isCloseTo(1, within(1e-6));
    assertThat(analysis.bunsetsu())
        .isEqualTo(parser(setting).parseSentence(analysis.text()).bunsetsu());
  }

  @Test
  void splitsSentencesAndKeepsTheirPlaces() {
    List<Analysis> sentences = Kakari.create().parse("雨だ。 母は「寒い。閉めて」と言った。");
    assertThat(sentences).extracting(Analysis::text).containsExactly("雨だ。", "母は「寒い。閉めて」と言った。");
    assertThat(sentences).extracting(Analysis::begin).containsExactly(0, 4);
  }

  @Test
  void asideLeavesTheRestAsItWas() {
    assertThat(tree(Kakari.create().parseSentence("花子(12歳)は図書館で借りた本（まだ読んでいない）を弟に渡した。")))
        .isEqualTo("花子(12歳)は5D 図書館で2D 借りた3D 本（まだ読んでいない）を5D 弟に5D 渡した。-1D");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "phrase", "fast"})
  void keepsGivenChunksHoweverOdd(String setting) {
    Analysis free = Kakari.create().parseSentence("猫が魚を食べた。");
    List<Chunk> odd = List.of(new Chunk(0, 3, -1, Label.D), new Chunk(3, 6, -1, Label.D));
    Analysis given =
        new Analysis(
            "x",
            free.text(),
            Status.FULL,
            1,
            List.of(new Parse(1, free.words(), odd, odd, List.of(), null)));
    Analysis parsed = parser(setting).parse(given, Keep.CHUNKS);
    assertThat(tree(parsed)).isEqualTo("猫が魚1D を食べた。-1D");
    assertThat(parsed.id()).isEqualTo("x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "phrase", "fast"})
  void keepsAListMarkerThatIsAGivenChunk(String setting) {
    String knp =
        """
        # S-ID:x
        * 2D
        + 2D
        ・ ・ ・ 特殊 1 記号 5 * 0 * 0
        * 2D
        + 2D
        卵 たまご 卵 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        割る わる 割る 動詞 2 * 0 子音動詞ラ行 10 基本形 2
        EOS
        """;
    Analysis parsed = parser(setting).parse(Samples.knp(knp).get(0), Keep.CHUNKS);
    assertThat(tree(parsed)).isEqualTo("・2D 卵を2D 割る-1D");
  }

  @Test
  void cutsOverLongSentencesIntoOneTree() {
    Analysis analysis = Kakari.create().parseSentence("山と川と".repeat(200) + "海を見た。");
    assertThat(analysis.status()).isEqualTo(Status.FALLBACK);
    assertThat(analysis.bunsetsu()).hasSize(402).filteredOn(chunk -> chunk.head() < 0).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "phrase", "fast"})
  void cutsASentenceInKanaButNotAReading(String setting) {
    Kakari kakari = parser(setting);
    assertThat(kakari.parseSentence("にわにはにわにわとりがいる").words())
        .extracting(Word::surface)
        .endsWith("にわとり", "が", "いる");
    assertThat(kakari.parseSentence("山田太郎（やまだたろう）は来た。").words())
        .extracting(Word::surface)
        .contains("やまだたろう");
  }

  @Test
  void parsesAShortSentenceAfterALongAside() {
    Analysis analysis = Kakari.create().parseSentence("（" + "注".repeat(2000) + "）" + SENTENCE);
    assertThat(analysis.status()).isEqualTo(Status.FULL);
    assertThat(analysis.bunsetsu()).extracting(Chunk::head).containsExactly(5, 2, 3, 5, 5, -1);
  }

  @Test
  void lfgTakesAModelDirectory(@TempDir Path empty) {
    assertThat(
            tree(Kakari.builder().grammar("lfg").model("models").build().parseSentence(SENTENCE)))
        .isEqualTo(tree(parser("lfg").parseSentence(SENTENCE)));
    assertThatThrownBy(() -> Kakari.builder().grammar("lfg").model(empty.toString()).build())
        .hasMessageContaining("holds neither");
  }

  @Test
  void namesWhatItCannotFind() {
    assertThatThrownBy(() -> Kakari.builder().grammar("ccg").build())
        .isInstanceOf(KakariException.class)
        .hasMessageContaining("ccg");
    assertThatThrownBy(() -> Kakari.builder().model("absent.bin").build())
        .hasMessageContaining("absent.bin");
    assertThatThrownBy(() -> Kakari.builder().model("models/phrase/plain.bin").build())
        .hasMessage("models/phrase/plain.bin: was not trained for the grammar hpsg");
    assertThatThrownBy(() -> Kakari.builder().nbest(0).build()).hasMessageContaining("nbest");
  }
}
