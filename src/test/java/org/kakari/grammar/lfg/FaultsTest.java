package org.kakari.grammar.lfg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Notation;

/** What is wrong with a grammar is said when it is read. */
class FaultsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "S --> V: (^ SUBJ=!. ¦ 4:10: this ( is never closed",
        "S --> V ¦ 4:7: a full stop is missing",
        "S --> V: @(NONE a). ¦ 4:12: the template NONE is not defined",
        "S --> N: (^ SUBJ)=! V. ¦ 4:21: V is not an equation; is a semicolon",
        "S --> V T --> V. ¦ 4:11: a second --> in one rule",
        "S --> V. \"open ¦ 4:10: this comment is never closed",
        "T --> V. ¦ 1:1: there is no rule for the root category S",
        "S --> V. S --> V V. ¦ 4:10: a second rule for S",
        "S --> V Noun. ¦ 4:9: the category Noun has no rule and no word",
        "S --> @M. M = @M. ¦ 4:16: the macro M calls itself",
        "S --> V e*: (^ A)=b. ¦ 4:7: this rule can repeat an annotated empty string",
        "S --> V: ((SUBJ ^) X)=a. ¦ 4:11: not supported: inside-out paths",
        "S --> V: ! << ^. ¦ 4:12: not supported: subsumption",
        "S --> V: ! <h ^. ¦ 4:12: not supported: head precedence",
        "S --> V: !\\SUBJ=^. ¦ 4:11: not supported: restriction",
        "S --> V: (s::^ A)=b. ¦ 4:12: not supported: projections",
        "S --> V: (^ A)=c. ¦ 4:15: =c needs a value after it; for the symbol c, write = c",
        "S --> V: (^ PRED)=‘w’. ¦ 4:19: write ' for ‘",
        "S --> V （V）. ¦ 4:9: write ( for （",
        "S --> V： !=^. ¦ 4:8: write : for ：",
      })
  void namesThePlaceAndCauseOfAFault(String rules, String message) {
    assertThatThrownBy(() -> Parses.grammar(directory, "", rules, "w V *."))
        .isInstanceOf(KakariException.class)
        .hasMessageContaining("test.lfg:" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "NONDISTRIBUTIVES NUM/ROOTCAT T. ¦ 2:1: a full stop is missing before ROOTCAT",
        "ROOTCAT S./ROOTCAT T. ¦ 2:1: ROOTCAT is set twice",
        "OPTIMALITYORDER/(A B C. ¦ 2:1: this ( is never closed",
        "RULES/(MORPHOLOGY X). ¦ 2:2: there is no section MORPHOLOGY X RULES",
      })
  void namesAFaultInTheSettings(String lines, String message) {
    assertThatThrownBy(
            () ->
                Parses.grammar(directory, lines.replace('/', '\n'), "S --> V. T --> V.", "w V *."))
        .isInstanceOf(KakariException.class)
        .hasMessageContaining("test.lfg:" + message);
  }

  @Test
  void aBackquoteMakesALookalikePartOfAName() {
    LfgGrammar grammar = Parses.grammar(directory, "", "S --> V.", "（ V * (^ FORM)=`（.");
    assertThat(Parses.of(grammar, "（").notation(Notation.FSTRUCTURE)).isEqualTo("[ FORM （ ]");
  }

  static Stream<Arguments> oversized() {
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "M" + i + " = @M" + (i + 1) + " @M" + (i + 1) + ".")
            .collect(Collectors.joining(" "));
    return Stream.of(
        Arguments.of(
            "S --> " + "[".repeat(51) + "V" + "]".repeat(51) + ".", "nest more than 50 deep"),
        Arguments.of("S --> V: " + "~".repeat(9999) + "(^ A).", "nest more than 200 deep"),
        Arguments.of("S --> @(M " + "@".repeat(9999) + "V). M(x) = x.", "nest more than 200 deep"),
        Arguments.of("S --> @(M V). M(x) = @(M [x x]).", "more than 200000 tokens"),
        Arguments.of("S --> V @M0. M40 = e. " + doubling, "more than 200000 tokens"),
        Arguments.of("S --> " + "V ".repeat(1001) + ".", "more than 1000 categories"),
        Arguments.of(
            "S --> " + "[".repeat(40) + "V" + "]+".repeat(40) + ".", "more than 1000 categories"),
        Arguments.of(
            "S --> V: (^" + " A".repeat(1001) + ")=b.", "more than 1000 categories or attributes"),
        Arguments.of(
            "S --> V:" + " (^ A)=b".repeat(251) + ".", "more than 250 equations must hold"),
        Arguments.of("S --> V:" + " {(^ A)-->(^ B)}".repeat(40) + ".", "more than 10000 equations"),
        Arguments.of(
            "S --> V: " + "~[".repeat(40) + "(^ A)" + " (^ B)]".repeat(40) + ".",
            "more than 250 equations must hold"),
        Arguments.of(
            "S --> V" + " {e: (^ A)=a | e: (^ A)=b}".repeat(40) + ".",
            "empty in more than 20000 ways"),
        Arguments.of(
            "S --> X[a,a,a,a,a,a,a]. X[_1,_2,_3,_4,_5,_6,_7] --> {V"
                + " | X[_2,_3,_4,_5,_6,_7,%s]".repeat(4).formatted("a", "b", "d", "f")
                + "}.",
            "more than 10000 rules"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("oversized")
  void refusesWhatWouldExhaustTheStackOrTheHeap(String rules, String message) {
    assertThatThrownBy(() -> Parses.grammar(directory, "", rules, "w V *."))
        .isInstanceOf(KakariException.class)
        .hasMessageContaining("test.lfg:4:")
        .hasMessageContaining(message);
  }

  @Test
  void parsesADescriptionAtTheLimit() {
    LfgGrammar grammar =
        Parses.grammar(directory, "", "S --> V.", "w V *" + " (^ A)=b".repeat(250) + ".");
    assertThat(Parses.of(grammar, "w").notation(Notation.FSTRUCTURE)).isEqualTo("[ A b ]");
  }
}
