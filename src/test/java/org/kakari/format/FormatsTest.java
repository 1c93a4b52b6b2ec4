package org.kakari.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.text.AwkwardText;
import org.kakari.io.text.TextInput;

class FormatsTest {
  private static final List<Analysis> SAMPLE = List.of(Samples.sentence());

  private static List<Analysis> read(Function<TextInput, AnalysisReader> reader, String text) {
    return reader.apply(TextInput.of(text, "in")).readAll();
  }

  static List<String> awkward() {
    return AwkwardText.LINES;
  }

  @ParameterizedTest
  @MethodSource("awkward")
  void everyFormatRoundTrips(String text) {
    assertRoundTrip(new KnpWriter(), KnpReader::new, text);
    assertRoundTrip(new JumanWriter(), KnpReader::new, text);
    assertRoundTrip(new CabochaWriter(), CabochaReader::new, text);
    assertRoundTrip(new ConlluWriter(), ConlluReader::new, text);
  }

  private static void assertRoundTrip(
      AnalysisWriter writer, Function<TextInput, AnalysisReader> reader, String text) {
    Analysis original = Samples.chain(text);
    List<Analysis> back = read(reader, writer.format(List.of(original)));
    assertThat(back).map(Analysis::text).containsExactly(text);
    assertThat(back.get(0).words())
        .filteredOn(w -> !w.subpos().equals("空白"))
        .isEqualTo(original.words());
  }

  @Test
  void drawsTheTreeAsCabochaDoes() {
    assertThat(new TreeWriter().format(SAMPLE).lines())
        .containsExactly("    猫が-----D", "      肉と-D |", "    冷凍魚を-D", "      食べた。", "EOS");
  }

  @Test
  void drawsHugeTreeInMarkedPieces() {
    String drawn = new TreeWriter().format(List.of(Samples.chain("あ".repeat(10_000))));
    assertThat(drawn).startsWith("# piece: bunsetsu 0 to 49 of 10000\n").hasSizeLessThan(2_000_000);
    assertThat(drawn.chars().filter(c -> c == 'あ')).hasSize(10_000);
  }

  @Test
  void writesCabochaLattice() {
    String written = new CabochaWriter().format(SAMPLE);
    assertThat(written)
        .contains("* 2 3D 1/2 0.000000\n冷凍\t名詞,サ変名詞,*,*,冷凍,れいとう,*\n")
        .endsWith("* 3 -1D 0/0 0.000000\n食べた\t動詞,*,母音動詞,タ形,食べる,たべた,*\n。\t特殊,句点,*,*,。,。,*\nEOS\n");
    assertThat(new CabochaWriter().format(read(CabochaReader::new, written))).isEqualTo(written);
  }

  @Test
  void tagsOfAnotherDictionaryAreNotTakenForJumans() {
    Analysis sentence =
        read(
                CabochaReader::new,
                "* 0 -1D \n雨\t名詞,一般,*,*,*,*,雨,アメ,アメ\tO\n*\t名詞,サ変接続,*,*,*,*,*\nEOS\n")
            .get(0);
    assertThat(sentence.text()).isEqualTo("雨*");
    assertThat(sentence.words()).map(Word::tag).containsOnly(Tag.NONE);
  }

  @Test
  void refusesMalformedCabocha() {
    assertThatThrownBy(() -> read(CabochaReader::new, "* 1 -1D\n"))
        .hasMessage("in:1: expected chunk 0, but found 1");
    assertThatThrownBy(() -> read(CabochaReader::new, "* 0 4D\n雨\t*\nEOS\n"))
        .hasMessage("in:1: head 4 is outside the sentence");
  }

  @Test
  void writesGinzasKeysInItsOrder() {
    String written = new ConlluWriter().format(List.of(Samples.sentence().withId("")));
    assertThat(written)
        .startsWith(
            "# text = 猫が肉と冷凍魚を食べた。\n1\t猫\t猫\tNOUN\t名詞-普通名詞\t_\t8\tnsubj\t_\tSpaceAfter=No"
                + "|BunsetuBILabel=B|BunsetuPositionType=SEM_HEAD|NP_B|Reading=ネコ|ClauseHead=8\n")
        .contains("|BunsetuPositionType=ROOT|Inf=母音動詞,タ形|Reading=タベタ|ClauseHead=8\n")
        .endsWith("\n\n");
    assertThat(read(ConlluReader::new, written).get(0).bunsetsu())
        .map(Chunk::from)
        .containsExactly(0, 2, 4, 7);
  }

  @Test
  void readsBareConlluTokens() {
    String blank = "\t_".repeat(7) + "\t";
    String text =
        "1-2\tNew York"
            + blank
            + "_\n1\tNew"
            + blank
            + "_\n2\tYork"
            + blank
            + "SpaceAfter=No\n3\tへ"
            + blank
            + "_";
    Analysis sentence = read(ConlluReader::new, text).get(0);
    assertThat(sentence.text()).isEqualTo("New Yorkへ");
    assertThat(sentence.words()).map(Word::begin).containsExactly(0, 4, 8);
    assertThatThrownBy(() -> read(ConlluReader::new, "# text = Newark\n" + text))
        .hasMessageStartingWith("in:4: 'York' is not what");
  }

  @Test
  void matchesDecomposedTokensWithComposedText() {
    String row = "1\tか" + Character.toString(0x3099) + "\t_".repeat(8);
    assertThat(read(ConlluReader::new, "# text = が\n" + row).get(0).words())
        .map(Word::surface)
        .containsExactly("が");
  }

  @Test
  void jsonOffsetsCountCodePoints() throws Exception {
    StringBuilder out = new StringBuilder();
    String text = "𠮷\"" + (char) 0x2028 + "田";
    new JsonWriter().write(Samples.chain(text), 10, out);
    assertThat(out.toString().split("\\R", -1)).hasSize(2);
    JsonNode json = new ObjectMapper().readTree(out.toString());
    assertThat(json.get("text").asText()).isEqualTo(text);
    assertThat(json.get("end").asInt()).isEqualTo(14);
    assertThat(json.at("/bunsetsu/2").toString())
        .isEqualTo("{\"begin\":3,\"end\":4,\"head\":-1,\"label\":\"D\"}");
  }
}
