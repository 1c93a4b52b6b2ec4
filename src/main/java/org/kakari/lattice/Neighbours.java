package org.kakari.lattice;

/** Each word's likeliest neighbours in a lattice, which stand in for its wider context. */
final class Neighbours {
  private final Lattice lattice;
  private final int[] before;
  private final int[] after;

  Neighbours(Lattice lattice) {
    int size = lattice.size();
    this.lattice = lattice;
    this.before = new int[size];
    this.after = new int[size];
    float[] bestBefore = new float[size];
    float[] bestAfter = new float[size];
    Links links = lattice.links();
    for (int link = 0; link < links.size(); link++) {
      int left = links.from()[link];
      int right = links.to()[link];
      float marginal = links.marginal()[link];
      if (right < size && marginal > bestBefore[right]) {
        bestBefore[right] = marginal;
        before[right] = left;
      }
      if (left >= 0 && marginal > bestAfter[left]) {
        bestAfter[left] = marginal;
        after[left] = right;
      }
    }
  }

  Lattice lattice() {
    return lattice;
  }

  /** The word before one. Before the start is the start again. */
  int previous(int word) {
    return word < 0 ? word : before[word];
  }

  /** The word after one. After the end is the end again. */
  int next(int word) {
    return word < after.length ? after[word] : word;
  }
}
