package org.kakari.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.kakari.format.Samples.KNP;
import static org.kakari.format.Samples.knp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kakari.TestData;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Label;
import org.kakari.format.KnpWriter;
import org.kakari.format.Samples;
import org.kakari.format.Treebank;

class ScorerTest {
  private static Scorer score(String system) {
    return Scorer.score(knp(KNP), knp(system));
  }

  @Test
  void wrongLabelCostsOnlyLabelledFigures() {
    Scorer scorer = score(KNP.replace("* 2P", "* 2D"));
    assertThat(scorer.toString())
        .contains("buas=100.00 blas=66.67", "plas=100.00", "sentence=100.00");
    assertThat(scorer.byLabel(Label.D)).isEqualTo(new Counts(2, 2, 3));
  }

  @Test
  void wrongHeadCostsTheSentenceAndItsCase() {
    Scorer scorer = score(KNP.replace("* 3D\n+ 4D", "* 1D\n+ 1D"));
    assertThat(scorer.toString()).contains("buas=66.67", "puas=75.00", "case=66.67 sentence=0.00");
  }

  @Test
  void endOffsetsForgiveMergedBasePhrase() {
    Scorer scorer =
        score(KNP.replace("+ 4D\n魚", "魚").replace("+ 4D", "+ 3D").replace("+ 3P", "+ 2P"));
    assertThat(scorer.total(Metric.PUAS)).isEqualTo(new Counts(1, 4, 3));
    assertThat(scorer.total(Metric.PUAS_END)).isEqualTo(new Counts(3, 4, 3));
  }

  @Test
  void gapsScoreAsTheyWouldOnceWritten() {
    List<Analysis> gaps = List.of(Samples.chain(" 雨  雪 "));
    Scorer scorer = Scorer.score(knp(new KnpWriter().format(gaps)), gaps);
    assertThat(scorer.toString())
        .startsWith("seg=100.00 pos=100.00 all=100.00 bseg=100.00 buas=100.00");
  }

  @Test
  void refusesOtherText() {
    assertThatThrownBy(() -> score(KNP.replace("肉 ", "骨 ")))
        .hasMessageContaining("sentence doc-1 differs");
    assertThatThrownBy(() -> score(KNP + KNP))
        .hasMessage("1 gold sentences, but 2 system sentences");
  }

  @Test
  void bootstrapMatchesTheExactProbability() {
    List<Counts> baseline = Collections.nCopies(100, Counts.accuracy(0, 1));
    List<Counts> system = new ArrayList<>(baseline);
    system.set(0, Counts.accuracy(1, 1));
    system.set(1, Counts.accuracy(1, 1));
    Bootstrap test = Bootstrap.compare(baseline, system);
    assertThat(test.difference()).isEqualTo(2);
    // The system is no better exactly when a resample misses both sentences.
    assertThat(test.p()).isCloseTo(Math.pow(0.98, 100), within(0.01));
    assertThat(List.of(test.low(), test.high())).containsExactly(0.0, 5.0);
  }

  @Test
  void agreesWithAnIndependentScorerOnKnpsOutput() {
    Path data = TestData.directoryWith("kwdlc", "peers");
    List<Analysis> system = Treebank.read(data.resolve("peers/knp.kwdlc-test.knp.xz"));
    assertThat(Scorer.score(Treebank.kwdlc(data, Treebank.Split.TEST), system))
        .hasToString(
            "seg=98.16 pos=97.64 all=96.41 bseg=96.81 buas=86.22 blas=84.62 pseg=95.88 puas=84.38"
                + " plas=82.23 puas_end=87.24 case=0.00 sentence=58.08");
  }
}
