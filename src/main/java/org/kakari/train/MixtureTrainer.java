package org.kakari.train;

import java.util.List;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.encoder.Encoder;
import org.kakari.encoder.EncoderAdvice;
import org.kakari.encoder.Mixture;
import org.kakari.encoder.Mixture.Weight;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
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
  private static final List<Metric> ARCS = List.of(Metric.BUAS, Metric.BLAS);

  private record Search(Weight weight, String grammar, List<Metric> metrics) {}

  private static final List<Search> SEARCHES =
      List.of(
          new Search(Weight.WORDS, "hpsg", List.of(Metric.SEG, Metric.ALL)),
          new Search(Weight.CHUNKS, "hpsg", List.of(Metric.BSEG, Metric.PSEG)),
          new Search(Weight.OWN_CHUNKS, "hpsg", ARCS),
          new Search(Weight.HEADS, "hpsg", ARCS),
          new Search(Weight.OWN_HPSG, "hpsg", ARCS),
          new Search(Weight.LABELS, "hpsg", ARCS),
          new Search(Weight.PHRASE_HEADS, "hpsg", List.of(Metric.PUAS, Metric.PLAS)),
          new Search(Weight.CASES, "hpsg", List.of(Metric.CASE)),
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

  /** The weights for an encoder beside the shipped models. */
  public static Mixture train(Encoder encoder, List<Analysis> gold, Consumer<String> progress) {
    MixtureTrainer trainer = new MixtureTrainer(encoder, gold);
    trainer
        .pipeline("hpsg", Mixture.EVEN)
        .prepare(gold.stream().map(s -> Input.of(s.text())).toList());
    for (Search search : SEARCHES) {
      double score = trainer.climb(search);
      progress.accept(
          "%s = %s: %s for %s under %s"
              .formatted(
                  search.weight,
                  Decimals.of(trainer.mixture.get(search.weight), 2),
                  Decimals.of(score, 2),
                  search.metrics,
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
    Pipeline pipeline = pipeline(search.grammar, tried);
    Scorer scorer =
        Scorer.score(
            gold, gold.parallelStream().map(s -> pipeline.parse(Input.of(s.text()))).toList());
    return search.metrics.stream().mapToDouble(scorer::get).average().orElseThrow();
  }

  private Pipeline pipeline(String grammar, Mixture tried) {
    Settings settings = new Settings(grammar, null, Effort.ACCURATE, 1, false, List.of());
    return new Pipeline(settings, new EncoderAdvice(encoder, tried));
  }
}
