package org.kakari.train.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.Kakari;
import org.kakari.train.drill.TextbookScorer.Score;

class TextbookTest {
  private static final Map<String, Score> SCORES =
      TextbookScorer.byKind(Kakari.builder().build()::parseSentence);

  @ParameterizedTest
  @CsvSource({
    "topic-over-quotation, 24, 24",
    "topic-in-quotation, 13, 14",
    "speaker, 20, 20",
    "request-or-question, 13, 14",
    "topic-over-clause, 18, 18",
    "gap-subject, 12, 12",
    "gap-object, 14, 14",
    "gap-other, 6, 8",
    "no-gap, 13, 14",
    "double-subject, 8, 8"
  })
  void theDefaultHoldsItsRate(String kind, int right, int all) {
    Score score = SCORES.get(kind);
    assertThat(score.right().size() + score.wrong().size()).isEqualTo(all);
    assertThat(score.right().size()).as("wrong: %s", score.wrong()).isGreaterThanOrEqualTo(right);
  }
}
