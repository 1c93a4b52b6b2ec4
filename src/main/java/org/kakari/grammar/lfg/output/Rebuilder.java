package org.kakari.grammar.lfg.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.Tree;
import org.kakari.grammar.lfg.chart.Network;
import org.kakari.grammar.lfg.chart.Symbol;
import org.kakari.grammar.lfg.notation.XleLexicon;
import org.kakari.grammar.lfg.solve.BranchReplay;
import org.kakari.grammar.lfg.solve.Structure;
import org.kakari.lattice.Lattice;

/** Turns a derivation back into a c-structure with its f-structures. */
final class Rebuilder {
  /** A constituent's daughters so far; a finished constituent stands alone in the list. */
  private record Part(List<CNode> nodes, Structure structure) {}

  private final Network network;
  private final Lattice lattice;
  private final Forest forest;
  private final BranchReplay replay;
  private final IntArrayList path = new IntArrayList();

  Rebuilder(Network network, Lattice lattice, Forest forest) {
    this.network = network;
    this.lattice = lattice;
    this.forest = forest;
    this.replay = new BranchReplay(network.source().usage());
  }

  /** The c-structure of a derivation of the forest's root. */
  CNode rebuild(Tree derivation) {
    return build(Objects.requireNonNull(derivation.left())).nodes().get(0);
  }

  /** The lattice's words in the derivation. */
  int[] path() {
    return path.toIntArray();
  }

  private Part build(Tree tree) {
    Symbol symbol = Symbol.parse(forest.symbol(tree.edge()));
    if (tree.left() == null) {
      return word(symbol, forest.first()[tree.node()]);
    }
    Network.Move move = network.move(symbol.number());
    Part left = build(tree.left());
    Part right =
        tree.right() == null ? new Part(List.of(), Structure.blank()) : build(tree.right());
    Structure joined =
        move.daughter() == Network.NONE
            ? replay.join(move.annotation(), symbol.choices(), left.structure(), right.structure())
            : replay.join(move.annotation(), symbol.choices(), right.structure(), left.structure());
    List<CNode> nodes = new ArrayList<>(left.nodes());
    nodes.addAll(right.nodes());
    if (move.target() != Network.NONE) {
      return new Part(nodes, joined);
    }
    CNode mother =
        new CNode(symbol.mother(), nodes.get(0).from(), path.size(), nodes, joined.root());
    return new Part(List.of(mother), joined);
  }

  private Part word(Symbol symbol, int index) {
    Word word = lattice.word(index);
    List<XleLexicon.Entry> entries = network.source().lexicon().entries(word);
    if (symbol.number() >= entries.size()
        || !entries.get(symbol.number()).category().equals(symbol.mother())) {
      throw new KakariException("the forest was not made by this LFG grammar");
    }
    int place = path.size();
    path.add(index);
    Structure structure =
        replay.word(entries.get(symbol.number()).schemata(), symbol.choices(), word.lemma(), place);
    return new Part(
        List.of(new CNode(symbol.mother(), place, place + 1, List.of(), structure.root())),
        structure);
  }
}
