package org.kakari.uima.eval;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.type.Bunsetsu;
import org.kakari.uima.Fixtures;
import org.kakari.uima.internal.AnalysisLoader;
import org.kakari.uima.internal.AnalysisStorer;
import org.kakari.uima.internal.CasLayer;
import org.kakari.uima.internal.PosMapping;

class EvaluatorTest {
  @TempDir Path directory;

  @Test
  void holdOutLeavesBareTokens() throws Exception {
    JCas cas = heldOut();
    AssertAnnotations.assertValid(cas);
    assertThat(cas.select(Token.class).asList())
        .hasSize(15)
        .allSatisfy(
            token -> {
              assertThat(token.getPos()).isNull();
              assertThat(token.getLemma()).isNull();
            });
    assertThat(Fixtures.covered(cas, Dependency.class)).isEmpty();
    assertThat(new AnalysisLoader(cas.getView("gold")).loadAll())
        .isEqualTo(new AnalysisLoader(Fixtures.casOf(Fixtures.gold())).loadAll());
  }

  @Test
  void keptChunksLoseTheirHeads() throws Exception {
    JCas cas = Fixtures.casOf(Fixtures.gold());
    createEngine(HoldOut.class, HoldOut.PARAM_KEEP, new String[] {"Sentence", "Bunsetsu"})
        .process(cas);
    assertThat(cas.select(Bunsetsu.class).asList())
        .hasSize(7)
        .allMatch(chunk -> chunk.getHead() == null);
  }

  @Test
  void countsOneWrongHeadAndOneWrongLabel() throws Exception {
    JCas cas = heldOut();
    annotateAsGold(cas);
    cas.select(Dependency.class).get(0).setGovernor(cas.select(Token.class).get(2));
    cas.select(Dependency.class).get(2).setDependencyType("obl");
    cas.select(Bunsetsu.class).get(0).setHead(cas.select(Bunsetsu.class).get(1));
    cas.select(Lemma.class).get(0).removeFromIndexes();
    assertThat(
            report(
                cas,
                Evaluator.PARAM_LAYERS,
                new String[] {"Dependency", "Bunsetsu", "Lemma/value", "Constituent"}))
        .contains(
            "figure,label,right,gold,system,precision,recall,f1",
            "UAS,,14,15,15,93.33,93.33,93.33",
            "LAS,,13,15,15,86.67,86.67,86.67",
            "LAS,obl,1,1,2,50.00,100.00,66.67",
            "buas,,4,5,5,80.00,80.00,80.00",
            "blas,P,1,1,1,100.00,100.00,100.00",
            "Lemma/value,,14,15,14,100.00,93.33,96.55",
            "Constituent,,9,9,9,100.00,100.00,100.00");
  }

  @Test
  void comparesWithBaseline() throws Exception {
    JCas cas = heldOut();
    createEngine(HoldOut.class, HoldOut.PARAM_VIEW, "baseline").process(cas);
    annotateAsGold(cas);
    assertThat(report(cas, Evaluator.PARAM_BASELINE_VIEW, "baseline"))
        .contains(
            "Token,,15,15,15,100.00,100.00,100.00,100.00,0.00,0.00,0.00,1.0000",
            "UAS,,15,15,15,100.00,100.00,100.00,0.00,100.00,100.00,100.00,0.0001");
  }

  @Test
  void mistakesInTheSetUpAreNamed() throws Exception {
    JCas cas = heldOut();
    assertThatThrownBy(() -> report(cas, Evaluator.PARAM_GOLD_VIEW, "silver"))
        .rootCause()
        .hasMessageContaining("no view called silver");
    assertThatThrownBy(() -> report(cas, Evaluator.PARAM_LAYERS, "Tokn"))
        .rootCause()
        .hasMessage("no annotation type is called Tokn");
    assertThatThrownBy(() -> report(cas, Evaluator.PARAM_LAYERS, "POS/tag"))
        .rootCause()
        .hasMessageEndingWith("feature called tag");
  }

  private static JCas heldOut() throws Exception {
    JCas cas = Fixtures.casOf(Fixtures.gold());
    createEngine(HoldOut.class).process(cas);
    return cas;
  }

  private static void annotateAsGold(JCas cas) throws Exception {
    AnalysisStorer storer =
        new AnalysisStorer(cas, EnumSet.allOf(CasLayer.class), new PosMapping(null));
    for (int i = 0; i < 2; i++) {
      storer.store(Fixtures.gold().get(i), cas.select(Sentence.class).get(i));
    }
  }

  private List<String> report(JCas cas, String parameter, Object value) throws Exception {
    Path file = directory.resolve("report.csv");
    AnalysisEngine evaluator =
        createEngine(
            Evaluator.class, Evaluator.PARAM_TARGET_LOCATION, file.toString(), parameter, value);
    evaluator.process(cas);
    evaluator.collectionProcessComplete();
    return Files.readAllLines(file);
  }
}
