package org.kakari.rank;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.Level;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.Lattice;

/**
 * The units of a forest, set among the bunsetsu of the lattice's best path.
 *
 * <p>What stands beside and between two candidates is read off that path, so that an arc's features
 * do not depend on the rest of the derivation.
 */
final class Context {
  private final DependencyForest view;
  private final @Nullable Lexical lexical;
  private final UnitKeys[] units;
  private final UnitKeys[] path;

  /** By unit, the last path unit that ends before it and the first that begins after it. */
  private final int[] before;

  private final int[] after;

  private final boolean[] onPath;
  private final boolean[] contested;

  Context(DependencyForest view, Clusters clusters, @Nullable Knowledge knowledge) {
    this.view = view;
    Lattice lattice = view.lattice();
    clusters.prefetch(lattice);
    units = new UnitKeys[view.units()];
    Arrays.setAll(
        units,
        unit -> UnitKeys.of(lattice, view.words(unit), !view.closesBunsetsu(unit), clusters));
    List<int[]> best = Level.BUNSETSU.best(lattice);
    path = new UnitKeys[best.size()];
    onPath = new boolean[units.length];
    for (int i = 0; i < path.length; i++) {
      int unit = 0;
      while (unit < units.length
          && (units[unit].inner || !Arrays.equals(view.words(unit), best.get(i)))) {
        unit++;
      }
      if (unit < units.length) {
        onPath[unit] = true;
        path[i] = units[unit];
      } else {
        path[i] = UnitKeys.of(lattice, best.get(i), false, clusters);
      }
    }
    contested = overlapping(units);
    before = new int[units.length];
    after = new int[units.length];
    for (int unit = 0; unit < units.length; unit++) {
      int at = 0;
      while (at < path.length && path[at].end <= units[unit].begin) {
        at++;
      }
      before[unit] = at - 1;
      while (at < path.length && path[at].begin < units[unit].end) {
        at++;
      }
      after[unit] = at;
    }
    lexical = knowledge == null ? null : new Lexical(knowledge, view, units);
  }

  private static boolean[] overlapping(UnitKeys[] units) {
    boolean[] overlapping = new boolean[units.length];
    for (int a = 0; a < units.length; a++) {
      for (int b = 0; b < a; b++) {
        if (units[a].begin < units[b].end && units[b].begin < units[a].end) {
          overlapping[a] = true;
          overlapping[b] = true;
        }
      }
    }
    return overlapping;
  }

  DependencyForest view() {
    return view;
  }

  /** What raw text says of the units, if the model uses it. */
  @Nullable Lexical lexical() {
    return lexical;
  }

  /** The bunsetsu of the best path in which a unit begins. */
  UnitKeys around(int unit) {
    return at(before[unit] + 1);
  }

  UnitKeys unit(int unit) {
    return units[unit];
  }

  boolean isOnPath(int unit) {
    return onPath[unit];
  }

  /** Whether another unit overlaps one. If none does, it is in every derivation. */
  boolean isContested(int unit) {
    return contested[unit];
  }

  /** Whether any unit is contested. */
  boolean hasContest() {
    for (boolean one : contested) {
      if (one) {
        return true;
      }
    }
    return false;
  }

  Between between(int dependent, int governor) {
    int from = after[dependent];
    return new Between(
        path,
        units[dependent],
        units[governor],
        from,
        Math.max(from, before[governor] + 1),
        after[governor]);
  }

  int length() {
    return path.length;
  }

  /** A unit of the best path, or {@link UnitKeys#EDGE}. */
  UnitKeys at(int position) {
    return position >= 0 && position < path.length ? path[position] : UnitKeys.EDGE;
  }

  int before(int unit) {
    return before[unit];
  }

  int after(int unit) {
    return after[unit];
  }
}
