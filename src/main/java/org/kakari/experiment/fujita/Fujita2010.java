package org.kakari.experiment.fujita;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kakari.analysis.KakariException;
import org.kakari.eval.Bootstrap;
import org.kakari.eval.Counts;
import org.kakari.experiment.ResultTable;
import org.kakari.forest.Ranking;
import org.kakari.format.Decimals;
import org.kakari.grammar.delphin.DelphinProvider;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.select.DelphinSelector;
import org.kakari.grammar.delphin.select.FeatureSet;
import org.kakari.grammar.delphin.select.Features;
import org.kakari.grammar.delphin.sense.Ontology;
import org.kakari.grammar.delphin.sense.OntologyReader;
import org.kakari.grammar.delphin.sense.ValencyDictionary;
import org.kakari.io.ModelBundle;
import org.kakari.train.selection.ItemReadings;
import org.kakari.train.selection.SelectionTrainer;
import org.kakari.train.selection.TreebankParser;

/** Tables 7 and 8 and Figure 12, on the Tanaka part of Hinoki. */
public final class Fujita2010 {
  private static final int FIRST_TRAINING_PROFILE = 6;
  private static final int LAST_TRAINING_PROFILE = 12;
  private static final int CURVE_POINTS = 5;

  /** The size of the paper's example corpus (Table 9), for which its thresholds were chosen. */
  private static final double PAPER_WORDS = 303_452;

  private static final List<Integer> THRESHOLDS =
      List.of(
          500, 1000, 2000, 3000, 4000, 5000, 6000, 7000, 8000, 9000, 10000, 15000, 20000, 30000);
  private static final String CAVEAT =
      "Jacy's lexicon here is a model-made reconstruction that was fitted to all the gold trees,"
          + " the test set's included, so these figures are optimistic.";

  /** A row of Table 7, with the paper's accuracy on definitions and on examples. */
  private record Method(String name, double definitions, double examples) {}

  private static final List<Method> METHODS =
      List.of(
          new Method("SYN baseline", 16.4, 22.3),
          new Method("SYN-1", 52.8, 67.6),
          new Method("SYN-GP", 62.7, 76.0),
          new Method("SYN-ALL", 63.8, 76.2),
          new Method("SEM baseline", 20.3, 22.8),
          new Method("SEM-Dep", 57.3, 58.7),
          new Method("SEM-Dep+SEM-WS", 56.2, 59.0),
          new Method("SEM-Dep+SEM-Class", 57.5, 59.7),
          new Method("SEM-Dep+SEM-L2", 60.3, 62.9),
          new Method("SEM-Dep+SP", 59.5, 68.2),
          new Method("SEM-ALL1", 63.3, 68.9),
          new Method("SEM-ALL2", 63.3, 69.2),
          new Method("SYN-SEM1", 69.5, 79.2),
          new Method("SYN-SEM2", 69.8, 78.8),
          new Method("SYN-ALL+SYN-LEX", Double.NaN, Double.NaN),
          new Method(SelectionTrainer.DEFAULT_FEATURES, Double.NaN, Double.NaN));

  private final TreebankParser parser;
  private final Path testProfile;
  private final SelectionTrainer trainer;
  private final List<ItemReadings> test;
  private final Consumer<String> progress;
  private final Map<String, Outcome> outcomes = new HashMap<>();

  /** Parses the training profiles and one to test on, such as tc-014. */
  public Fujita2010(Path data, String testName, int threads, Consumer<String> progress) {
    Path hinoki = data.resolve("hpsg/hinoki");
    Ontology ontology = OntologyReader.read(data.resolve("ontology"));
    ValencyDictionary valency = ValencyStandIn.read(data.resolve("valency"), ontology);
    List<Path> training =
        IntStream.rangeClosed(FIRST_TRAINING_PROFILE, LAST_TRAINING_PROFILE)
            .mapToObj(number -> hinoki.resolve(String.format(Locale.ROOT, "tc-%03d", number)))
            .toList();
    this.progress = progress;
    this.parser =
        new TreebankParser(
            DelphinGrammar.load(data.resolve("hpsg/jacy-2009/ace/config.tdl")), threads);
    this.testProfile = hinoki.resolve(testName);
    this.test = parser.forTesting(List.of(testProfile));
    if (test.isEmpty()) {
      throw new KakariException(
          testProfile + ": no ambiguous item has a tree that the grammar builds");
    }
    this.trainer =
        new SelectionTrainer(parser.forTraining(training), ontology, valency, line -> {});
  }

  private Outcome outcome(String features) {
    return outcomes.computeIfAbsent(features, names -> run(trainer, names));
  }

  private Outcome run(SelectionTrainer on, String names) {
    progress.accept("training " + names + " on " + on.items().size() + " items");
    return Outcome.of(on, on.features(FeatureSet.parse(names)), test);
  }

