package org.kakari.examples;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.nio.file.Path;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.kakari.uima.BunsetsuProjector;
import org.kakari.uima.ChartParser;
import org.kakari.uima.LatticeAnnotator;
import org.kakari.uima.ParseDisambiguator;

/** Parses a folder of text files, and writes each as CoNLL-U and as XMI. */
public final class ParseTextFiles {
  private ParseTextFiles() {}

  /** Takes the input folder and the output folder. */
  public static void main(String[] args) throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE_LOCATION,
            Path.of(args[0]).toAbsolutePath().normalize() + "/*.txt",
            TextReader.PARAM_LANGUAGE,
            "ja"),
        createEngineDescription(LatticeAnnotator.class),
        createEngineDescription(ChartParser.class),
        createEngineDescription(ParseDisambiguator.class),
        createEngineDescription(BunsetsuProjector.class),
        createEngineDescription(ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, args[1]),
        createEngineDescription(XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, args[1]));
  }
}
