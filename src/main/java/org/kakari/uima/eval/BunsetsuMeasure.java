package org.kakari.uima.eval;

import org.apache.uima.jcas.JCas;
import org.kakari.analysis.Label;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
import org.kakari.uima.internal.AnalysisLoader;

/** The figures of {@code kakari eval}, over the gold view's sentences. */
final class BunsetsuMeasure implements Measure {
  @Override
  public void score(JCas gold, JCas system, Tally tally) {
    AnalysisLoader wanted = new AnalysisLoader(gold);
    AnalysisLoader given = new AnalysisLoader(system);
    Scorer scorer = new Scorer();
    wanted.sentences().forEach(sentence -> scorer.add(wanted.load(sentence), given.load(sentence)));
    for (Metric metric : Metric.values()) {
      scorer.bySentence(metric).forEach(counts -> tally.addSentence(metric.label(), counts));
    }
    for (Label label : Label.values()) {
      tally.addLabel(Metric.BLAS.label(), label.name(), scorer.byLabel(label));
    }
  }
}
