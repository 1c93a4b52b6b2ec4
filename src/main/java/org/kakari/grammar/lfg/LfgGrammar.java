package org.kakari.grammar.lfg;

import org.kakari.forest.Forest;
import org.kakari.forest.Grammar;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.grammar.lfg.chart.Network;
import org.kakari.grammar.lfg.chart.Parser;
import org.kakari.grammar.lfg.notation.Source;
import org.kakari.grammar.lfg.output.Interpretation;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.Lattice;

/** An LFG grammar, read from files in XLE-style notation. Shared between threads. */
public final class LfgGrammar implements Grammar {
  /** The name of the shipped Japanese grammar. */
  public static final String JAPANESE = "lfg";

  private final Location main;
  private final Network network;
  private final Parser parser;

  /** Reads a grammar from its main file. A fault is reported with its file, line and column. */
  public LfgGrammar(Location main) {
    this.main = main;
    network = new Network(Source.read(main));
    parser = new Parser(network);
  }

  /** The main file of the grammar that goes by the name {@code lfg}. */
  public static Location japanese(ModelBundle models) {
    return models.defaults().require("lfg/japanese.lfg");
  }

  /** The compiled rules. */
  public Network network() {
    return network;
  }

  @Override
  public Forest parse(Lattice lattice) {
    return DeepStack.call(main, () -> parser.parse(lattice));
  }

  @Override
  public Reading read(Lattice lattice, Forest forest, Tree derivation, boolean deep) {
    return DeepStack.call(
        main, () -> new Interpretation(network, lattice, forest, derivation).reading(deep));
  }

  @Override
  public boolean hasOwnWords() {
    return !network.source().config().usesJuman();
  }

  @Override
  public Lattice ownLattice(String text, boolean tokenised) {
    return new OwnWords(network.source().lexicon(), text, tokenised).lattice();
  }
}
