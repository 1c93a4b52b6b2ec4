package org.kakari.grammar.lfg.output;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kakari.analysis.Avm;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.forest.WordTrees;
import org.kakari.grammar.lfg.chart.Network;
import org.kakari.lattice.Lattice;

/** What a derivation of an LFG forest means. */
public final class Interpretation {
  private final Network network;
  private final Lattice lattice;
  private final CNode tree;
  private final int[] path;
  private final List<Word> words;
  private final FStructure structure;

  /** Rebuilds a derivation of the forest's root from the grammar, the lattice and the forest. */
  public Interpretation(Network network, Lattice lattice, Forest forest, Tree derivation) {
    this.network = network;
    this.lattice = lattice;
    Rebuilder rebuilder = new Rebuilder(network, lattice, forest);
    this.tree = rebuilder.rebuild(derivation);
    this.path = rebuilder.path();
    this.words = Arrays.stream(path).mapToObj(lattice::word).toList();
    this.structure = new FStructure(tree, network.source().usage(), words);
  }

  /** Its words, bunsetsu tree and predicates, and if asked its structures in every notation. */
  public Reading reading(boolean deep) {
    Dependencies dependencies = new Dependencies(tree, structure);
    List<Chunk> bunsetsu =
        dependencies.bunsetsu(network.knowsBunsetsu() ? openings() : dependencies.openingsByPred());
    Predicates predicates = new Predicates(structure);
    List<Chunk> phrases = network.source().config().usesJuman() ? List.of() : bunsetsu;
    return new Reading(
        words, path, bunsetsu, true, phrases, predicates.frames(), deep ? deep(predicates) : null);
  }

  /** The bunsetsu of the c-structure. The lattice groups the tokens that a fragment parse skips. */
  private boolean[] openings() {
    boolean[] opens = WordTrees.openings(lattice, path);
    int covered = 0;
    for (CNode node : tree.descendants()) {
      if (node.from() >= covered && network.isBunsetsu(network.category(node.category()))) {
        Arrays.fill(opens, node.from(), node.to(), false);
        opens[node.from()] = true;
        covered = node.to();
      }
    }
    return opens;
  }

  private DeepStructure deep(Predicates predicates) {
    Avm matrix = Matrices.avm(structure);
    Map<Notation, String> notations = new EnumMap<>(Notation.class);
    notations.put(Notation.DERIVATION, brackets(tree));
    notations.put(Notation.FSTRUCTURE, Matrices.text(matrix));
    notations.put(Notation.FSTRUCTURE_JSON, Matrices.json(structure));
    notations.put(
        Notation.FSTRUCTURE_PROLOG, new Prolog(lattice.text(), words, structure).write(tree));
    notations.put(Notation.PRED_TREE, predicates.tree());
    return new DeepStructure(constituent(tree), Map.of("fstructure", matrix), notations);
  }

  private Constituent constituent(CNode node) {
    List<Constituent> daughters = node.daughters().stream().map(this::constituent).toList();
    return new Constituent(
        node.category(), words.get(node.from()).begin(), words.get(node.to() - 1).end(), daughters);
  }

  private String brackets(CNode node) {
    String inside =
        node.daughters().isEmpty()
            ? words.get(node.from()).surface().replaceAll("[()\\\\]", "\\\\$0")
            : node.daughters().stream().map(this::brackets).collect(Collectors.joining(" "));
    return "(" + node.category() + " " + inside + ")";
  }
}
