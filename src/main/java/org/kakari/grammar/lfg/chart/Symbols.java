package org.kakari.grammar.lfg.chart;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.kakari.grammar.lfg.chart.Network.Move;
import org.kakari.grammar.lfg.notation.XleLexicon;
import org.kakari.grammar.lfg.solve.Solution;

/** Numbers what the edges of a pass do. Few reach a whole analysis, so each is spelled out late. */
final class Symbols {
  private final Network network;
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final List<Supplier<Symbol>> symbols = new ArrayList<>();

  Symbols(Network network) {
    this.network = network;
  }

  Symbol get(int number) {
    return symbols.get(number).get();
  }

  /** A new number for a solution of an entry, which has an index among those of its word. */
  int word(XleLexicon.Entry entry, int index, Solution.Variant variant) {
    symbols.add(
        () -> new Symbol(entry.category(), "", true, index, variant.choices(), variant.marks()));
    return symbols.size() - 1;
  }

  int move(Move move, Solution.Variant variant) {
    long key = (long) move.number() << Integer.SIZE | variant.number();
    int number = numbers.getOrDefault(key, -1);
    if (number < 0) {
      number = symbols.size();
      numbers.put(key, number);
      symbols.add(() -> spell(move, variant));
    }
    return number;
  }

  private Symbol spell(Move move, Solution.Variant variant) {
    String daughter = move.daughter() == Network.NONE ? "" : network.name(move.daughter());
    return new Symbol(
        network.name(move.mother()),
        daughter,
        false,
        move.number(),
        variant.choices(),
        variant.marks());
  }
}