  /** Returns Table 7, with two rows for Kakari's own features. */
  public ResultTable table7() {
    ResultTable table =
        new ResultTable(
            "fujita2010-table7",
            "Table 7: parse selection",
            "method",
            "accuracy",
            "exact tree",
            "features (×1000)",
            "paper: definitions",
            "paper: examples");
    for (Method method : METHODS) {
      if (method.name().endsWith("baseline")) {
        double accuracy = chance(method.name().startsWith("SEM"));
        table.row(
            method.name(), accuracy, chance(false), "", method.definitions(), method.examples());
      } else {
        Outcome outcome = outcome(method.name());
        table.row(
            method.name(),
            outcome.accuracy(),
            Counts.sum(outcome.trees()).f1(),
            Math.round(outcome.features() / 1000.0),
            method.definitions(),
            method.examples());
      }
    }
    return table
        .note(
            ("Trained on %d and tested on %d ambiguous items whose gold tree is among the readings."
                    + " As in the paper, accuracy counts any reading with the gold semantics as"
                    + " right for a model with semantic features; exact tree never does.")
                .formatted(trainer.items().size(), test.size()))
        .note(CAVEAT);
  }

  private double chance(boolean byMeaning) {
    return 100 * test.stream().mapToDouble(item -> item.chance(byMeaning)).average().orElse(0);
  }

  /** Returns Table 8. */
  public ResultTable table8() {
    ResultTable table =
        new ResultTable(
            "fujita2010-table8",
            "Table 8: superordinate semantic classes",
            "method",
            "classes",
            "accuracy",
            "features (×1000)");
    table.row("SEM baseline", "", chance(true), "");
    Outcome plain = outcome("SEM-Dep");
    table.row("SEM-Dep", "", plain.accuracy(), Math.round(plain.features() / 1000.0));
    for (String family : List.of("SEM-Class", "SEM-L2", "SEM-L3", "SEM-L4", "SEM-L5")) {
      classRow(table, family, family);
    }
    long words = trainer.corpus().stream().filter(concept -> !concept.lemma().isEmpty()).count();
    for (int threshold : THRESHOLDS) {
      long scaled = Math.round(threshold * words / PAPER_WORDS);
      classRow(table, "SEM-VC" + threshold + " (here " + scaled + ")", "SEM-VC" + scaled);
    }
    return table.note(
        "The paper's thresholds are scaled to this corpus of " + words + " words. " + CAVEAT);
  }

  private void classRow(ResultTable table, String name, String family) {
    Outcome outcome = outcome("SEM-Dep+" + family);
    Features alone = trainer.features(FeatureSet.parse(family));
    table.row(
        "SEM-Dep+" + name,
        alone.classes(trainer.corpus()),
        outcome.accuracy(),
        Math.round(outcome.features() / 1000.0));
  }

  /** Returns what semantic features add to syntactic ones, both sides under the same measure. */
  public ResultTable significance() {
    ResultTable table =
        new ResultTable(
            "fujita2010-semantics",
            "What semantics adds",
            "from",
            "to",
            "measure",
            "points",
            "95% low",
            "95% high",
            "p");
    compare(table, "SYN-ALL", "SYN-SEM1");
    compare(table, "SYN-ALL", "SYN-SEM2");
    compare(table, "SYN-ALL+SYN-LEX", SelectionTrainer.DEFAULT_FEATURES);
    return table.note("Paired bootstrap over items, one-sided.");
  }

  private void compare(ResultTable table, String from, String to) {
    for (boolean byMeaning : new boolean[] {false, true}) {
      Bootstrap gain = Bootstrap.compare(outcome(from).by(byMeaning), outcome(to).by(byMeaning));
      String p = Decimals.of(gain.p(), 4);
      String measure = byMeaning ? "semantics" : "exact tree";
      table.row(from, to, measure, gain.difference(), gain.low(), gain.high(), p);
    }
  }

  /** Returns the exact match of the shipped model, run as a user runs it. */
  public ResultTable shipped() {
    DelphinSelector selector =
        DelphinProvider.selector(parser.grammar(), ModelBundle.named("jacy"));
    List<Counts> results =
        parser.map(
            List.of(testProfile),
            item -> {
              Ranking ranking = selector.rank(item.lattice(), item.unpacker().forest(), 1);
              boolean right = ranking.derivations().stream().anyMatch(d -> item.isGold(d.tree()));
              return Counts.accuracy(right ? 1 : 0, 1);
            });
    return new ResultTable(
            "fujita2010-shipped",
            "The shipped model, with selective unpacking",
            "model",
            "items",
            "exact tree")
        .row("jacy", results.size(), Counts.sum(results).f1())
        .note(CAVEAT);
  }

  /** Returns Figure 12. */
  public LearningCurves learningCurves() {
    List<String> names = List.of("SYN-ALL", "SEM-ALL1", "SYN-SEM1");
    List<LearningCurves.Point> points = new ArrayList<>();
    for (int step = 1; step <= CURVE_POINTS; step++) {
      int size = Math.max(1, trainer.items().size() * step / CURVE_POINTS);
      SelectionTrainer part =
          new SelectionTrainer(
              trainer.items().subList(0, size), trainer.ontology(), trainer.valency(), line -> {});
      boolean whole = step == CURVE_POINTS;
      points.add(
          new LearningCurves.Point(
              size,
              names.stream()
                  .map(name -> (whole ? outcome(name) : run(part, name)).accuracy())
                  .toList()));
    }
    return new LearningCurves(names, points);
  }
}
