package org.kakari.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Word;
import org.kakari.eval.Bootstrap;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
import org.kakari.format.Decimals;
import org.kakari.grammar.ModelNames;
import org.kakari.io.text.Progress;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** The WEB rows of Table 4: 1-best and N-best input, without and with lexical knowledge. */
public final class Kawahara2017 {
  private static final List<Metric> METRICS =
      List.of(Metric.SEG, Metric.POS, Metric.ALL, Metric.PSEG, Metric.PUAS_END, Metric.PLAS);

  private static final List<Row> ROWS =
      List.of(
          new Row(false, "plain", List.of(98.45, 97.91, 96.34, 96.13, 88.36, 86.12)),
          new Row(true, "plain", List.of(98.48, 97.93, 96.39, 96.26, 88.79, 86.52)),
          new Row(false, "unaided", List.of(98.45, 97.91, 96.34, 96.11, 89.54, 87.27)),
          new Row(true, "unaided", List.of(98.53, 97.99, 96.45, 96.31, 89.82, 87.53)),
          new Row(true, "joint", List.of()));

  /** The paper's examples 1, 3 and 4, each with the words that it gives as right. */
  private static final List<String> AMBIGUOUS =
      List.of("可能/性/が/ある/か/ない/か/分から/ない", "あの/店/は/でもの/が/よく/見つかる", "おい/や/めい/と/わかれる");

  private record Row(boolean nbest, String model, List<Double> paper) {
    String name() {
      return (nbest ? "N-best" : "1-best")
          + switch (model) {
            case "plain" -> ", no knowledge";
            case "unaided" -> ", knowledge";
            default -> ", knowledge and HPSG";
          };
    }

    Analysis parse(Pipeline pipeline, String text) {
      if (nbest) {
        return pipeline.parse(Input.of(text));
      }
      List<Word> words = new ArrayList<>();
      for (Lattice lattice : pipeline.lattices(Input.of(text))) {
        Arrays.stream(lattice.bestPath()).mapToObj(lattice::word).forEach(words::add);
        words.addAll(lattice.skipped());
      }
      words.sort(Comparator.comparingInt(Word::begin));
      return pipeline.parse(new Input(text, words, List.of(), List.of(), false));
    }

    Pipeline pipeline() {
      return new Pipeline(new Settings(ModelNames.PHRASE, model, false, 1, false, List.of()));
    }
  }

  private Kawahara2017() {}

  /** Parses the sentences in each way, and gives the tables. */
  public static List<ResultTable> run(List<Analysis> gold) {
    List<Scorer> scores = new ArrayList<>();
    for (Row row : ROWS) {
      Pipeline pipeline = row.pipeline();
      try (Progress progress = Progress.start(row.name(), gold.size())) {
        Scorer scorer = new Scorer();
        for (Analysis sentence : gold) {
          scorer.add(sentence, row.parse(pipeline, sentence.text()));
          progress.step();
        }
        scores.add(scorer);
      }
    }
    return List.of(table4(scores), significance(scores), examples());
  }

  private static ResultTable table4(List<Scorer> scores) {
    ResultTable table =
        new ResultTable(
            "kawahara2017-table4",
            "Table 4, WEB: ours (the paper's)",
            "Model",
            "Seg",
            "POS",
            "All",
            "pSeg",
            "UAS",
            "LAS",
            "buas");
    for (int i = 0; i < ROWS.size(); i++) {
      List<Object> cells = new ArrayList<>(List.of(ROWS.get(i).name()));
      for (int column = 0; column < METRICS.size(); column++) {
        List<Double> paper = ROWS.get(i).paper;
        cells.add(
            Decimals.of(scores.get(i).get(METRICS.get(column)), 2)
                + (paper.isEmpty() ? "" : " (" + Decimals.of(paper.get(column), 2) + ")"));
      }
      cells.add(scores.get(i).get(Metric.BUAS));
      table.row(cells.toArray());
    }
    return table
        .note(
            "The test set is the paper's. It trained on 50,476 sentences of news and web text, and took"
                + " its knowledge from up to 10 billion. We train on KWDLC and WAC (27,000 sentences,"
                + " many of them short), with knowledge from 2.5 million. Our lattice stands in for"
                + " JUMAN++, and uses word clusters in every row, as JUMAN++ used a language model."
                + " The last row is not the paper's: it also weighs the HPSG's dependencies.")
        .note(
            "UAS is `puas_end`, which seems closest to the paper's measure. LAS is `plas`, which also"
                + " needs both phrases' beginnings to be right, and so is stricter than the paper's.");
  }

  private static ResultTable significance(List<Scorer> scores) {
    ResultTable table =
        new ResultTable(
            "kawahara2017-significance",
            "Paired bootstrap",
            "System",
            "Baseline",
            "Measure",
            "Difference",
            "p");
    for (int[] pair : new int[][] {{1, 0}, {3, 2}, {2, 0}, {3, 1}, {4, 3}}) {
      for (Metric metric : List.of(Metric.SEG, Metric.PUAS_END)) {
        Bootstrap test = Bootstrap.compare(scores.get(pair[1]), scores.get(pair[0]), metric);
        table.row(
            ROWS.get(pair[0]).name(),
            ROWS.get(pair[1]).name(),
            metric.label(),
            test.difference(),
            Decimals.of(test.p(), 3));
      }
    }
    return table;
  }

  private static ResultTable examples() {
    ResultTable table =
        new ResultTable(
            "kawahara2017-examples",
            "The paper's ambiguous sentences",
            "The paper's words",
            "Ours, last row",
            "Same");
    Pipeline pipeline = ROWS.get(ROWS.size() - 1).pipeline();
    for (String expected : AMBIGUOUS) {
      String found =
          pipeline.parse(Input.of(expected.replace("/", ""))).words().stream()
              .map(Word::surface)
              .collect(Collectors.joining("/"));
      table.row(expected, found, found.equals(expected) ? "yes" : "no");
    }
    return table;
  }
}
