package org.kakari.grammar.delphin.mrs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kakari.fuzz.MrsFuzzer.SEED;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.KakariException;
import org.kakari.fuzz.MrsFuzzer;

class SimpleMrsTest {
  @Test
  void writesWhatItRead() {
    Mrs mrs = SimpleMrsReader.parse(SEED);
    assertThat(mrs.predications().get(0).constants()).isEqualTo(Map.of("CARG", "太\"郎 ]\\"));
    assertThat(mrs.predications().get(2).span()).isEqualTo(new Mrs.Span(3, 5));
    assertThat(mrs.icons().get(0).right().properties()).isEqualTo(Map.of("NUM", "sg"));
    assertThat(SimpleMrs.format(mrs)).isEqualTo(SEED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [ RELS: <                                    | 10 of the MRS: expected '['
          [ RELS: < [ "a LBL: h1 ] > ]                 | 13 of the MRS: expected a predicate
          [ RELS: < [ a LBL: h ] > ]                   | 20 of the MRS: expected a variable
          [ RELS: < [ a LBL: h99999999999 ] > ]        | 20 of the MRS: expected a variable
          [ RELS: < [ a LBL: h1 A: x1 ] > ]            | 28 of the MRS: x1 has the number of h1
          [ RELS: < [ a LBL: h1 A: x2 A: x3 ] > ]      | 31 of the MRS: the role A is given twice
          [ RELS: < > ] ]                              | 15 of the MRS: expected the end of the MRS
          """)
  void namesThePlaceAndCauseOfAFault(String text, String message) {
    assertThatThrownBy(() -> SimpleMrsReader.parse(text))
        .isInstanceOf(KakariException.class)
        .hasMessage("character " + message);
  }

  @Test
  void refusesEndlessNestingAndLength() {
    assertThatThrownBy(() -> SimpleMrsReader.parse("[ LTOP: h0 " + "[ h ".repeat(100_000)))
        .hasMessageContaining("expected a property");
    assertThatThrownBy(() -> SimpleMrsReader.parse(SEED + " ".repeat(SimpleMrsReader.MAX_LENGTH)))
        .hasMessageContaining("longer than");
  }

  @Test
  void damagedTextIsRefusedOrSurvivesWriting() {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 1000; round++) {
      char[] text = SEED.toCharArray();
      text[random.nextInt(text.length)] = SEED.charAt(random.nextInt(text.length));
      accepted += MrsFuzzer.accepts(new String(text)) ? 1 : 0;
    }
    assertThat(accepted).isBetween(100, 900);
  }
}
