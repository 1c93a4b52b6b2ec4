package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.format.JumanppLatticeReaderTest;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

class ExplainCommandTest {
  private static final String GRAMMARS = "src/test/resources/org/kakari/grammar/";
  private static final String CAT = "黒い目の大きな猫が窓から外を見ている。";

  @Test
  void namesWhatDecidedCloseChoices() {
    assertThat(Run.output(CAT, "explain"))
        .startsWith("# 1 " + CAT + "\n")
        .containsPattern("0:黒い → \\S+ 0\\.\\d{3}  \\|  \\S+ 0\\.\\d{3}")
        .containsPattern("Why 0:黒い → \\S+ and not \\S+\\?")
        .containsPattern("[+-]\\d\\.\\d\\d  arc network\n")
        .containsPattern("[+-]\\d\\.\\d\\d  [a-z]+:[a-z+.-]+\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"hpsg forest", "hpsg triplet", "hpsg pair", "phrase joint", "treebank", "lfg"})
  void explainsTheParseThatParseGives(String names) {
    String[] name = names.split(" ");
    String model = name.length > 1 ? name[1] : null;
    Analysis parsed =
        new Pipeline(new Settings(name[0], model, false, 1, false, List.of())).parse(Input.of(CAT));
    String report =
        model == null
            ? Run.output(CAT, "explain", "--grammar", name[0])
            : Run.output(CAT, "explain", "--grammar", name[0], "--model", model);
    assertThat(report)
        .contains(String.format(Locale.ROOT, "has probability %.3f.", parsed.best().probability()));
    for (int i = 0; i + 1 < parsed.bunsetsu().size(); i++) {
      var bunsetsu = parsed.bunsetsu().get(i);
      assertThat(report)
          .contains("  %d:%s → %d:".formatted(i, parsed.textOf(bunsetsu), bunsetsu.head()));
    }
  }

  @Test
  void showsFragmentsAndUnknownWords() {
    assertThat(Run.output("兄はヌヴォヂュを、妹は中国語を勉強している。", "explain"))
        .contains("No full parse", "Unknown words: ヌヴォヂュ (名詞", "  [ヌヴォヂュを、]\n  [妹は中国語を勉強している。]\n");
  }

  @Test
  void findsTheSpansThatAnLfgGrammarParses() {
    assertThat(lines("Kim slept zork the dog sleeps", "lfg/english.lfg"))
        .contains("Unknown words: zork\n", "themselves:\n  [the dog sleeps]\n  [Kim slept]\n");
  }

  @Test
  void saysWhenParsesTie() {
    assertThat(lines("Kim saw the dog in parks", "lfg/english.lfg"))
        .contains("2 full parses", "4:in → 1:saw 0.500  |  3:dog 0.500", "a tie");
  }

  @Test
  void findsTheSpansThatDelphinGrammarsParse() {
    assertThat(
            lines("cats spotted dogs zork\ncats spotted dogs with", "delphin/parse/toy/config.tdl"))
        .contains("No parse.\nUnknown words: zork\n", "No parse.\nUnknown words: none\n")
        .contains("themselves:\n  [cats spotted dogs]\n");
  }

  private static String lines(String text, String grammar) {
    return Run.output(text, "explain", "--from", "lines", "--grammar", GRAMMARS + grammar);
  }

  @Test
  void readsAnnotatedInput() {
    String knp = Run.output(CAT, "parse", "--to", "knp");
    assertThat(Run.output(knp, "explain", "--from", "knp", "--keep", "chunks"))
        .contains("6:見ている。 → root");
    assertThat(Run.output(JumanppLatticeReaderTest.LATTICE, "explain", "--from", "jumanpp-lattice"))
        .containsPattern("0:\\S+で → 1:");
  }

  @Test
  void explainsEachPieceOfAnOverLongSentence() {
    assertThat(Run.output("犬が走り、".repeat(300), "explain", "--from", "lines", "--fast"))
        .contains("## Piece 1 of", "## Piece 5 of", "past a limit");
  }

  @Test
  void checksItsOptionsAsParseDoes() {
    Run run = Run.of("", "explain", "--keep", "words");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--keep needs an annotated input", "kakari explain --help");
  }
}
