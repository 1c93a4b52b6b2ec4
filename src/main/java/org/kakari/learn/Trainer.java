package org.kakari.learn;

import cc.mallet.optimize.LimitedMemoryBFGS;
import cc.mallet.optimize.OptimizationException;
import cc.mallet.optimize.Optimizer;
import cc.mallet.optimize.OrthantWiseLimitedMemoryBFGS;
import cc.mallet.util.MalletLogger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Fits a log-linear model: online passes for a start, then L-BFGS under a prior.
 *
 * <p>The result depends only on the settings and on the examples in their order.
 *
 * @param bits the weight table has two to this power places
 * @param epochs online passes
 * @param rate their step size
 * @param iterations the most L-BFGS iterations; with 0 the online result stands
 * @param variance the Gaussian prior's variance
 * @param l1 the weight of an L1 penalty, which selects OWL-QN; or 0
 */
public record Trainer(
    int bits, int epochs, double rate, int iterations, double variance, double l1) {
  /** The squared gradient that online training starts each weight with. */
  public static final double DAMPING = 0.1;

  /** How often in each pass but the first the weights are taken for their average. */
  private static final int SNAPSHOTS = 4;

  /** Holds the loggers, which otherwise forget their level. Parsing never loads this class. */
  private static final class Mallet {
    static final List<Logger> LOGGERS =
        List.of(MalletLogger.getLogger("cc.mallet"), MalletLogger.getLogger("edu.umass.cs.mallet"));

    private Mallet() {}
  }

  /** L-BFGS under a Gaussian prior. */
  public static Trainer gaussian(int bits, double variance, int iterations) {
    return new Trainer(bits, 2, 0.05, iterations, variance, 0);
  }

  /** OWL-QN under an L1 penalty. Its online start is short, to leave most weights near 0. */
  public static Trainer lasso(int bits, double l1, int iterations) {
    return new Trainer(bits, 1, 0.01, iterations, Double.POSITIVE_INFINITY, l1);
  }

  /** Online passes alone: many times quicker, and nearly as accurate. */
  public static Trainer online(int bits, int epochs, double rate) {
    return new Trainer(bits, epochs, rate, 0, Double.POSITIVE_INFINITY, 0);
  }

  /** Trains, and reports each pass as a line. */
  public Weights train(List<? extends Example> examples, Consumer<String> progress) {
    AdaGrad online = new AdaGrad(Weights.capacity(bits), rate, DAMPING);
    DoubleAdder loss = new DoubleAdder();
    IntConsumer report =
        pass ->
            progress.accept(
                String.format(
                    Locale.ROOT, "pass %d of %d: loss %.1f", pass, epochs, loss.sumThenReset()));
    new Passes(epochs, 1, examples.size() / SNAPSHOTS + 1)
        .run(examples, example -> loss.add(online.learn(example)), report, online);
    if (iterations > 0) {
      optimise(objective(examples, online), progress);
    }
    return Weights.of(online.weights());
  }

  private Objective objective(List<? extends Example> examples, AdaGrad online) {
    BitSet used = new BitSet();
    for (Example example : examples) {
      double[] ones = new double[example.features().factors()];
      Arrays.fill(ones, 1);
      example.features().scatter(ones, (1 << bits) - 1, 0, (slot, unused) -> used.set(slot));
    }
    int[] active = used.stream().toArray();
    double[] scales = new double[active.length];
    // Scaling would change which weights an L1 penalty favours.
    Arrays.setAll(
        scales,
        i ->
            l1 > 0
                ? 1
                : 1 / Math.sqrt(1 / variance + online.curvature(active[i]) / Math.max(1, epochs)));
    return new Objective(examples, online.weights(), active, scales, 1 / variance);
  }

  private void optimise(Objective objective, Consumer<String> progress) {
    Mallet.LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    Optimizer optimizer =
        l1 > 0 ? new OrthantWiseLimitedMemoryBFGS(objective, l1) : new LimitedMemoryBFGS(objective);

    try {
      boolean converged = objective.getNumParameters() == 0;
      for (int i = 1; i <= iterations && !converged; i++) {
        converged = optimizer.optimize(1);
        progress.accept(
            String.format(Locale.ROOT, "iteration %d: loss %.1f", i, -objective.getValue()));
      }
    } catch (OptimizationException e) {
      // Mallet ends this way when rounding hides any further gain; the weights so far are sound.
      progress.accept("stopped: " + e.getMessage());
    }
  }
}
