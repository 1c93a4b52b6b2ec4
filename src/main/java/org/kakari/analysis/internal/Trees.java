package org.kakari.analysis.internal;

/** Keeps head arrays well formed when nodes have been merged or split. */
public final class Trees {
  private Trees() {}

  /**
   * Makes one tree. The last node without a head is the root, or else the last node; other headless
   * nodes, and one node of each cycle, are hung from it.
   */
  public static void repair(int[] heads) {
    int root = heads.length - 1;
    for (int node = 0; node < heads.length; node++) {
      root = heads[node] < 0 ? node : root;
    }
    int[] visitedFrom = new int[heads.length];
    for (int start = 0; start < heads.length; start++) {
      for (int node = start; node != root && visitedFrom[node] == 0; node = heads[node]) {
        visitedFrom[node] = start + 1;
        if (heads[node] < 0 || visitedFrom[heads[node]] == start + 1) {
          heads[node] = root;
        }
      }
    }
    if (root >= 0) {
      heads[root] = -1;
    }
  }
}
