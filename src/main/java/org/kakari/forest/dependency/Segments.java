package org.kakari.forest.dependency;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kakari.forest.Tokens;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.Links;

/**
 * The runs of lattice words that are likely enough to be units, as a graph for the chart.
 *
 * <p>The units of the best path are always among them.
 */
public final class Segments {
  /** With more candidates than this the floor is raised, as the chart's work is cubic in them. */
  private static final int MOST_CANDIDATES = 48;

  private final Lattice lattice;
  private final float[] openings;
  private final List<int[]> units = new ArrayList<>();

  /** Lists the candidates whose probability reaches a floor; 1 keeps only the best path's. */
  public Segments(Lattice lattice, Level level, double floor) {
    this.lattice = lattice;
    this.openings = level.openings(lattice);
    List<int[]> best = level.best(lattice);
    for (double least = floor; least < 0.5; least *= 3) {
      collect(least);
      if (units.size() <= MOST_CANDIDATES) {
        break;
      }
      units.clear();
    }
    for (int[] unit : best) {
      if (!contains(unit)) {
        units.add(unit);
      }
    }
    units.sort(Arrays::compare);
  }

  private boolean contains(int[] words) {
    for (int[] unit : units) {
      if (Arrays.equals(unit, words)) {
        return true;
      }
    }
    return false;
  }

  /** Grows each unit leftwards from its last word. */
  private void collect(double floor) {
    Links links = lattice.links();
    double[] closes = new double[lattice.size()];
    for (int link = 0; link < links.size(); link++) {
      if (links.from()[link] != Lattice.START) {
        closes[links.from()[link]] += links.marginal()[link] * openings[link];
      }
    }
    for (int word = 0; word < closes.length; word++) {
      if (closes[word] >= floor) {
        grow(new int[] {word}, closes[word], floor);
      }
    }
  }

  private void grow(int[] words, double probability, double floor) {
    double opens = 0;
    for (int link = lattice.firstLinkTo(words[0]);
        link < lattice.firstLinkTo(words[0] + 1);
        link++) {
      double reached = probability * lattice.conditional(link);
      opens += reached * openings[link];
      int left = lattice.links().from()[link];
      if (left != Lattice.START && reached * (1 - openings[link]) >= floor) {
        int[] longer = new int[words.length + 1];
        longer[0] = left;
        System.arraycopy(words, 0, longer, 1, words.length);
        grow(longer, reached * (1 - openings[link]), floor);
      }
    }
    if (opens >= floor) {
      units.add(words);
    }
  }

  /** The candidates, each as its words, in order of their first words. */
  public List<int[]> units() {
    return units;
  }

  /** The candidates as tokens, in the same order. */
  public Tokens tokens() {
    return tokens(lattice, units);
  }

  /** Units in order of their first words as tokens, adjacent where the lattice links them. */
  public static Tokens tokens(Lattice lattice, List<int[]> units) {
    Tokens tokens = new Tokens(new int[units.size()][], new BitSet(), new BitSet());
    IntArrayList before = new IntArrayList();
    for (int right = 0; right < units.size(); right++) {
      int[] words = units.get(right);
      before.clear();
      for (int left = 0; left < right; left++) {
        int[] other = units.get(left);
        if (lattice.link(other[other.length - 1], words[0]) >= 0) {
          before.add(left);
        }
      }
      tokens.predecessors()[right] = before.toIntArray();
      tokens.initial().set(right, lattice.link(Lattice.START, words[0]) >= 0);
      tokens.terminal().set(right, lattice.link(words[words.length - 1], lattice.size()) >= 0);
    }
    return tokens;
  }
}
