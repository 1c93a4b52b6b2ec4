package org.kakari.lattice;

/** A second opinion on a lattice's words and chunk boundaries. Shared between threads. */
public interface LinkAdviser {
  /** Gives no opinion. */
  LinkAdviser NONE = (lattice, factors) -> {};

  /**
   * Changes the log scores of a lattice's links. Each link has three in a row: for its right word
   * opening no chunk, a base phrase alone, and a bunsetsu. Negative infinity rules one out.
   */
  void advise(Lattice lattice, double[] factors);
}
