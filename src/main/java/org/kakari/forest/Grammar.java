package org.kakari.forest;

import org.kakari.lattice.Lattice;

/**
 * The second stage. Shared between threads.
 *
 * <p>Stages may run in different JVMs, so nothing passes between these methods but their arguments.
 */
public interface Grammar {
  /** Parses a lattice that has at least one word. */
  Forest parse(Lattice lattice);

  /** Says what a derivation of the forest's root means, with its deep structure if asked. */
  Reading read(Lattice lattice, Forest forest, Tree derivation, boolean deep);

  /** Whether it has words of its own, and so cannot parse the shared JUMAN lattice. */
  default boolean hasOwnWords() {
    return false;
  }

  /**
   * The lattice of a grammar that {@link #hasOwnWords has words of its own}.
   *
   * @param tokenised whether the input is to be cut by the grammar's own rules alone, as lines and
   *     tsdb items are, and not treated as running text
   */
  default Lattice ownLattice(String text, boolean tokenised) {
    throw new UnsupportedOperationException("this grammar parses the shared lattice");
  }
}
