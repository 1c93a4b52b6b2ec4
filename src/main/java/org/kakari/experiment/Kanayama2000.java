package org.kakari.experiment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.eval.Bootstrap;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.format.Decimals;
import org.kakari.grammar.hpsg.HpsgGrammar;
import org.kakari.io.ModelBundle;
import org.kakari.learn.Trainer;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.rank.triplet.CandidateModel;
import org.kakari.rank.triplet.CandidateModel.Sample;
import org.kakari.rank.triplet.FreeGrammar;
import org.kakari.rank.triplet.Marks;
import org.kakari.rank.triplet.Scheme;
import org.kakari.train.hpsg.CandidateTrainer;

/** The experiments of Kanayama et al. (2000), section 4, with the {@code hpsg} grammar. */
public final class Kanayama2000 {
  /** The rows of the paper's Table 3, and one that the paper does not have. */
  private enum Row {
    WITHOUT_GRAMMAR("W/O Grammar", Scheme.UNRESTRICTED_PAIR, "86.70% (22594/26062)"),
    WITHOUT_RESTRICTION("W/O Restriction", Scheme.UNRESTRICTED_PAIR, "87.37% (22770/26062)"),
    PAIR("Pair", Scheme.PAIR, "87.67% (22849/26062)"),
    TRIPLET("Triplet/Quadruplet", Scheme.TRIPLET, "88.55% (23078/26062)"),
    WITHOUT_MARKS("Triplet/Quadruplet without marks", Scheme.TRIPLET, "");

    final String title;
    final Scheme scheme;
    final String paper;

    Row(String title, Scheme scheme, String paper) {
      this.title = title;
      this.scheme = scheme;
      this.paper = paper;
    }
  }

  private final int sentences;

  /** The test sentences that fit a chart, with the grammar and without. */
  private final List<Sample> licensed = new ArrayList<>();

  private final List<Sample> free = new ArrayList<>();
  private final Map<Row, HeadAccuracy> inCoverage = new EnumMap<>(Row.class);
  private final HeadAccuracy all = new HeadAccuracy();

  /** Trains the models and parses the test sentences with each. */
  public Kanayama2000(
      List<Analysis> train, List<Analysis> test, Trainer trainer, Consumer<String> progress) {
    this.sentences = test.size();
    HpsgGrammar hpsg = HpsgGrammar.shared(HpsgGrammar.top(ModelBundle.shipped()), true);
    Marks marks = hpsg.marks();
    DependencyGrammar none = new FreeGrammar();
    Pipeline pipeline = new Pipeline(Settings.DEFAULT);
    for (Analysis gold : test) {
      Optional<Sample> sample = CandidateTrainer.sample(pipeline, hpsg, marks, gold);
      if (sample.isPresent()) {
        licensed.add(sample.get());
        free.add(CandidateTrainer.sample(pipeline, none, Marks.NONE, gold).orElseThrow());
      } else {
        all.add(gold.bunsetsu(), new int[0]);
      }
    }
    run(
        Row.WITHOUT_GRAMMAR,
        CandidateTrainer.samples(none, Marks.NONE, train),
        free,
        trainer,
        progress);
    List<Sample> samples = CandidateTrainer.samples(hpsg, marks, train);
    for (Row row : List.of(Row.WITHOUT_RESTRICTION, Row.PAIR, Row.TRIPLET)) {
      run(row, samples, licensed, trainer, progress);
    }
    run(
        Row.WITHOUT_MARKS,
        samples.stream().map(Sample::withoutMarks).toList(),
        licensed.stream().map(Sample::withoutMarks).toList(),
        trainer,
        progress);
  }

  private void run(
      Row row,
      List<Sample> train,
      List<Sample> forests,
      Trainer trainer,
      Consumer<String> progress) {
    CandidateModel model =
        CandidateModel.train(
            row.scheme, train, trainer, line -> progress.accept(row.title + ": " + line));
    HeadAccuracy accuracy = new HeadAccuracy();
    for (int i = 0; i < licensed.size(); i++) {
      Sample sample = forests.get(i);
      int[] heads =
          sample.forest().heads(model.rank(sample.forest(), 1).derivations().get(0).tree());
      if (licensed.get(i).isCovered()) {
        accuracy.add(sample.gold(), heads);
      }
      if (row == Row.TRIPLET) {
        all.add(sample.gold(), heads);
      }
    }
    inCoverage.put(row, accuracy);
  }

  private HeadAccuracy accuracy(Row row) {
    return Objects.requireNonNull(inCoverage.get(row));
  }

  /** The paper's Table 2. */
  public ResultTable accuracies() {
    HeadAccuracy covered = accuracy(Row.TRIPLET);
    return new ResultTable(
            "kanayama2000-table2",
            "Table 2: parsing with the Triplet/Quadruplet model",
            "sentences",
            "accuracy",
            "Kakari",
            "paper")
        .row("in coverage", "bunsetsu", covered.bunsetsu(), Row.TRIPLET.paper)
        .row("in coverage", "sentence", covered.sentence(), "46.90% (1560/3326)")
        .row("all", "bunsetsu", all.bunsetsu(), "88.33% (23350/26436)")
        .row("all", "sentence", all.sentence(), "46.35% (1563/3372)")
        .note(Shares.STAND_IN);
  }

  /** The paper's Table 3, with a test of each row against the one above. */
  public ResultTable models() {
    ResultTable table =
        new ResultTable(
            "kanayama2000-table3",
            "Table 3: bunsetsu accuracies of four models",
            "model",
            "G R F",
            "Kakari",
            "gain on the row above",
            "95% interval",
            "p",
            "paper");
    Row above = Row.WITHOUT_GRAMMAR;
    table.row(above.title, "− − P", accuracy(above).bunsetsu(), "", "", "", above.paper);
    for (Row row : List.of(Row.WITHOUT_RESTRICTION, Row.PAIR, Row.TRIPLET)) {
      Bootstrap gain = Bootstrap.compare(accuracy(above).bySentence(), accuracy(row).bySentence());
      table.row(
          row.title,
          row == Row.TRIPLET ? "+ + T" : row == Row.PAIR ? "+ + P" : "+ − P",
          accuracy(row).bunsetsu(),
          gain.difference(),
          Decimals.of(gain.low(), 2) + " to " + Decimals.of(gain.high(), 2),
          Decimals.of(gain.p(), 4),
          row.paper);
      above = row;
    }
    return table
        .note(
            "G: the grammar is used. R: candidates are restricted to three. F: the pair formula or"
                + " the Triplet/Quadruplet one. All rows are over the sentences in coverage; p is"
                + " one-sided, from a paired bootstrap over sentences.")
        .note(
            "With the grammar, candidates come from its least marked parses. With candidates from"
                + " all its parses, the Triplet/Quadruplet model scores "
                + accuracy(Row.WITHOUT_MARKS).bunsetsu()
                + ".")
        .note(Shares.STAND_IN);
  }

  /** How much the grammar covers, and how much it constrains. */
  public ResultTable candidates() {
    return CandidateTable.of(licensed, free, sentences);
  }
}
