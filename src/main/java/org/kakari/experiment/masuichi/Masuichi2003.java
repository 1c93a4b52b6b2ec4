package org.kakari.experiment.masuichi;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.eval.Counts;
import org.kakari.eval.Scorer;
import org.kakari.experiment.ResultTable;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.grammar.lfg.LfgGrammar;
import org.kakari.grammar.lfg.chart.Network;
import org.kakari.grammar.lfg.select.SelectorTrainer;
import org.kakari.io.ModelBundle;
import org.kakari.io.text.Progress;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Piece;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** Tables 1 to 3 of Masuichi et al. (2003), on a Kyoto treebank from raw text. */
public final class Masuichi2003 {
  private static final int SAMPLES = 5;
  private static final long SEED = 1;

  private enum Choice {
    UPPER_BOUND,
    AVERAGE,
    SELECTED,
    BASELINE
  }

  private final Pipeline pipeline =
      new Pipeline(new Settings(LfgGrammar.JAPANESE, null, false, 1, false, List.of()));
  private final Network network =
      new LfgGrammar(LfgGrammar.japanese(ModelBundle.shipped())).network();
  private final Random random = new Random(SEED);
  private final Map<List<Object>, Counts> counts = new HashMap<>();
  private final Scorer scorer = new Scorer();
  private final Coverage coverage = new Coverage(network.reparse());

  /** Parses and scores the sentences of a treebank. */
  public Masuichi2003(List<Analysis> treebank) {
    pipeline.load();
    try (Progress progress = Progress.start("parsing", treebank.size())) {
      for (Analysis gold : treebank) {
        add(gold);
        progress.step();
      }
    }
  }

  private void add(Analysis gold) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    Input input = Input.of(gold.text());
    List<Piece> pieces = new ArrayList<>();
    for (Lattice lattice : pipeline.lattices(input)) {
      Forest forest = pipeline.forest(lattice, pieces.size());
      pieces.add(new Piece(lattice, forest, pipeline.rank(lattice, forest)));
    }
    Analysis selected = pipeline.project(input, pieces);
    coverage.add(pieces, selected.words().size(), clock.getCurrentThreadCpuTime() - start);
    scorer.add(gold, selected);
    count(Choice.SELECTED, gold, selected);
    count(Choice.BASELINE, gold, chained(selected));
    count(
        Choice.UPPER_BOUND,
        gold,
        choose(
            input,
            pieces,
            piece -> SelectorTrainer.closest(network, gold, piece.lattice(), piece.forest())));
    for (int i = 0; i < SAMPLES; i++) {
      count(Choice.AVERAGE, gold, choose(input, pieces, piece -> drawn(piece.forest())));
    }
  }

  private Ranking drawn(Forest forest) {
    return Ranking.of(forest, List.of(new Derivation(new Sampler(forest, random).next(), 1)));
  }

  private Analysis choose(Input input, List<Piece> pieces, Function<Piece, Ranking> choice) {
    return pipeline.project(
        input,
        pieces.stream()
            .map(
                piece ->
                    piece.forest().nodes() == 0
                        ? piece
                        : new Piece(piece.lattice(), piece.forest(), choice.apply(piece)))
            .toList());
  }

  private static Analysis chained(Analysis sentence) {
    List<Chunk> chain = new ArrayList<>();
    for (Chunk chunk : sentence.bunsetsu()) {
      int next = chain.size() + 1;
      chain.add(
          new Chunk(
              chunk.from(), chunk.to(), next < sentence.bunsetsu().size() ? next : -1, Label.D));
    }
    Parse parse = new Parse(1, sentence.words(), chain, chain, List.of(), null);
    return new Analysis(sentence.id(), sentence.text(), Status.FALLBACK, 0, List.of(parse));
  }

  private void count(Choice choice, Analysis gold, Analysis system) {
    for (Comparisons comparison : Comparisons.values()) {
      counts.merge(List.of(choice, comparison), comparison.compare(gold, system), Counts::plus);
    }
  }

  /** The three tables, whose first names the text. */
  public List<ResultTable> tables(String text) {
    return List.of(coverage.table(text), bunsetsu(), preds());
  }

  private ResultTable bunsetsu() {
    ResultTable table = table("masuichi2003-table2", "Table 2: bunsetsu comparison (%)");
    rows(table, Comparisons.B_B, "89.1 / 87.7", "81.3 / 79.5");
    rows(table, Comparisons.B_G_B, "86.9 / 85.4", "77.9 / 76.2");
    row(table, Comparisons.B_B, Choice.BASELINE, "58.6 / 56.0");
    return table
        .note(
            "There is no public f-structure bank. B-G-B is scored against what the treebank's rel tags support: the label"
                + " of a dependency is the ガ, ヲ or ニ that either bunsetsu has in the other, or else coordination, or else none.")
        .note(
            "The upper bound is the analysis closest to the treebank's. The average is over "
                + SAMPLES
                + " analyses a sentence, drawn uniformly. The baseline attaches each bunsetsu to the next.")
        .note("The selected analyses, by kakari eval: " + scorer);
  }

  private ResultTable preds() {
    ResultTable table = table("masuichi2003-table3", "Table 3: Pred comparison (%)");
    rows(table, Comparisons.P_G_P, "87.5 / 87.8", "79.7 / 80.4");
    rows(table, Comparisons.P_P, "90.0 / 90.3", "83.3 / 84.0");
    return table.note(
        "Scored against the ガ, ヲ and ニ rel tags within each sentence, which include zero pronouns that the"
            + " grammar leaves as pro. The paper also counts adjuncts and parts of compounds, so the figures are not comparable.");
  }

  private static ResultTable table(String name, String title) {
    return new ResultTable(
        name, title, "comparison", "analysis", "precision", "recall", "F1", "paper");
  }

  private void rows(
      ResultTable table, Comparisons comparison, String paperBound, String paperAverage) {
    row(table, comparison, Choice.UPPER_BOUND, paperBound);
    row(table, comparison, Choice.AVERAGE, paperAverage);
    row(table, comparison, Choice.SELECTED, "");
  }

  private void row(ResultTable table, Comparisons comparison, Choice choice, String paper) {
    Counts total = counts.getOrDefault(List.of(choice, comparison), Counts.NONE);
    table.row(
        comparison.name().replace('_', '-'),
        choice.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        total.precision(),
        total.recall(),
        total.f1(),
        paper);
  }
}
