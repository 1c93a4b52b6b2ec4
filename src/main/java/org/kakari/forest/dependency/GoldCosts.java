package org.kakari.forest.dependency;

import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.forest.Forest;
import org.kakari.lattice.GoldSentence;

/** Prices each edge of a forest by how far it strays from a gold analysis. */
public final class GoldCosts {
  private static final double WORD = 0.4;
  private static final double LABEL = 0.25;

  private GoldCosts() {}

  /** By edge, 0 if it agrees with the gold analysis and less if not. */
  public static double[] rewards(DependencyForest view, GoldSentence gold) {
    Forest forest = view.forest();
    List<Chunk> chunks = view.level().of(gold);
    double[] rewards = new double[forest.edges()];
    // By unit, the gold chunk in which it ends.
    int[] home = new int[view.units()];
    for (int unit = 0; unit < home.length; unit++) {
      while (home[unit] + 1 < chunks.size() && end(gold, chunks.get(home[unit])) < view.end(unit)) {
        home[unit]++;
      }
      rewards[forest.firstEdge()[view.node(unit)]] = -unitCost(view, unit, gold, home[unit]);
    }
    for (int edge = 0; edge < rewards.length; edge++) {
      if (view.role(edge).isArc()) {
        rewards[edge] = -arcCost(view, edge, gold, chunks.get(home[view.dependent(edge)]));
      }
    }
    return rewards;
  }

  private static double unitCost(DependencyForest view, int unit, GoldSentence gold, int home) {
    Chunk chunk = view.level().of(gold).get(home);
    double cost =
        view.begin(unit) == begin(gold, chunk) && view.end(unit) == end(gold, chunk) ? 0 : 1;
    for (int word : view.words(unit)) {
      cost += WORD * (2 - gold.fit(view.lattice().word(word)));
    }
    boolean closes = gold.bunsetsu().stream().anyMatch(other -> end(gold, other) == view.end(unit));
    return cost + (view.level() == Level.PHRASE && closes != view.closesBunsetsu(unit) ? 1 : 0);
  }

  private static double arcCost(DependencyForest view, int edge, GoldSentence gold, Chunk home) {
    List<Chunk> chunks = view.level().of(gold);
    // A unit that ends inside a gold chunk should attach within that chunk.
    boolean inside = view.end(view.dependent(edge)) < end(gold, home);
    if (!inside && (home.head() < 0 || home.head() >= chunks.size())) {
      return 0;
    }
    Chunk target = inside ? home : chunks.get(home.head());
    int governor = view.governor(edge);
    boolean overlaps =
        view.begin(governor) < end(gold, target) && view.end(governor) > begin(gold, target);
    return (overlaps ? 0 : 1) + (inside || view.role(edge).label() == home.label() ? 0 : LABEL);
  }

  private static int begin(GoldSentence gold, Chunk chunk) {
    return gold.words().get(chunk.from()).begin();
  }

  private static int end(GoldSentence gold, Chunk chunk) {
    return gold.words().get(chunk.to() - 1).end();
  }
}
