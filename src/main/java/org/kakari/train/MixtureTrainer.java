package org.kakari.train;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.kakari.analysis.Analysis;
import org.kakari.encoder.Encoder;
import org.kakari.encoder.EncoderAdvice;
import org.kakari.encoder.Mixture;
import org.kakari.encoder.Mixture.Weight;
import org.kakari.eval.Counts;
import org.kakari.eval.EntityScorer;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
import org.kakari.eval.SlotCounts;
import org.kakari.format.Decimals;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/**
 * Learns how much say the encoder gets, on sentences that no model was trained on. Each weight in
 * turn is multiplied or divided for as long as that raises the scores that it bears on.
 */
public final class MixtureTrainer {
  private static final double STEP = 1.6;
  private static final int MOST_STEPS = 5;

  /** Dependencies count with and without their labels, and a wrong chunk costs both. */
  private static final Measure ARCS = mean(Metric.BUAS, Metric.BLAS);

  private static final Measure ENTITIES =
      new Measure(
          EntityScorer.LABEL, (gold, found) -> EntityScorer.score(gold, found).total().f1());

  private static final Measure FILLERS =
      new Measure(
          "omitted and exophoric",
          (gold, found) ->
              SlotCounts.figures(gold, found).values().stream()
                  .mapToDouble(counts -> Counts.sum(counts).f1())
                  .average()
                  .orElse(0));

  /** A figure of the gold sentences and their parses. */
  private record Measure(String name, ToDoubleBiFunction<List<Analysis>, List<Analysis>> figure) {}

  private record Search(Weight weight, String grammar, Measure measure) {}

  private static final List<Search> SEARCHES =
      List.of(
          new Search(Weight.WORDS, "hpsg", mean(Metric.SEG, Metric.ALL)),
          new Search(Weight.CHUNKS, "hpsg", mean(Metric.BSEG, Metric.PSEG)),
          new Search(Weight.OWN_CHUNKS, "hpsg", ARCS),
          new Search(Weight.HEADS, "hpsg", ARCS),
          new Search(Weight.OWN_HPSG, "hpsg", ARCS),
          new Search(Weight.LABELS, "hpsg", ARCS),
          new Search(Weight.PHRASE_HEADS, "hpsg", mean(Metric.PUAS, Metric.PLAS)),
          new Search(Weight.CASES, "hpsg", mean(Metric.CASE)),
          new Search(Weight.ENTITIES, "hpsg", ENTITIES),
          new Search(Weight.OWN_ENTITIES, "hpsg", ENTITIES),
          new Search(Weight.FILLERS, "hpsg", FILLERS),
          new Search(Weight.OWN_FILLERS, "hpsg", FILLERS),
          new Search(Weight.OWN_PHRASE, "phrase", ARCS),
          new Search(Weight.OWN_TREEBANK, "treebank", ARCS),
          new Search(Weight.OWN_LFG, "lfg", ARCS));

  private final Encoder encoder;
  private final List<Analysis> gold;
  private Mixture mixture = Mixture.EVEN;

  private MixtureTrainer(Encoder encoder, List<Analysis> gold) {
    this.encoder = encoder.rememberingAll();
    this.gold = gold;
  }

  private static Measure mean(Metric... metrics) {
    return new Measure(
        Arrays.stream(metrics).map(Metric::label).collect(Collectors.joining(" and ")),
        (gold, found) ->
            Arrays.stream(metrics)
                .mapToDouble(Scorer.score(gold, found)::get)
                .average()
                .orElseThrow());
  }

  /** The weights for an encoder beside the shipped models. */
  public static Mixture train(Encoder encoder, List<Analysis> gold, Consumer<String> progress) {
    MixtureTrainer trainer = new MixtureTrainer(encoder, gold);
    trainer
        .pipeline(SEARCHES.get(0), Mixture.EVEN)
        .prepare(gold.stream().map(s -> Input.of(s.text())).toList());
    for (Search search : SEARCHES) {
      double score = trainer.climb(search);
      progress.accept(
          "%s = %s: %s for %s under %s"
              .formatted(
                  search.weight,
                  Decimals.of(trainer.mixture.get(search.weight), 2),
                  Decimals.of(score, 2),
                  search.measure.name,
                  search.grammar));
    }
    return trainer.mixture;
  }

  private double climb(Search search) {
    double start = score(search, mixture);
    double best = climb(search, STEP, start);
    return best > start ? best : climb(search, 1 / STEP, start);
  }

  private double climb(Search search, double factor, double start) {
    double best = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      Mixture tried = mixture.with(search.weight, factor * mixture.get(search.weight));
      double score = score(search, tried);
      if (score <= best) {
        break;
      }
      best = score;
      mixture = tried;
    }
    return best;
  }

  private double score(Search search, Mixture tried) {
    Pipeline pipeline = pipeline(search, tried);
    List<Analysis> found =
        gold.parallelStream()
            .map(
                sentence ->
                    pipeline.documents().add(pipeline.parse(Input.of(sentence.text())), true))
            .toList();
    return search.measure.figure.applyAsDouble(gold, found);
  }

  private Pipeline pipeline(Search search, Mixture tried) {
    boolean entities = search.measure.equals(ENTITIES);
    boolean omitted = search.measure.equals(FILLERS);
    Settings settings =
        new Settings(search.grammar, null, Effort.ACCURATE, 1, false, List.of(), entities, omitted);
    return new Pipeline(settings, new EncoderAdvice(encoder, tried));
  }
}
