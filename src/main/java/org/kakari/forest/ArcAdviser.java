package org.kakari.forest;

import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Label;
import org.kakari.lattice.Lattice;

/** A second opinion on dependencies, which a ranker adds to its own. Shared between threads. */
public interface ArcAdviser {
  /** The name under which its advice is explained. */
  String NAME = "encoder";

  /** What the ranker's own scores are multiplied by, as both rest on the same evidence. */
  double ownWeight();

  /** The advice on a lattice's bunsetsu. */
  Arcs bunsetsu(Lattice lattice);

  /** The advice on a lattice's base phrases. */
  Arcs phrases(Lattice lattice);

  /** The advice on one sentence. */
  interface Arcs {
    /**
     * What to add to the score of a dependency between the chunks that end at these offsets.
     *
     * @param label null for a grammar that has no labels
     */
    double score(int dependentEnd, int headEnd, @Nullable Label label);
  }
}
