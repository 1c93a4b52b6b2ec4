package org.kakari.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class AsidesInCasTest {
  @Test
  void enginesJoinLinesAndAttachAsides() throws Exception {
    JCas cas = Fixtures.casOf("雨だ。姉（京都に\r\n住む）が頷《うなず》い\r\nた😊");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(LatticeAnnotator.class, LatticeAnnotator.PARAM_JOIN_LINES, true),
        createEngineDescription(ChartParser.class),
        createEngineDescription(ParseDisambiguator.class),
        createEngineDescription(BunsetsuProjector.class),
        // The second time, the projector finds the tokens that it made.
        createEngineDescription(BunsetsuProjector.class));

    assertThat(Fixtures.covered(cas, Sentence.class)).hasSize(2);
    assertThat(JCasUtil.select(cas, Dependency.class))
        .map(
            arc ->
                arc.getDependent().getLemmaValue()
                    + arc.getDependencyType()
                    + arc.getGovernor().getLemmaValue())
        .contains("姉nsubj頷く", "がcase姉", "住むparataxis姉", "京都obl住む", "😊discourse頷く");
    assertThat(JCasUtil.select(cas, SemPred.class))
        .map(predicate -> predicate.getCategory() + ":" + predicate.getCoveredText())
        .contains("住む:住む");
  }
}
