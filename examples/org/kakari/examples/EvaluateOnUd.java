package org.kakari.examples;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.nio.file.Path;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.dkpro.core.io.conll.ConllUReader;
import org.kakari.uima.Engines;
import org.kakari.uima.eval.Evaluator;
import org.kakari.uima.eval.HoldOut;

/** Parses a UD treebank from its tokens alone, and scores the tags and trees. */
public final class EvaluateOnUd {
  private EvaluateOnUd() {}

  /** Takes a CoNLL-U file and the CSV file to write. */
  public static void main(String[] args) throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(
            ConllUReader.class,
            ConllUReader.PARAM_SOURCE_LOCATION,
            Path.of(args[0]).toAbsolutePath().normalize().toString(),
            ConllUReader.PARAM_LANGUAGE,
            "ja"),
        createEngineDescription(HoldOut.class),
        Engines.aggregate(),
        createEngineDescription(Evaluator.class, Evaluator.PARAM_TARGET_LOCATION, args[1]));
  }
}
