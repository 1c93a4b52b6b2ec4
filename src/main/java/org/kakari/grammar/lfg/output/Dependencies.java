package org.kakari.grammar.lfg.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.forest.WordTrees;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.solve.FNode;

/**
 * The bunsetsu tree of section 4.2.1: the c-structure gives the bunsetsu, and the nesting of their
 * f-structures gives the dependencies. As in the Kyoto corpora, a conjunct depends on the next.
 */
final class Dependencies {
  private static final Map<String, Label> LABELS = Map.of("CONJUNCT", Label.P, "APP", Label.A);

  private final FStructure structure;
  private final List<CNode> leaves;
  private final Map<FNode, Integer> owners = new HashMap<>();
  private final int[] heads;
  private final Label[] labels;

  Dependencies(CNode tree, FStructure structure) {
    this.structure = structure;
    this.leaves = tree.descendants().stream().filter(node -> node.daughters().isEmpty()).toList();
    for (CNode leaf : leaves) {
      if (givesPred(leaf.from())) {
        owners.put(leaf.structure(), leaf.from());
      }
    }
    leaves.forEach(leaf -> owners.putIfAbsent(leaf.structure(), leaf.from()));
    heads = new int[leaves.size()];
    labels = new Label[leaves.size()];
    Arrays.fill(heads, -1);
    Arrays.fill(labels, Label.D);
    for (int word = 0; word < heads.length; word++) {
      attach(word);
    }
  }

  private boolean givesPred(int word) {
    FNode pred = leaves.get(word).structure().get(EquationTerm.PRED);
    return pred != null && pred.word() == word;
  }

  /** The word that stands for an f-structure, or -1. */
  private int owner(FNode node) {
    FNode head = node;
    Set<FNode> seen = new HashSet<>();
    while (structure.isCoordination(head) && seen.add(head)) {
      head = structure.members(head).get(structure.members(head).size() - 1);
    }
    return owners.getOrDefault(head, -1);
  }

  private void attach(int word) {
    FNode node = leaves.get(word).structure();
    int head = owner(node);
    for (FStructure.Link link = structure.link(node);
        link != null && (head < 0 || head == word);
        link = structure.link(node)) {
      List<FNode> conjuncts =
          link.attribute().equals(EquationTerm.MEMBER) && structure.isCoordination(link.parent())
              ? structure.members(link.parent())
              : List.of();
      int next = conjuncts.indexOf(node) + 1;
      boolean conjoined = next < conjuncts.size();
      labels[word] = conjoined ? Label.P : LABELS.getOrDefault(link.attribute(), Label.D);
      node = link.parent();
      head = owner(conjoined ? conjuncts.get(next) : node);
    }
    int above = head;
    while (above >= 0 && above != word) {
      above = heads[above];
    }
    // A cyclic f-structure must still give a tree.
    heads[word] = above == word ? -1 : head;
  }

  /**
   * Without categories for bunsetsu, a word with no PRED joins a neighbour of the same f-structure.
   */
  boolean[] openingsByPred() {
    boolean[] opens = new boolean[leaves.size()];
    for (int word = 0; word < opens.length; word++) {
      opens[word] =
          word == 0
              || givesPred(word)
              || leaves.get(word).structure() != leaves.get(word - 1).structure();
    }
    return opens;
  }

  List<Chunk> bunsetsu(boolean[] opens) {
    List<Chunk> chunks = new ArrayList<>();
    for (Chunk chunk : WordTrees.bunsetsu(opens, heads)) {
      Label label = Label.D;
      for (int word = chunk.from(); word < chunk.to(); word++) {
        label = heads[word] >= chunk.to() ? labels[word] : label;
      }
      chunks.add(new Chunk(chunk.from(), chunk.to(), chunk.head(), label));
    }
    return chunks;
  }
}
