package org.kakari.rank.triplet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kakari.analysis.Label;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.KBest;
import org.kakari.forest.Oracle;
import org.kakari.forest.Tree;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.forest.dependency.Role;
import org.kakari.lattice.Lattice;

/**
 * A forest narrowed to one row of bunsetsu, with the modification candidates of each: the heads
 * that it has in some least {@link Marks marked} derivation (Kanayama et al. 2000, section 3).
 *
 * <p>The row is the lattice's best path, or else the row in the forest that shares most with it.
 */
public final class CandidateForest {
  private final DependencyForest view;

  /** The view's units that make the row; and by unit, its place in the row or -1. */
  private final int[] row;

  private final int[] place;

  /** The edges of the derivations over the row. */
  private final BitSet edges;

  private final int[][] licensed;
  private final int[][] candidates;

  /** Reads the candidates off a forest that holds a parse. */
  public CandidateForest(DependencyGrammar grammar, Marks marks, Lattice lattice, Forest forest) {
    this(new DependencyForest(grammar, lattice, forest), marks);
  }

  private CandidateForest(DependencyForest view, Marks marks) {
    this.view = view;
    Forest forest = view.forest();
    row = closestRow(view);
    place = new int[view.units()];
    Arrays.fill(place, -1);
    for (int i = 0; i < row.length; i++) {
      place[row[i]] = i;
    }
    double[] rewards = new double[forest.edges()];
    for (int unit = 0; unit < place.length; unit++) {
      rewards[forest.firstEdge()[view.node(unit)]] = place[unit] < 0 ? -1 : 0;
    }
    edges = Oracle.edges(forest, rewards);
    licensed = headsAmong(edges);
    candidates = headsAmong(leastMarked(marks));
  }

  private BitSet leastMarked(Marks marks) {
    List<Marks.Matches> matches =
        IntStream.range(0, size()).mapToObj(i -> marks.match(words(i))).toList();
    double[] rewards = blankScores();
    arcs()
        .filter(edge -> head(edge) + 1 < size())
        .filter(edge -> matches.get(dependent(edge)).isMarkedOn(matches.get(head(edge))))
        .forEach(edge -> rewards[edge] = -1);
    return Oracle.edges(view.forest(), rewards);
  }

  private int[][] headsAmong(BitSet chosen) {
    BitSet[] heads = Stream.generate(BitSet::new).limit(row.length - 1L).toArray(BitSet[]::new);
    arcs().filter(chosen::get).forEach(edge -> heads[dependent(edge)].set(head(edge)));
    return Arrays.stream(heads).map(set -> set.stream().toArray()).toArray(int[][]::new);
  }

  private static int[] closestRow(DependencyForest view) {
    Forest forest = view.forest();
    List<int[]> best = view.level().best(view.lattice());
    double[] shared = new double[forest.edges()];
    for (int unit = 0; unit < view.units(); unit++) {
      int[] words = view.words(unit);
      if (best.stream().anyMatch(other -> Arrays.equals(other, words))) {
        shared[forest.firstEdge()[view.node(unit)]] = view.end(unit) - view.begin(unit);
      }
    }
    Tree tree = Objects.requireNonNull(new KBest(forest, shared).get(forest.root(), 0));
    return Arrays.stream(tree.edges())
        .filter(edge -> view.role(edge) == Role.UNIT)
        .map(edge -> view.head(forest.parent(edge)))
        .toArray();
  }

  /** The same forest, with every licensed head for a candidate. */
  public CandidateForest withoutMarks() {
    return new CandidateForest(view, Marks.NONE);
  }

  /** The number of bunsetsu. */
  public int size() {
    return row.length;
  }

  /** The candidates of any bunsetsu but the last, nearest first. */
  public int[] candidates(int bunsetsu) {
    return candidates[bunsetsu];
  }

  /** Its heads in any derivation, however marked. */
  int[] licensed(int bunsetsu) {
    return licensed[bunsetsu];
  }

  /** How the grammar arrived at the forest. */
  public Status status() {
    return view.forest().status();
  }

  /** The head that a derivation gives each bunsetsu but the last. */
  public int[] heads(Tree derivation) {
    int[] heads = new int[size() - 1];
    Arrays.stream(derivation.edges())
        .filter(edge -> view.role(edge).isArc())
        .forEach(edge -> heads[dependent(edge)] = head(edge));
    return heads;
  }

  List<Word> words(int bunsetsu) {
    return Arrays.stream(view.words(row[bunsetsu])).mapToObj(view.lattice()::word).toList();
  }

  Forest forest() {
    return view.forest();
  }

  /** Scores by edge that rule out every other row. */
  double[] blankScores() {
    double[] scores = new double[view.forest().edges()];
    Arrays.setAll(scores, edge -> edges.get(edge) ? 0 : Double.NEGATIVE_INFINITY);
    return scores;
  }

  /** The edges that make dependencies within the row. */
  IntStream arcs() {
    return edges.stream().filter(edge -> view.role(edge).isArc());
  }

  int dependent(int edge) {
    return place[view.dependent(edge)];
  }

  int head(int edge) {
    return place[view.governor(edge)];
  }

  Label label(int edge) {
    return view.role(edge).label();
  }
}
