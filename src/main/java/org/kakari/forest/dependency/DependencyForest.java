package org.kakari.forest.dependency;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Label;
import org.kakari.forest.Forest;
import org.kakari.lattice.Lattice;

/** A dependency grammar's forest, seen as units and the arcs between them. */
public final class DependencyForest {
  private static final int LABELS = Label.values().length;

  private final Lattice lattice;
  private final Forest forest;
  private final DependencyGrammar grammar;
  private final List<int[]> units = new ArrayList<>();
  private final IntArrayList unitNodes = new IntArrayList();

  /** By node, its last unit, which is its head, and its first; -1 inside a unit. */
  private final int[] head;

  private final int[] first;

  /** By edge, its arc, or 0. */
  private final int[] arcs;

  /** By arc, one of its edges. */
  private final IntArrayList arcEdges = new IntArrayList(64);

  /** Finds the units of a forest. */
  public DependencyForest(DependencyGrammar grammar, Lattice lattice, Forest forest) {
    this.lattice = lattice;
    this.forest = forest;
    this.grammar = grammar;
    this.arcs = new int[forest.edges()];
    this.head = new int[forest.nodes()];
    this.first = new int[forest.nodes()];
    for (int node = 0; node < head.length; node++) {
      int edge = forest.firstEdge()[node];
      if (role(edge).isArc()) {
        head[node] = head[forest.right()[edge]];
        first[node] = first[forest.left()[edge]];
      } else if (role(edge).isUnit()) {
        head[node] = units.size();
        first[node] = units.size();
        units.add(wordsUnder(node, 0));
        unitNodes.add(node);
      } else {
        head[node] = -1;
        first[node] = -1;
      }
    }
    numberArcs();
  }

  @SuppressWarnings("EnumOrdinal")
  private void numberArcs() {
    int size = units.size();
    int[] numbers = new int[size * size * LABELS];
    arcEdges.add(Forest.NONE);
    for (int edge = 0; edge < arcs.length; edge++) {
      Role role = role(edge);
      if (role.isArc()) {
        int key = (dependent(edge) * size + governor(edge)) * LABELS + role.label().ordinal();
        if (numbers[key] == 0) {
          numbers[key] = arcEdges.size();
          arcEdges.add(edge);
        }
        arcs[edge] = numbers[key];
      }
    }
  }

  /** The words under a node, with room for so many more. */
  private int[] wordsUnder(int node, int more) {
    int edge = forest.firstEdge()[node];
    int left = forest.left()[edge];
    if (left != Forest.NONE && forest.right()[edge] == Forest.NONE) {
      return wordsUnder(left, more);
    }
    int[] words = left == Forest.NONE ? new int[more + 1] : wordsUnder(left, more + 1);
    words[words.length - more - 1] = forest.last()[node];
    return words;
  }

  /** The lattice. */
  public Lattice lattice() {
    return lattice;
  }

  /** The forest. */
  public Forest forest() {
    return forest;
  }

  /** What its units are. */
  public Level level() {
    return grammar.level();
  }

  /** The number of units. */
  public int units() {
    return units.size();
  }

  /** A unit's lattice words. */
  public int[] words(int unit) {
    return units.get(unit);
  }

  /** A unit's first offset. */
  public int begin(int unit) {
    return lattice.word(units.get(unit)[0]).begin();
  }

  /** The offset after a unit. */
  public int end(int unit) {
    return lattice.word(forest.last()[node(unit)]).end();
  }

  /** A unit's node, which has one edge. */
  public int node(int unit) {
    return unitNodes.getInt(unit);
  }

  /** The lattice's link from one unit to another, or -1 if they cannot be neighbours. */
  public int link(int left, int right) {
    return lattice.link(forest.last()[node(left)], units.get(right)[0]);
  }

  /** Whether a unit ends its bunsetsu. */
  public boolean closesBunsetsu(int unit) {
    return role(forest.firstEdge()[node(unit)]) == Role.UNIT;
  }

  /** What an edge does. */
  public Role role(int edge) {
    return grammar.role(forest, edge);
  }

  /**
   * By edge, the number of its arc, or 0 if it makes none. An arc is a dependent, a governor and a
   * label, so a long sentence has far fewer arcs than edges. Nobody may change the array.
   */
  public int[] arcs() {
    return arcs;
  }

  /** The number after the last arc's. */
  public int arcEnd() {
    return arcEdges.size();
  }

  /** One of the edges that make an arc. */
  public int edgeOf(int arc) {
    return arcEdges.getInt(arc);
  }

  /** The unit that heads a node, or -1 for a node inside a unit. */
  public int head(int node) {
    return head[node];
  }

  /** A node's first unit, or -1 for a node inside a unit. */
  public int first(int node) {
    return first[node];
  }

  /** The unit that an edge completes. */
  public int unit(int edge) {
    return head[forest.parent(edge)];
  }

  /** The dependent unit of an arc's edge. */
  public int dependent(int edge) {
    return head[forest.left()[edge]];
  }

  /** The head unit of an arc's edge. */
  public int governor(int edge) {
    return head[forest.right()[edge]];
  }
}
