package org.kakari.rank;

import java.util.HashMap;
import java.util.Map;
import org.kakari.forest.InsideOutside;
import org.kakari.forest.dependency.DependencyForest;

/** The HPSG's probability of each bunsetsu dependency, as evidence for the base-phrase grammar. */
final class Advice {
  /** What a certain arc gains over an impossible one, in log units. Chosen on the dev sets. */
  private static final double WEIGHT = 5;

  /** By the end offsets of dependent and head. */
  private final Map<Long, Double> probabilities = new HashMap<>();

  /** Sums the marginals of a shortlist's edges under their scores. */
  Advice(Context context, Refinement refinement, double[] scores) {
    double[] marginals = new InsideOutside(refinement.forest(), scores).marginals();
    for (int edge = 0; edge < marginals.length; edge++) {
      if (joinsBunsetsu(context.view(), refinement.origin(edge))) {
        probabilities.merge(key(context, refinement.origin(edge)), marginals[edge], Double::sum);
      }
    }
  }

  /** Adds to the scores of another shortlist over the same lattice. Even odds add nothing. */
  void addTo(Context context, Refinement refinement, double[] scores) {
    for (int edge = 0; edge < scores.length; edge++) {
      if (joinsBunsetsu(context.view(), refinement.origin(edge))) {
        scores[edge] +=
            WEIGHT * (probabilities.getOrDefault(key(context, refinement.origin(edge)), 0.0) - 0.5);
      }
    }
  }

  private static boolean joinsBunsetsu(DependencyForest view, int edge) {
    return view.role(edge).isArc() && view.closesBunsetsu(view.dependent(edge));
  }

  private static long key(Context context, int edge) {
    DependencyForest view = context.view();
    int head = view.governor(edge);
    int headEnd = view.closesBunsetsu(head) ? view.end(head) : context.around(head).end;
    return (long) view.end(view.dependent(edge)) << Integer.SIZE | headEnd;
  }
}
