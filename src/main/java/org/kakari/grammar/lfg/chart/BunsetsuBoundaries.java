package org.kakari.grammar.lfg.chart;

import org.kakari.lattice.Lattice;

/**
 * Where a lattice leaves room for bunsetsu boundaries.
 *
 * @param doubt a boundary, or its absence, is ruled out at or below this probability
 */
record BunsetsuBoundaries(Lattice lattice, double doubt) {
  /** Whether a bunsetsu may open at a link. */
  boolean opens(int link) {
    return lattice.links().from()[link] == Lattice.START
        || lattice.links().to()[link] == lattice.size()
        || lattice.links().bunsetsu()[link] > doubt;
  }

  boolean mayOpenAt(int word) {
    for (int link = lattice.firstLinkTo(word); link < lattice.firstLinkTo(word + 1); link++) {
      if (opens(link)) {
        return true;
      }
    }
    return false;
  }

  boolean mayCloseAt(int word) {
    int[] from = lattice.links().from();
    for (int link = lattice.firstLinkTo(word + 1); link < from.length; link++) {
      if (from[link] == word && opens(link)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a link may lie inside a bunsetsu. */
  boolean joins(int link) {
    return lattice.links().bunsetsu()[link] < 1 - doubt;
  }
}
