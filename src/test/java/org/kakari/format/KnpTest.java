package org.kakari.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kakari.format.Samples.KNP;
import static org.kakari.format.Samples.knp;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.TestData;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Status;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;

class KnpTest {
  private static final String NOUN = " 名詞 6 普通名詞 1 * 0 * 0";

  @Test
  void readsEveryLayer() {
    Analysis sentence = Samples.sentence();
    assertThat(sentence.text()).isEqualTo("猫が肉と冷凍魚を食べた。");
    assertThat(sentence.words().get(7))
        .isEqualTo(new Word(8, 11, "食べた", "食べる", "たべた", new Tag("動詞", "*", "母音動詞", "タ形"), ""));
    assertThat(sentence.bunsetsu().get(1)).isEqualTo(new Chunk(2, 4, 2, Label.P));
    assertThat(sentence.phrases())
        .map(sentence::textOf)
        .containsExactly("猫が", "肉と", "冷凍", "魚を", "食べた。");
    assertThat(sentence.predicates())
        .containsExactly(
            new Predicate(
                4, "食べる", List.of(new Argument(0, "猫", "ガ", ""), new Argument(3, "魚", "ヲ", ""))));
  }

  @Test
  void writesWhatItRead() {
    assertThat(new KnpWriter().format(knp(KNP))).isEqualTo(KNP);
  }

  @Test
  void leavesOutCoreferenceAndOtherSentences() {
    String edited =
        KNP.replace("type=\"ガ\"", "type=\"=\"")
            .replace("sid=\"doc-1\" id=\"3\"", "sid=\"doc-0\" id=\"3\"");
    assertThat(knp(edited).get(0).predicates()).isEmpty();
  }

  @Test
  void marksAndRanksParses() {
    Analysis one = Samples.sentence();
    Analysis two =
        new Analysis("a b", one.text(), Status.FRAGMENT, 0, List.of(one.best(), one.best()));
    String written = new KnpWriter().format(List.of(two));
    assertThat(written).contains("# S-ID:a_b STATUS:fragment RANK:2 PROBABILITY:1.000000\n");
    assertThat(knp(written))
        .map(Analysis::status)
        .containsExactly(Status.FRAGMENT, Status.FRAGMENT);
  }

  @Test
  void readsWhatOtherToolsWrite() {
    String text =
        String.join(
            "\n",
            ";; a diagnostic",
            "* 0 1D <文頭>",
            "+",
            "a b a b a b" + NOUN,
            "@ 甲 こう 甲" + NOUN + " NIL",
            "\\  \\  \\  特殊 1 空白 6 * 0 * 0 NIL",
            "",
            "* 9D",
            "+ _",
            "＜ ＜ ＜" + NOUN + " \"元半角\"",
            "EOS");
    Analysis sentence = knp(text).get(0);
    assertThat(sentence.words()).map(Word::surface).containsExactly("a b", " ", "<");
    assertThat(sentence.bunsetsu()).map(Chunk::head).containsExactly(1, -1);
  }

  @Test
  void readsTagsInDecomposedKana() {
    Analysis sentence = knp(Normalizer.normalize(KNP, Normalizer.Form.NFD)).get(0);
    assertThat(sentence.predicates()).isEqualTo(Samples.sentence().predicates());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "* 2P|* 2X|in:6: expected a head and a type",
        "肉 にく 肉|肉 肉|in:8: expected a morpheme",
        "EOS|''|in:20: the input ends inside a sentence",
        "EOS|# S-ID:2|in:20: a new sentence starts",
        "+ 3P|''|in:6: this bunsetsu does not start with a base phrase",
        "+ 3P|* 3P|in:6: this bunsetsu has no words"
      })
  void namesTheMalformedLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> knp(KNP.replace(right, wrong))).hasMessageStartingWith(message);
  }

  @Test
  void corpusSplitsSurviveRewriting() {
    Path data = TestData.directoryWith("kwdlc", "wac");
    List<Analysis> dev = Treebank.both(data, Treebank.Split.DEV);
    assertThat(dev).hasSize(1585 + 443);
    assertThat(knp(new KnpWriter().format(dev))).isEqualTo(dev);
  }
}
