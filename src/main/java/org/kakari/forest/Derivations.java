package org.kakari.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.Avm;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Notation;
import org.kakari.io.text.Strings;
import org.kakari.lattice.Lattice;

/** Shows a derivation by the names of its rules. */
public final class Derivations {
  private final Lattice lattice;
  private final Forest forest;
  private final StringBuilder udf = new StringBuilder();
  private int nodes;
  private int words;

  private Derivations(Lattice lattice, Forest forest) {
    this.lattice = lattice;
    this.forest = forest;
  }

  /** A derivation of the root as a tree and in DELPH-IN's UDF notation, with the given matrices. */
  public static DeepStructure describe(
      Lattice lattice, Forest forest, Tree derivation, Map<String, Avm> matrices) {
    Derivations writer = new Derivations(lattice, forest);
    Constituent tree = writer.visit(derivation.children().get(0));
    return new DeepStructure(
        tree, matrices, Map.of(Notation.DERIVATION, "(root " + writer.udf + ")"));
  }

  private Constituent visit(Tree tree) {
    String symbol = forest.symbol(tree.edge());
    udf.append('(').append(++nodes).append(' ').append(symbol).append(" 0 ").append(words);
    int endPosition = udf.length();
    List<Constituent> children = new ArrayList<>();
    for (Tree child : tree.children()) {
      udf.append(' ');
      children.add(visit(child));
    }
    int begin = lattice.word(forest.first()[tree.node()]).begin();
    int end = lattice.word(forest.last()[tree.node()]).end();
    if (children.isEmpty()) {
      String surface = lattice.text().substring(begin, end);
      udf.append(" (").append(Strings.quote(surface)).append(')');
      words++;
    }
    udf.insert(endPosition, " " + words).append(')');
    return new Constituent(symbol, begin, end, children);
  }
}
