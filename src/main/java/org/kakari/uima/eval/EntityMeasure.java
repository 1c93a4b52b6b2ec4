package org.kakari.uima.eval;

import org.apache.uima.jcas.JCas;
import org.kakari.eval.EntityScorer;
import org.kakari.uima.internal.AnalysisLoader;

/** The entity figure of {@code kakari eval}, over the gold view's sentences. */
final class EntityMeasure implements Measure {
  @Override
  public void score(JCas gold, JCas system, Tally tally) {
    AnalysisLoader wanted = new AnalysisLoader(gold);
    AnalysisLoader given = new AnalysisLoader(system);
    EntityScorer scorer = new EntityScorer();
    wanted
        .sentences()
        .forEach(s -> scorer.add(wanted.load(s).entities(), given.load(s).entities()));
    scorer.bySentence().forEach(counts -> tally.addSentence(EntityScorer.LABEL, counts));
    scorer.byType().forEach((type, c) -> tally.addLabel(EntityScorer.LABEL, type.name(), c));
  }
}
