package org.kakari.dependency;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.kakari.forest.Forest;
import org.kakari.lattice.Lattice;

/** A dependency grammar's forest, seen as units and the arcs between them. */
public final class DependencyForest {
  private final Lattice lattice;
  private final Forest forest;
  private final Level level;
  private final Role[] roles;
  private final List<int[]> units = new ArrayList<>();
  private final IntArrayList unitNodes = new IntArrayList();

  /** By node, its last unit, which is its head, and its first; -1 inside a unit. */
  private final int[] head;

  private final int[] first;

  /** Finds the units of a forest. */
  public DependencyForest(DependencyGrammar grammar, Lattice lattice, Forest forest) {
    this.lattice = lattice;
    this.forest = forest;
    this.level = grammar.level();
    this.roles = new Role[forest.edges()];
    this.head = new int[forest.nodes()];
    this.first = new int[forest.nodes()];
    for (int edge = 0; edge < roles.length; edge++) {
      roles[edge] = grammar.role(forest, edge);
    }
    for (int node = 0; node < head.length; node++) {
      int edge = forest.firstEdge()[node];
      if (roles[edge].isArc()) {
        head[node] = head[forest.right()[edge]];
        first[node] = first[forest.left()[edge]];
      } else if (roles[edge].isUnit()) {
        head[node] = units.size();
        first[node] = units.size();
        units.add(wordsUnder(node, 0));
        unitNodes.add(node);
      } else {
        head[node] = -1;
        first[node] = -1;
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
    return level;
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
    return roles[forest.firstEdge()[node(unit)]] == Role.UNIT;
  }

  /** What an edge does. */
  public Role role(int edge) {
    return roles[edge];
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
