package org.kakari.examples;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.kakari.type.ForestRanking;
import org.kakari.type.ParseForest;

/** Finishes a CAS that was saved after any stage, from the XML descriptors alone. */
public final class ResumeSavedCas {
  private ResumeSavedCas() {}

  /** Takes saved files, XMI or binary, and writes each one's parses beside it as XMI. */
  public static void main(String[] args) throws Exception {
    AnalysisEngine parser =
        AnalysisEngineFactory.createEngine("org.kakari.descriptors.ChartParser");
    AnalysisEngine ranker =
        AnalysisEngineFactory.createEngine("org.kakari.descriptors.ParseDisambiguator");
    AnalysisEngine projector =
        AnalysisEngineFactory.createEngine(
            "org.kakari.descriptors.BunsetsuProjector", "writeDeepStructure", true);
    JCas cas = projector.newJCas();
    for (String file : args) {
      cas.reset();
      try (InputStream in = Files.newInputStream(Path.of(file))) {
        CasIOUtils.load(in, cas.getCas());
      }
      if (!JCasUtil.exists(cas, ParseForest.class)) {
        parser.process(cas);
      }
      if (!JCasUtil.exists(cas, ForestRanking.class)) {
        ranker.process(cas);
      }
      projector.process(cas);
      try (OutputStream out = Files.newOutputStream(Path.of(file + ".done.xmi"))) {
        CasIOUtils.save(cas.getCas(), out, SerialFormat.XMI);
      }
    }
  }
}
