package org.kakari.uima.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.DoubleArray;
import org.apache.uima.jcas.cas.IntegerArray;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Status;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.forest.Tree;
import org.kakari.type.ForestRanking;
import org.kakari.type.ParseForest;

/** Maps a ranking to and from {@code ForestRanking}. */
public final class Rankings {
  private Rankings() {}

  /** A new annotation over the forest's sentence, not yet indexed. */
  public static ForestRanking store(JCas view, Ranking ranking, ParseForest forest) {
    List<Derivation> derivations = ranking.derivations();
    double[] probabilities = new double[derivations.size()];
    int[] ends = new int[derivations.size()];
    IntArrayList edges = new IntArrayList();
    DoubleArrayList scores = new DoubleArrayList();
    for (int i = 0; i < ends.length; i++) {
      probabilities[i] = derivations.get(i).probability();
      flatten(derivations.get(i).tree(), edges, scores);
      ends[i] = edges.size();
    }
    ForestRanking stored = new ForestRanking(view, forest.getBegin(), forest.getEnd());
    stored.setForest(forest);
    stored.setStatus(CasValues.name(ranking.status()));
    stored.setReadings(ranking.readings());
    stored.setProbabilities(DoubleArray.create(view, probabilities));
    stored.setEdges(IntegerArray.create(view, edges.toIntArray()));
    stored.setScores(DoubleArray.create(view, scores.toDoubleArray()));
    stored.setDerivationEnds(IntegerArray.create(view, ends));
    return stored;
  }

  private static void flatten(@Nullable Tree tree, IntArrayList edges, DoubleArrayList scores) {
    if (tree != null) {
      edges.add(tree.edge());
      scores.add(tree.score());
      flatten(tree.left(), edges, scores);
      flatten(tree.right(), edges, scores);
    }
  }

  /** The forest under a ranking. */
  public static ParseForest forestOf(ForestRanking stored) {
    Damage.unless(stored.getForest() != null, stored, "it has no forest");
    return stored.getForest();
  }

  /** Reads a ranking back, and refuses one whose derivations are not the forest's. */
  public static Ranking load(ForestRanking stored, Forest forest) {
    int[] edges = CasValues.ints(stored.getEdges());
    int[] ends = CasValues.ints(stored.getDerivationEnds());
    DoubleArray probabilities = stored.getProbabilities();
    double[] scores =
        stored.getScores() == null ? new double[edges.length] : stored.getScores().toArray();
    Damage.unless(scores.length == edges.length, stored, "it needs one score for each edge");
    List<Derivation> derivations = new ArrayList<>();
    for (int i = 0; i < ends.length; i++) {
      int from = i == 0 ? 0 : ends[i - 1];
      Damage.unless(
          from < ends[i]
              && ends[i] <= edges.length
              && probabilities != null
              && i < probabilities.size(),
          stored,
          "its arrays do not fit together");
      int[] derivation = Arrays.copyOfRange(edges, from, ends[i]);
      Damage.unless(derives(forest, derivation), stored, "a derivation is not in its forest");
      Tree tree =
          tree(
              forest,
              Arrays.stream(derivation).iterator(),
              Arrays.stream(scores, from, ends[i]).iterator());
      derivations.add(new Derivation(tree, stored.getProbabilities(i)));
    }
    return new Ranking(
        derivations, stored.getReadings(), CasValues.constant(Status.class, stored.getStatus()));
  }

  private static Tree tree(
      Forest forest, PrimitiveIterator.OfInt edges, PrimitiveIterator.OfDouble scores) {
    int edge = edges.nextInt();
    double score = scores.nextDouble();
    Tree left = forest.left()[edge] == Forest.NONE ? null : tree(forest, edges, scores);
    Tree right = forest.right()[edge] == Forest.NONE ? null : tree(forest, edges, scores);
    return new Tree(forest.parent(edge), edge, left, right, score);
  }

  private static boolean derives(Forest forest, int[] edges) {
    IntArrayList open = IntArrayList.of(forest.root());
    for (int edge : edges) {
      if (open.isEmpty()
          || edge < 0
          || edge >= forest.edges()
          || forest.parent(edge) != open.popInt()) {
        return false;
      }
      if (forest.right()[edge] != Forest.NONE) {
        open.push(forest.right()[edge]);
      }
      if (forest.left()[edge] != Forest.NONE) {
        open.push(forest.left()[edge]);
      }
    }
    return open.isEmpty();
  }
}
