package org.kakari.grammar.delphin.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Status;
import org.kakari.forest.BeamSearch;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.forest.Tree;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.parse.Unpacker;
import org.kakari.lattice.Lattice;
import org.kakari.learn.LogMath;
import org.kakari.learn.Weights;

/**
 * Selective unpacking: a beam under the syntactic features rebuilds only promising derivations, and
 * the whole model then orders those. Without a model all readings are equally probable.
 */
public final class DelphinSelector implements Ranker {
  private static final int WIDTH = 40;
  private static final int MIN_WIDTH = 4;

  /** The beams of all nodes together hold about this many trees, unless more are asked for. */
  private static final int TREES = 40_000;

  private static final int MAX_WIDENINGS = 3;

  private final DelphinGrammar grammar;
  private final @Nullable SelectionModel model;

  /** Selects by a model, or by none. */
  public DelphinSelector(DelphinGrammar grammar, @Nullable SelectionModel model) {
    this.grammar = grammar;
    this.model = model;
  }

  @Override
  public Ranking rank(Lattice lattice, Forest forest, int count) {
    if (forest.nodes() == 0) {
      return Ranking.of(forest, List.of());
    }
    Unpacker unpacker = grammar.unpacker(lattice, forest);
    OptionalLong exact = unpacker.readings();
    long readings = exact.orElse(forest.count());
    List<Tree> trees = unpack(unpacker, (int) Math.min(count, readings), exact.isPresent());
    if (trees.isEmpty()) {
      boolean proved = readings == 0 && forest.status() == Status.FULL;
      return new Ranking(List.of(), 0, proved ? Status.NONE : Status.FALLBACK);
    }
    List<Derivation> ranked =
        model == null
            ? trees.stream().map(tree -> new Derivation(tree, 1.0 / readings)).toList()
            : rerank(model, unpacker, trees);
    return new Ranking(ranked.stream().limit(count).toList(), readings, forest.status());
  }

  /** Derivations that fail take up places in the beam, so it widens until it yields enough. */
  private List<Tree> unpack(Unpacker unpacker, int wanted, boolean known) {
    Forest forest = unpacker.forest();
    BeamSearch.NonLocal scorer = firstPass(unpacker);
    int usual = model == null ? MIN_WIDTH : Math.min(WIDTH, TREES / forest.nodes());
    long width = Math.max(wanted, Math.max(MIN_WIDTH, usual));
    List<Tree> trees = List.of();
    for (int round = 0; trees.size() < wanted && (known || round < MAX_WIDENINGS); round++) {
      int places = (int) Math.min(Integer.MAX_VALUE, width << round);
      trees = BeamSearch.best(forest, new double[forest.edges()], scorer, places);
      if (places >= forest.count()) {
        break;
      }
    }
    return trees;
  }

  private BeamSearch.NonLocal firstPass(Unpacker unpacker) {
    Forest forest = unpacker.forest();
    SyntacticParts parts = new SyntacticParts(unpacker);
    Score score = model == null ? null : new Score(model.features().syntactic(), model.firstPass());
    return (node, edge, left, right) -> {
      boolean holds =
          forest.rule()[edge] == Forest.ROOT
              ? unpacker.root(new Tree(node, edge, left, null, 0)) != null
              : unpacker.holds(left) && unpacker.holds(right);
      if (!holds || score == null) {
        return holds ? 0 : Double.NEGATIVE_INFINITY;
      }
      parts.ofEdge(edge, left, right, score);
      return score.take();
    };
  }

  /** Probabilities are relative to the unpacked readings. */
  private static List<Derivation> rerank(
      SelectionModel model, Unpacker unpacker, List<Tree> trees) {
    SyntacticParts syntax = new SyntacticParts(unpacker);
    Score score = new Score(model.features(), model.weights());
    double[] scores = new double[trees.size()];
    for (int i = 0; i < scores.length; i++) {
      syntax.ofTree(trees.get(i), score);
      if (model.features().set().isSemantic()) {
        new SemanticParts(unpacker, trees.get(i)).forEach(score);
      }
      scores[i] = score.take();
    }
    LogMath.softmax(scores, 0, scores.length);
    List<Derivation> ranked = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      ranked.add(new Derivation(trees.get(i), scores[i]));
    }
    ranked.sort(Comparator.comparingDouble(Derivation::probability).reversed());
    return ranked;
  }

  /** Sums the weights of the parts that it is given. */
  private static final class Score implements Consumer<Part> {
    private final Features features;
    private final LongConsumer add;
    private double sum;

    Score(Features features, Weights weights) {
      this.features = features;
      this.add = key -> sum += weights.get(key);
    }

    @Override
    public void accept(Part part) {
      features.extract(part, add);
    }

    double take() {
      double taken = sum;
      sum = 0;
      return taken;
    }
  }
}
