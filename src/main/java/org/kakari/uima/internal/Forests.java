package org.kakari.uima.internal;

import java.util.Arrays;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.lattice.Lattice;
import org.kakari.type.ParseForest;
import org.kakari.type.WordLattice;

/** Maps a forest to and from {@code ParseForest}. */
public final class Forests {
  private Forests() {}

  /** A new annotation over the lattice's sentence, not yet indexed. */
  public static ParseForest store(JCas view, Forest forest, WordLattice lattice) {
    ParseForest stored = new ParseForest(view, lattice.getBegin(), lattice.getEnd());
    stored.setLattice(lattice);
    stored.setStatus(CasValues.name(forest.status()));
    stored.setSymbols(StringArray.create(view, forest.symbols().toArray(String[]::new)));
    stored.setFirstWords(IntegerArray.create(view, forest.first()));
    stored.setLastWords(IntegerArray.create(view, forest.last()));
    stored.setLabels(IntegerArray.create(view, forest.label()));
    stored.setFirstEdges(IntegerArray.create(view, forest.firstEdge()));
    stored.setRules(IntegerArray.create(view, forest.rule()));
    stored.setLefts(IntegerArray.create(view, forest.left()));
    stored.setRights(IntegerArray.create(view, forest.right()));
    return stored;
  }

  /** The lattice under a forest. */
  public static WordLattice latticeOf(ParseForest stored) {
    Damage.unless(stored.getLattice() != null, stored, "it has no lattice");
    return stored.getLattice();
  }

  /** Reads a forest back, and refuses one that is no acyclic graph over the lattice. */
  public static Forest load(ParseForest stored, Lattice lattice) {
    Forest forest =
        new Forest(
            CasValues.constant(Status.class, stored.getStatus()),
            Arrays.asList(CasValues.strings(stored.getSymbols())),
            CasValues.ints(stored.getFirstWords()),
            CasValues.ints(stored.getLastWords()),
            CasValues.ints(stored.getLabels()),
            CasValues.ints(stored.getFirstEdges()),
            CasValues.ints(stored.getRules()),
            CasValues.ints(stored.getLefts()),
            CasValues.ints(stored.getRights()));
    Damage.unless(arraysAgree(forest), stored, "its arrays differ in length");
    for (int node = 0; node < forest.nodes(); node++) {
      Damage.unless(isSound(forest, node, lattice.size()), stored, "a node points out of range");
    }
    return forest;
  }

  private static boolean arraysAgree(Forest forest) {
    int nodes = forest.nodes();
    return forest.last().length == nodes
        && forest.label().length == nodes
        && forest.firstEdge().length == nodes + 1
        && forest.firstEdge()[0] == 0
        && forest.left().length == forest.edges()
        && forest.right().length == forest.edges();
  }

  private static boolean isSound(Forest forest, int node, int words) {
    int from = forest.firstEdge()[node];
    int to = forest.firstEdge()[node + 1];
    boolean sound =
        from < to
            && to <= forest.edges()
            && forest.first()[node] < words
            && forest.last()[node] < words;
    for (int edge = from; sound && edge < to; edge++) {
      sound =
          forest.rule()[edge] >= Forest.FRAGMENT
              && forest.rule()[edge] < forest.symbols().size()
              && isDaughter(forest.left()[edge], node)
              && isDaughter(forest.right()[edge], node);
    }
    return sound;
  }

  private static boolean isDaughter(int daughter, int node) {
    return daughter >= Forest.NONE && daughter < node;
  }
}
