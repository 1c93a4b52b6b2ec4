package org.kakari.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Keep;
import org.kakari.analysis.Status;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
import org.kakari.format.Treebank;
import org.kakari.grammar.ModelNames;

/** The accuracy of the two dependency grammars on the standard splits. */
public final class Headline {
  private static final List<Metric> METRICS =
      List.of(
          Metric.SEG,
          Metric.POS,
          Metric.ALL,
          Metric.BSEG,
          Metric.BUAS,
          Metric.BLAS,
          Metric.PSEG,
          Metric.PUAS_END,
          Metric.CASE);

  private Headline() {}

  /** KWDLC test, on which the papers are reproduced too. An empty split would give figures of 0. */
  public static List<Analysis> testSet(Path data) {
    List<Analysis> sentences = Treebank.kwdlc(data, Treebank.Split.TEST);
    if (sentences.isEmpty()) {
      throw new KakariException(data.resolve("kwdlc") + ": the test split has no sentences");
    }
    return sentences;
  }

  /**
   * Parses KWDLC test and WAC dev from a data directory in each setting, and if asked with the
   * encoder.
   */
  public static ResultTable run(Path data, boolean accurate) {
    Stream<String> names =
        Stream.concat(Stream.of("Setting", "Data"), METRICS.stream().map(Metric::label));
    ResultTable table =
        new ResultTable(
            "accuracy",
            "Accuracy",
            Stream.concat(names, Stream.of("buas, gold chunks", "full parses"))
                .toArray(String[]::new));
    List<Analysis> kwdlc = testSet(data);
    List<Analysis> wac = Treebank.wac(data, Treebank.Split.DEV);
    Map<String, Kakari> parsers = new LinkedHashMap<>();
    if (accurate) {
      parsers.put("with --accurate", Kakari.builder().accurate(true).build());
    }
    parsers.put("default", Kakari.create());
    parsers.put("with --fast", Kakari.builder().fast(true).build());
    parsers.put("with --grammar phrase", Kakari.builder().grammar(ModelNames.PHRASE).build());
    parsers.forEach((name, parser) -> table.row(row(name, parser, "KWDLC test", kwdlc)));
    parsers.forEach((name, parser) -> table.row(row(name, parser, "WAC dev", wac)));
    return table;
  }

  private static Object[] row(String name, Kakari parser, String data, List<Analysis> gold) {
    List<Analysis> parsed =
        gold.parallelStream().map(sentence -> parser.parse(sentence, Keep.TEXT)).toList();
    List<Analysis> chunked =
        gold.parallelStream().map(sentence -> parser.parse(sentence, Keep.CHUNKS)).toList();
    Scorer scorer = Scorer.score(gold, parsed);
    List<Object> cells = new ArrayList<>(List.of(name, data));
    METRICS.forEach(metric -> cells.add(scorer.get(metric)));
    cells.add(Scorer.score(gold, chunked).get(Metric.BUAS));
    cells.add(
        100.0
            * parsed.stream().filter(sentence -> sentence.status() == Status.FULL).count()
            / gold.size());
    return cells.toArray();
  }
}
