package org.kakari.forest.dependency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.lattice.GoldSentence;
import org.kakari.lattice.Lattice;

/** The units between which a grammar makes dependencies. */
public enum Level {
  BUNSETSU,
  PHRASE;

  /** By link, the probability that its right word opens such a unit. */
  public float[] openings(Lattice lattice) {
    return this == BUNSETSU ? lattice.links().bunsetsu() : lattice.links().phrase();
  }

  /** A gold sentence's units. */
  public List<Chunk> of(GoldSentence sentence) {
    return this == BUNSETSU ? sentence.bunsetsu() : sentence.phrases();
  }

  /** The units of the lattice's best path, each as its words. */
  public List<int[]> best(Lattice lattice) {
    int[] path = lattice.bestPath();
    float[] openings = openings(lattice);
    List<int[]> units = new ArrayList<>();
    for (int begin = 0, end = 1; end <= path.length; end++) {
      if (end == path.length || openings[lattice.link(path[end - 1], path[end])] >= 0.5f) {
        units.add(Arrays.copyOfRange(path, begin, end));
        begin = end;
      }
    }
    return units;
  }
}
