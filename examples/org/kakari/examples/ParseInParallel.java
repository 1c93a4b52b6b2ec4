package org.kakari.examples;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.nio.file.Path;
import org.apache.uima.fit.cpe.CpePipeline;
import org.dkpro.core.io.text.TextReader;
import org.kakari.uima.Engines;
import org.kakari.uima.LatticeAnnotator;
import org.kakari.uima.io.KnpWriter;

/** Parses a folder of text files to KNP's format on several threads, which share the models. */
public final class ParseInParallel {
  private static final int THREADS = 4;

  private ParseInParallel() {}

  /** Takes the input folder, the output folder and a grammar. */
  public static void main(String[] args) throws Exception {
    CpePipeline.runPipeline(
        THREADS,
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE_LOCATION,
            Path.of(args[0]).toAbsolutePath().normalize() + "/*.txt",
            TextReader.PARAM_LANGUAGE,
            "ja"),
        Engines.aggregate(LatticeAnnotator.PARAM_GRAMMAR, args[2]),
        createEngineDescription(KnpWriter.class, KnpWriter.PARAM_TARGET_LOCATION, args[1]));
  }
}
