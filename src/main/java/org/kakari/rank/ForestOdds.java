package org.kakari.rank;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.InsideOutside;
import org.kakari.forest.KBest;
import org.kakari.forest.Ledger;
import org.kakari.forest.Odds;
import org.kakari.forest.Odds.Choice;
import org.kakari.forest.Tree;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.Role;

/** The probabilities that a {@link ForestModel} gives the heads in one forest, and its reasons. */
final class ForestOdds {
  /** Outweighs any difference of scores, so that the best derivation takes an edge that has it. */
  private static final double BONUS = 1e6;

  /**
   * What the full model made of the shortlist.
   *
   * @param scores by edge of the refined forest
   * @param margins compares two derivations of that forest
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Second(
      Shortlist shortlist, double[] scores, BiFunction<Tree, Tree, Map<String, Double>> margins) {}

  private final DependencyForest view;
  private final double[] lightScores;
  private final Ledger light;
  private final @Nullable Second second;

  /** Takes the light model's scores, and the full model's unless the setting is the fast one. */
  ForestOdds(DependencyForest view, double[] lightScores, Ledger light, @Nullable Second second) {
    this.view = view;
    this.lightScores = lightScores;
    this.light = light;
    this.second = second;
  }

  /** Sums over the whole forest, whose units must be bunsetsu. */
  Odds exact() {
    double[] marginals =
        second == null
            ? new InsideOutside(view.forest(), lightScores).marginals()
            : second.shortlist.marginals(second.scores);
    Map<Choice, Double> heads = new HashMap<>();
    for (int edge = 0; edge < marginals.length; edge++) {
      Choice choice = choiceOf(edge);
      if (choice != null) {
        heads.merge(choice, marginals[edge], Double::sum);
      }
    }
    return new Odds(heads, List.of(), this::likeliestWith, this::margins);
  }

  private @Nullable Choice choiceOf(int edge) {
    Role role = view.role(edge);
    if (!role.isArc() && role != Role.ROOT) {
      return null;
    }
    int head = role.isArc() ? view.end(view.governor(edge)) : Choice.ROOT;
    return new Choice(view.end(view.dependent(edge)), head);
  }

  private Derivation likeliestWith(Choice choice) {
    IntPredicate makes = edge -> choice.equals(choiceOf(edge));
    if (second != null) {
      Refinement refinement = second.shortlist.refinement();
      Derivation listed =
          bestWith(refinement.forest(), second.scores, edge -> makes.test(refinement.origin(edge)));
      if (listed != null) {
        return second.shortlist.merge(List.of(listed), 1).get(0);
      }
    }
    return Objects.requireNonNull(bestWith(view.forest(), lightScores, makes));
  }

  /** The best derivation that has one of the wanted edges, if any has. */
  private static @Nullable Derivation bestWith(
      Forest forest, double[] scores, IntPredicate wanted) {
    double[] raised = new double[scores.length];
    Arrays.setAll(raised, edge -> scores[edge] + (wanted.test(edge) ? BONUS : 0));
    Tree tree = new KBest(forest, raised).get(forest.root(), 0);
    if (tree == null || Arrays.stream(tree.edges()).noneMatch(wanted)) {
      return null;
    }
    double score = Arrays.stream(tree.edges()).mapToDouble(edge -> scores[edge]).sum();
    return new Derivation(tree, Math.exp(score - new InsideOutside(forest, scores).logTotal()));
  }

  /** The full model compares two derivations that it saw; otherwise the light model decided. */
  Map<String, Double> margins(Derivation winner, Derivation rival) {
    if (second == null) {
      return light.margins(winner.tree(), rival.tree());
    }
    Tree first = refined(second.shortlist.refinement(), winner.tree());
    Tree other = refined(second.shortlist.refinement(), rival.tree());
    if (first != null && other != null) {
      return second.margins.apply(first, other);
    }
    Map<String, Double> margins = light.margins(winner.tree(), rival.tree());
    double lightMargin = margins.values().stream().mapToDouble(Double::doubleValue).sum();
    margins.put(
        "full model (the rival missed its shortlist, so the features are the light model's)",
        Math.log(winner.probability() / rival.probability()) - lightMargin);
    return margins;
  }

  /** A derivation as one of the refined forest, or null if it is not shortlisted. */
  private static @Nullable Tree refined(Refinement refinement, Tree tree) {
    BitSet edges = new BitSet();
    Arrays.stream(tree.edges()).forEach(edges::set);
    Forest forest = refinement.forest();
    double[] scores = new double[forest.edges()];
    Arrays.setAll(scores, e -> edges.get(refinement.origin(e)) ? 0 : Double.NEGATIVE_INFINITY);
    return new KBest(forest, scores).get(forest.root(), 0);
  }
}
