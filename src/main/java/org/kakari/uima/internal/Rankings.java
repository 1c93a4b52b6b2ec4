package org.kakari.uima.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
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
  private static final String FOREIGN = "a derivation is not in its forest";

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
      Cursor cursor = new Cursor(stored, forest, edges, scores, from, ends[i]);
      Tree tree = cursor.read(forest.root());
      Damage.unless(cursor.next == ends[i], stored, FOREIGN);
      derivations.add(new Derivation(tree, stored.getProbabilities(i)));
    }
    return new Ranking(
        derivations, stored.getReadings(), CasValues.constant(Status.class, stored.getStatus()));
  }

  /** Reads one derivation's edges, each before its daughters'. */
  private static final class Cursor {
    private final ForestRanking stored;
    private final Forest forest;
    private final int[] edges;
    private final double[] scores;
    private final int end;
    private int next;

    Cursor(ForestRanking stored, Forest forest, int[] edges, double[] scores, int from, int end) {
      this.stored = stored;
      this.forest = forest;
      this.edges = edges;
      this.scores = scores;
      this.end = end;
      this.next = from;
    }

    Tree read(int node) {
      Damage.unless(
          node >= 0
              && next < end
              && edges[next] >= forest.firstEdge()[node]
              && edges[next] < forest.firstEdge()[node + 1],
          stored,
          FOREIGN);
      int edge = edges[next];
      double score = scores[next++];
      Tree left = forest.left()[edge] == Forest.NONE ? null : read(forest.left()[edge]);
      Tree right = forest.right()[edge] == Forest.NONE ? null : read(forest.right()[edge]);
      return new Tree(node, edge, left, right, score);
    }
  }
}
