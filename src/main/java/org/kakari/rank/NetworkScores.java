package org.kakari.rank;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.Ledger;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.learn.neural.Activation;
import org.kakari.learn.neural.Graph;

/** Adds what an {@link ArcNetwork} says to the scores of a shortlist. */
final class NetworkScores {
  /**
   * The weights of the two opinions, chosen on the dev sets. Both rest on the same evidence, so
   * weights of 1 would make the probabilities too sure.
   */
  private static final double LOG_LINEAR = 0.6;

  private static final double NETWORK = 0.5;

  private final Context context;
  private final DependencyForest view;
  private final Refinement refinement;

  /** By unit, its place among those of the shortlist. */
  private final int[] place;

  private final IntArrayList listed = new IntArrayList();

  private NetworkScores(Context context, Refinement refinement) {
    this.context = context;
    this.view = context.view();
    this.refinement = refinement;
    this.place = new int[view.units()];
    for (int unit = 0; unit < place.length; unit++) {
      if (refinement.keeps(view.node(unit))) {
        listed.add(unit);
      }
    }
    listed.sort((a, b) -> Integer.compare(view.begin(a), view.begin(b)));
    for (int i = 0; i < listed.size(); i++) {
      place[listed.getInt(i)] = i;
    }
  }

  /** Changes the scores, which are by edge of the refined forest. */
  static void mix(
      ArcNetwork network, Context context, Refinement refinement, double[] scores, Ledger ledger) {
    new NetworkScores(context, refinement).mix(network, scores);
    ledger.scale(LOG_LINEAR);
    ledger.note("arc network", scores);
  }

  /** A dependent's best arc costs nothing, so that no chunking gains by having fewer arcs. */
  private void mix(ArcNetwork network, double[] scores) {
    Graph graph = new Graph();
    ArcNetwork.Encoding[] encodings = encode(network, graph);
    @Nullable Activation[] arcs = new Activation[place.length * place.length];
    float[] own = new float[scores.length];
    float[] best = new float[place.length];
    Arrays.fill(best, Float.NEGATIVE_INFINITY);
    for (int edge = 0; edge < scores.length; edge++) {
      int origin = refinement.origin(edge);
      if (view.role(origin).isArc()) {
        int d = view.dependent(origin);
        int h = view.governor(origin);
        Activation arc = arcs[d * place.length + h];
        if (arc == null) {
          int[] pair =
              ArcNetwork.pairFeatures(context.unit(d), context.unit(h), context.between(d, h));
          arc = network.score(graph, encodings[place[d]], encodings[place[h]], pair);
          arcs[d * place.length + h] = arc;
        }
        own[edge] = arc.get(ArcNetwork.label(view.role(origin)));
        best[d] = Math.max(best[d], own[edge]);
      }
    }
    for (int edge = 0; edge < scores.length; edge++) {
      int origin = refinement.origin(edge);
      double regret = view.role(origin).isArc() ? own[edge] - best[view.dependent(origin)] : 0;
      scores[edge] = LOG_LINEAR * scores[edge] + NETWORK * regret;
    }
  }

  /** Of several neighbours, each bunsetsu reads on from the one on the lattice's best path. */
  private ArcNetwork.Encoding[] encode(ArcNetwork network, Graph graph) {
    UnitKeys[] units = new UnitKeys[listed.size()];
    int[] previous = new int[units.length];
    int[] next = new int[units.length];
    Arrays.fill(previous, -1);
    Arrays.fill(next, -1);
    for (int right = 0; right < units.length; right++) {
      units[right] = context.unit(listed.getInt(right));
      for (int left = 0; left < right; left++) {
        if (view.link(listed.getInt(left), listed.getInt(right)) >= 0) {
          previous[right] =
              previous[right] < 0 || context.isOnPath(listed.getInt(left)) ? left : previous[right];
          next[left] =
              next[left] < 0 || context.isOnPath(listed.getInt(right)) ? right : next[left];
        }
      }
    }
    return network.encode(graph, units, previous, next);
  }
}
