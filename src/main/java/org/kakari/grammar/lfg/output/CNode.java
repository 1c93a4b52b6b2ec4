package org.kakari.grammar.lfg.output;

import java.util.ArrayList;
import java.util.List;
import org.kakari.grammar.lfg.solve.FNode;

/**
 * A node of a c-structure.
 *
 * @param category its category
 * @param from the place of its first word in the sentence
 * @param to the place after its last word
 * @param daughters its daughters; none for a word
 * @param phi its f-structure, as it stood when the node was finished
 */
record CNode(String category, int from, int to, List<CNode> daughters, FNode phi) {
  /** Its f-structure in the whole analysis. */
  FNode structure() {
    return phi.find();
  }

  /** This node and all below it, mothers first and from left to right. */
  List<CNode> descendants() {
    List<CNode> all = new ArrayList<>();
    collect(all);
    return all;
  }

  private void collect(List<CNode> all) {
    all.add(this);
    daughters.forEach(daughter -> daughter.collect(all));
  }
}
