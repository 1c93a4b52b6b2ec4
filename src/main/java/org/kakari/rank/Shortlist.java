package org.kakari.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.InsideOutside;
import org.kakari.forest.KBest;
import org.kakari.forest.Tree;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.learn.LogMath;

/** What the light model leaves of a forest for the full one. */
final class Shortlist {
  /** The least marginal of an edge that is kept. */
  static final double FLOOR = 0.002;

  /** The floor beside a network, which costs more and comes with a better light model. */
  static final double HIGH_FLOOR = 0.03;

  private final DependencyForest view;
  private final double[] scores;
  private final double logTotal;
  private final boolean[] kept;
  private final float[] arcMarginals;
  private final Refinement refinement;

  /** Prunes by the light model's scores. The likeliest edge of each kept node is kept too. */
  Shortlist(DependencyForest view, double[] scores, double floor) {
    Forest forest = view.forest();
    InsideOutside sums = new InsideOutside(forest, scores);
    double[] marginals = sums.marginals();
    this.view = view;
    this.scores = scores;
    this.logTotal = sums.logTotal();
    this.kept = new boolean[forest.edges()];
    this.arcMarginals = new float[view.units() * view.units()];
    keep(marginals, floor);
    sumByPair(marginals);
    this.refinement = new Refinement(view, kept);
  }

  private void keep(double[] marginals, double floor) {
    Forest forest = view.forest();
    boolean[] needed = new boolean[forest.nodes()];
    needed[forest.root()] = true;
    for (int node = forest.root(); node >= 0; node--) {
      if (!needed[node]) {
        continue;
      }
      int first = forest.firstEdge()[node];
      int end = forest.firstEdge()[node + 1];
      double least = Math.min(floor, marginals[LogMath.argmax(marginals, first, end)]);
      for (int edge = first; edge < end; edge++) {
        kept[edge] = marginals[edge] >= least;
        if (kept[edge] && forest.left()[edge] != Forest.NONE) {
          needed[forest.left()[edge]] = true;
          needed[forest.right()[edge] == Forest.NONE ? node : forest.right()[edge]] = true;
        }
      }
    }
  }

  private void sumByPair(double[] marginals) {
    int[] arcs = view.arcs();
    double[] byArc = new double[view.arcEnd()];
    for (int edge = 0; edge < arcs.length; edge++) {
      byArc[arcs[edge]] += marginals[edge];
    }
    for (int arc = 1; arc < byArc.length; arc++) {
      int edge = view.edgeOf(arc);
      arcMarginals[view.dependent(edge) * view.units() + view.governor(edge)] += (float) byArc[arc];
    }
  }

  Refinement refinement() {
    return refinement;
  }

  /** The light model's probability of an arc. */
  float marginal(int dependent, int governor) {
    return arcMarginals[dependent * view.units() + governor];
  }

  /**
   * Spreads probability over the whole forest. The shortlisted derivations share the light model's
   * mass for them as the full model says; each other one keeps its probability under the light
   * model.
   *
   * @param best the best refined derivations, with their probabilities within the shortlist
   */
  List<Derivation> merge(List<Derivation> best, int count) {
    double mass = mass();
    List<Derivation> merged = new ArrayList<>();
    best.forEach(
        d -> merged.add(new Derivation(refinement.restore(d.tree()), mass * d.probability())));
    if (count > 1) {
      addOthers(merged, count);
      // The first stays first, so that asking for more parses never changes the best one.
      merged.subList(1, merged.size()).sort(Comparator.comparingDouble(d -> -d.probability()));
    }
    return merged.size() > count ? merged.subList(0, count) : merged;
  }

  /** By edge of the whole forest, its probability as {@link #merge} spreads it. */
  double[] marginals(double[] fullScores) {
    double[] marginals = new InsideOutside(view.forest(), scores).marginals();
    double[] light = refinement.marginals(refinement.lift(scores));
    double[] full = refinement.marginals(fullScores);
    double mass = mass();
    Arrays.setAll(marginals, e -> Math.max(0, marginals[e] + mass * (full[e] - light[e])));
    return marginals;
  }

  /** The light model's scores, by edge of the whole forest. */
  double[] lightScores() {
    return scores;
  }

  private double mass() {
    double listed = new InsideOutside(refinement.forest(), refinement.lift(scores)).logTotal();
    return Math.min(1, Math.exp(listed - logTotal));
  }

  private void addOthers(List<Derivation> merged, int count) {
    double last = merged.size() < count ? 0 : merged.get(count - 1).probability();
    double first = merged.get(0).probability();
    KBest trees = new KBest(view.forest(), scores);
    for (int rank = 0, added = 0; added < count && rank / 16 < count; rank++) {
      Tree tree = trees.get(view.forest().root(), rank);
      double probability = tree == null ? -1 : Math.min(first, Math.exp(tree.score() - logTotal));
      if (tree == null || probability < last) {
        return;
      }
      if (Arrays.stream(tree.edges()).anyMatch(edge -> !kept[edge])) {
        merged.add(new Derivation(tree, probability));
        added++;
      }
    }
  }
}
