package org.kakari.rank;

import org.kakari.forest.ArcAdviser;
import org.kakari.forest.Ledger;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.Level;

/** An adviser's score for each arc of one forest, which both passes over the forest take in. */
final class AdvisedArcs {
  private final double ownWeight;
  private final double[] byArc;

  AdvisedArcs(ArcAdviser adviser, DependencyForest view) {
    ArcAdviser.Arcs arcs =
        view.level() == Level.PHRASE
            ? adviser.phrases(view.lattice())
            : adviser.bunsetsu(view.lattice());
    ownWeight = adviser.ownWeight();
    byArc = new double[view.arcEnd()];
    for (int arc = 1; arc < byArc.length; arc++) {
      int edge = view.edgeOf(arc);
      byArc[arc] =
          arcs.score(
              view.end(view.dependent(edge)),
              view.end(view.governor(edge)),
              view.role(edge).label());
    }
  }

  /** Mixes the advice into scores by edge, given each edge's arc. */
  void mix(double[] scores, int[] arcOf, Ledger ledger) {
    for (int edge = 0; edge < scores.length; edge++) {
      scores[edge] = ownWeight * scores[edge] + byArc[arcOf[edge]];
    }
    ledger.scale(ownWeight);
    ledger.note(ArcAdviser.NAME, scores);
  }
}
