package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.kakari.TestData;
import org.kakari.analysis.Analysis;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
import org.kakari.format.Samples;
import org.kakari.format.Treebank;

/** Holds each shipped parser to its figures in {@code accuracy.csv}, from raw text. */
class AccuracyTest {
  /** The fall, in points of F1, that fails the test. */
  private static final double FALL = 0.3;

  private static final int EVERY = 3;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "accuracy.csv", numLinesToSkip = 1)
  void noFigureFalls(String command, double all, double bseg, double buas, double cases) {
    List<Analysis> dev = Treebank.kwdlc(TestData.directoryWith("kwdlc"), Treebank.Split.DEV);
    List<Analysis> gold =
        IntStream.range(0, dev.size()).filter(i -> i % EVERY == 0).mapToObj(dev::get).toList();
    assertThat(gold).hasSize(529);
    String text = gold.stream().map(Analysis::text).collect(Collectors.joining("\n"));
    Object[] args = (command + " --from lines --to knp").split(" ", -1);
    Scorer found = Scorer.score(gold, Samples.knp(Run.output(text, args)));
    assertThat(
            List.of(
                all - found.get(Metric.ALL),
                bseg - found.get(Metric.BSEG),
                buas - found.get(Metric.BUAS),
                cases - found.get(Metric.CASE)))
        .withFailMessage(
            "kakari %s%nrecorded: all=%s bseg=%s buas=%s case=%s%nfound: %s",
            command, all, bseg, buas, cases, found)
        .allMatch(fall -> fall < FALL);
  }
}
