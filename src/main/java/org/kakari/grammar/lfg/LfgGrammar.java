package org.kakari.grammar.lfg;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.forest.Forest;
import org.kakari.forest.Grammar;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.grammar.lfg.chart.Network;
import org.kakari.grammar.lfg.chart.Parser;
import org.kakari.grammar.lfg.notation.Source;
import org.kakari.grammar.lfg.output.Interpretation;
import org.kakari.grammar.lfg.select.LfgSelector;
import org.kakari.io.Location;
import org.kakari.lattice.Lattice;

/** An LFG grammar, read from files in XLE-style notation. Shared between threads. */
public final class LfgGrammar implements Grammar {
  /** The name of the shipped Japanese grammar. */
  public static final String JAPANESE = "lfg";

  private final Network network;
  private final Parser parser;
  private final boolean shipped;

  /** Reads a grammar from its main file. A fault is reported with its file, line and column. */
  public LfgGrammar(Location main) {
    network = new Network(Source.read(main));
    parser = new Parser(network);
    shipped = main.shipped();
  }

  /** The shipped grammar for {@code lfg}, or else the one in the named file. */
  public static LfgGrammar load(String name) {
    return new LfgGrammar(
        name.equals(JAPANESE) ? Location.shipped("lfg/japanese.lfg") : Location.of(Path.of(name)));
  }

  /**
   * The ranker of the optimal analyses: the model in a file, or with none the grammar's own. Only
   * the shipped grammar has a trained one, and a grammar with its own words ranks all analyses
   * alike.
   */
  public Ranker ranker(@Nullable String model) {
    if (!network.source().config().usesJuman()) {
      if (model != null) {
        throw new KakariException("a model needs an LFG grammar with LATTICE JUMAN: " + model);
      }
      return (lattice, forest, count) -> Ranking.best(forest, new double[forest.edges()], count);
    }
    if (model != null) {
      return LfgSelector.read(network, Location.of(Path.of(model)));
    }
    return shipped
        ? LfgSelector.read(network, Location.shipped("lfg/selection.bin"))
        : LfgSelector.untrained(network);
  }

  /** The compiled rules. */
  public Network network() {
    return network;
  }

  @Override
  public Forest parse(Lattice lattice) {
    return parser.parse(lattice);
  }

  @Override
  public Reading read(Lattice lattice, Forest forest, Tree derivation, boolean deep) {
    return new Interpretation(network, lattice, forest, derivation).reading(deep);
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
