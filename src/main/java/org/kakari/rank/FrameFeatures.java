package org.kakari.rank;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.BeamSearch;
import org.kakari.forest.Ledger;
import org.kakari.forest.Tree;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.Role;
import org.kakari.japanese.Marker;
import org.kakari.knowledge.FrameMatch;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;
import org.kakari.learn.Weights;

/**
 * Matches case frames in each cell headed by a predicate (Kawahara et al. 2017, section 4.1).
 *
 * <p>A predicate's features depend on all its dependents at once, so they need a beam search.
 */
final class FrameFeatures {
  private static final long BASE = Keys.of(170, 0);

  private final DependencyForest view;
  private final Context context;
  private final Refinement refinement;
  private final @Nullable Lexical lexical;
  private final @Nullable FrameMatch match;
  private final FeatureTable scratch = new FeatureTable();
  private final Map<IntList, Double> known = new HashMap<>();

  FrameFeatures(Context context, Refinement refinement) {
    this.view = context.view();
    this.context = context;
    this.refinement = refinement;
    this.lexical = context.lexical();
    this.match = lexical == null ? null : lexical.newMatch();
  }

  /** The best derivations of the refined forest, under its own scores plus these features'. */
  List<Tree> search(double[] scores, Weights weights, int width) {
    double trust = 1 + weights.get(BASE);
    double[] scaled = Arrays.stream(scores).map(score -> trust * score).toArray();
    known.clear();
    return BeamSearch.best(
        refinement.forest(),
        scaled,
        (node, edge, left, right) -> gain(weights, edge, left, right),
        width);
  }

  /** By name, how much more {@link #search} gives one derivation than another. */
  Map<String, Double> margins(Ledger forest, Weights weights, Tree winner, Tree rival) {
    Map<String, Double> margins = forest.margins(winner, rival);
    margins.replaceAll((name, value) -> (1 + weights.get(BASE)) * value);
    FeatureTable table = FeatureTable.named();
    addCandidate(table, winner, 0);
    addCandidate(table, rival, 0);
    weights.itemise(
        table, new double[] {1, -1}, (name, value) -> margins.merge(name, value, Double::sum));
    return margins;
  }

  /** A new dependent changes its head's frame, and a relative clause gains its head noun. */
  private double gain(Weights weights, int edge, @Nullable Tree left, @Nullable Tree right) {
    int arc = refinement.origin(edge);
    if (left == null) {
      return score(weights, IntArrayList.of(view.unit(arc), -1));
    } else if (right == null) {
      return 0;
    }
    IntList clause = clause(right, -1);
    double gain = -score(weights, clause);
    IntList longer = new IntArrayList(clause);
    if (view.role(arc) == Role.DEPENDENCY) {
      longer.add(2, view.dependent(arc));
    }
    gain += score(weights, longer);
    int noun = modified(arc);
    return noun < 0
        ? gain
        : gain + score(weights, clause(left, noun)) - score(weights, clause(left, -1));
  }

  /** The noun that an arc makes the head of a relative clause, or -1. */
  private int modified(int arc) {
    UnitKeys clause = context.unit(view.dependent(arc));
    boolean relative =
        view.role(arc) == Role.DEPENDENCY
            && clause.isPredicate()
            && clause.particles == 0
            && context.unit(view.governor(arc)).isNominal();
    return relative ? view.governor(arc) : -1;
  }

  /** A subtree's head, the noun that it modifies or -1, and its dependents from the left. */
  private IntList clause(Tree tree, int noun) {
    IntList clause = IntArrayList.of(-1, noun);
    Tree at = tree;
    for (Tree next = at.right(); next != null; next = at.right()) {
      int arc = refinement.origin(at.edge());
      if (view.role(arc) == Role.DEPENDENCY) {
        clause.add(view.dependent(arc));
      }
      at = next;
    }
    clause.set(0, view.unit(refinement.origin(at.edge())));
    return clause;
  }

  private double score(Weights weights, IntList clause) {
    if (!context.unit(clause.getInt(0)).isPredicate()) {
      return 0;
    }
    return known.computeIfAbsent(
        clause,
        unused -> {
          scratch.clear();
          scratch.open();
          add(scratch, clause);
          return weights.score(scratch)[0];
        });
  }

  /** Adds a whole derivation as one candidate; its score under the forest model is a feature. */
  void addCandidate(FeatureTable table, Tree root, double base) {
    table.open();
    table.addReal(BASE, "forest-model:score", base);
    addClauses(table, Objects.requireNonNull(root.left()), -1);
  }

  private void addClauses(FeatureTable table, Tree tree, int noun) {
    IntList clause = clause(tree, noun);
    if (context.unit(clause.getInt(0)).isPredicate()) {
      add(table, clause);
    }
    for (Tree at = tree; at.left() != null && at.right() != null; at = at.right()) {
      addClauses(table, at.left(), modified(refinement.origin(at.edge())));
    }
  }

  private void add(FeatureTable table, IntList clause) {
    UnitKeys head = context.unit(clause.getInt(0));
    long cases = clause.getInt(1) < 0 ? 0 : 1;
    for (int i = 2; i < clause.size(); i++) {
      UnitKeys dependent = context.unit(clause.getInt(i));
      cases +=
          dependent.particles != 0 && !dependent.isPredicate()
              ? Keys.of(dependent.particles, 0)
              : 0;
    }
    table.add(171, "clause:cases+kind", cases, head.kind);
    table.add(172, "clause:cases+lemma", cases, head.content.lemma());
    table.add(173, "clause:cases+functions", cases, head.functions);
    table.add(174, "clause:size+marker", Math.min(clause.size(), 7), head.marker);
    if (lexical != null && match != null) {
      addFrame(table, clause, lexical, match);
    }
  }

  private static void addFrame(
      FeatureTable table, IntList clause, Lexical lexical, FrameMatch match) {
    match.clear();
    for (int i = 2; i < clause.size(); i++) {
      match.add(lexical.key(clause.getInt(i)).marker(), lexical.word(clause.getInt(i)));
    }
    if (clause.getInt(1) >= 0) {
      match.add(Marker.RELATIVE, lexical.word(clause.getInt(1)));
    }
    if (!match.match(lexical.predicate(clause.getInt(0)))) {
      table.add(175, "frame:none", 0);
      return;
    }
    table.addReal(Keys.of(176, 0), "frame:frequency", match.frameScore());
    table.addReal(Keys.of(177, 0), "frame:slots", match.slotScore());
    table.addReal(Keys.of(178, 0), "frame:fillers", match.fillerScore());
    table.add(179, "frame:score", Lexical.band(match.score(), 1));
  }
}
