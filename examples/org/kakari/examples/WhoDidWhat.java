package org.kakari.examples;

import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Predicate;
import org.kakari.uima.BunsetsuProjector;
import org.kakari.uima.Engines;
import org.kakari.uima.io.TableReader;

/** Turns a CSV file of reviews into a table with a row for each predicate. */
public final class WhoDidWhat {
  private WhoDidWhat() {}

  /** Takes the CSV file, the name of its text column, and the TSV file to write. */
  public static void main(String[] args) throws Exception {
    List<String> rows = new ArrayList<>(List.of("review\twho\tdid\twhat\tto whom\tnames"));
    for (JCas review :
        SimplePipeline.iteratePipeline(
            createReaderDescription(
                TableReader.class,
                TableReader.PARAM_SOURCE_LOCATION,
                args[0],
                TableReader.PARAM_TEXT_COLUMN,
                args[1]),
            Engines.aggregate(
                BunsetsuProjector.PARAM_OMITTED, true, BunsetsuProjector.PARAM_ENTITIES, true))) {
      for (Analysis sentence : Engines.analyses(review)) {
        sentence.predicates().forEach(predicate -> rows.add(row(sentence, predicate)));
      }
    }
    Files.write(Path.of(args[2]), rows);
  }

  private static String row(Analysis sentence, Predicate predicate) {
    return String.join(
        "\t",
        sentence.source(),
        fillers(predicate, "ガ"),
        predicate.lemma(),
        fillers(predicate, "ヲ"),
        fillers(predicate, "ニ"),
        sentence.entities().stream()
            .map(entity -> entity.textIn(sentence.text()).replaceAll("\\s", " "))
            .collect(Collectors.joining("・")));
  }

  private static String fillers(Predicate predicate, String surfaceCase) {
    return predicate.arguments().stream()
        .filter(argument -> argument.surfaceCase().equals(surfaceCase))
        .map(Argument::lemma)
        .collect(Collectors.joining("・"));
  }
}
