package org.kakari.grammar.lfg.chart;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.grammar.lfg.chart.Network.Move;
import org.kakari.grammar.lfg.notation.MarkOrder;
import org.kakari.grammar.lfg.notation.XleLexicon;
import org.kakari.grammar.lfg.solve.Overwork;
import org.kakari.grammar.lfg.solve.Solution;
import org.kakari.grammar.lfg.solve.Solutions;
import org.kakari.lattice.Lattice;

/**
 * One bottom-up pass over a lattice.
 *
 * <p>An item is a finished constituent or the right-hand part of one, with a packed f-structure.
 * Items that agree in span, category or state, and f-structure are one node of the forest.
 */
final class Pass {
  /** While skimming, how many combinations each span may try. */
  private static final int SKIMMING_WORK = 120;

  /** The f-structures of a grammar that packs badly double in number with each word. */
  private static final long USUAL_BYTES = 32_000_000;

  /** A work budget of over a million asks for more memory too. */
  private static final long BYTES_PER_COMBINATION = 32;

  /** What a pass allows: marks up to a group, and bunsetsu boundaries down to a probability. */
  record Limits(Network.Places places, int group, double doubt, int budget) {}

  /**
   * Its label is a category, or the complement of a state; below is what a unary step came from.
   */
  private record Item(int label, int structure, int first, int node, @Nullable Item below) {}

  private static final class Cell {
    private final List<Item> items = new ArrayList<>();
    private final Long2ObjectOpenHashMap<Item> index = new Long2ObjectOpenHashMap<>();
    private int work;
  }

  private final Network network;
  private final Solutions solutions;
  private final Lattice lattice;
  private final Limits limits;
  private final ForestBuilder builder = new ForestBuilder();
  private final List<Int2ObjectMap<List<Item>>> endingAt = new ArrayList<>();
  private final Symbols symbols;
  private final BunsetsuBoundaries boundaries;
  private final Set<String> doubts = new TreeSet<>();
  private final IntList tops = new IntArrayList();
  private final @Nullable Cell[] cells;
  private final BitSet allowed = new BitSet();
  private final BitSet structures = new BitSet();
  private long bytes;
  private int last;
  private long work;
  private boolean skimmed;
  private boolean withheld;

  Pass(Network network, Solutions solutions, Lattice lattice, Limits limits) {
    this.network = network;
    this.solutions = solutions;
    this.lattice = lattice;
    this.limits = limits;
    this.symbols = new Symbols(network);
    this.boundaries = new BunsetsuBoundaries(lattice, limits.doubt());
    this.cells = new Cell[lattice.size()];
  }

  /** Fills the chart, and stops early if packing turns out to have dropped too much. */
  void run(List<List<XleLexicon.Entry>> entries) {
    for (last = 0; last < lattice.size() && doubts.isEmpty(); last++) {
      Arrays.fill(cells, null);
      endingAt.add(new Int2ObjectOpenHashMap<>());
      boolean ends = lattice.link(last, lattice.size()) >= 0;
      chooseCategories(ends);
      enterWord(entries.get(last));
      for (int first = last; first >= 0; first--) {
        Cell cell = cells[first];
        if (cell != null) {
          close(cell, first, ends && lattice.link(Lattice.START, first) >= 0);
          extend(cell, first);
        }
      }
    }
  }

  /** The attributes that packing must keep for this sentence. */
  Set<String> doubts() {
    return doubts;
  }

  /** Whether a later group of marks would have allowed more. */
  boolean withheld() {
    return withheld;
  }

  boolean succeeded() {
    return !tops.isEmpty();
  }

  /** The analyses that the marks prefer. */
  Forest forest(Status status, MarkOrder order) {
    Forest all = builder.build(tops, skimmed ? Status.SKIMMED : status, List.of());
    return new Optimality(network, order, all, symbols::get).optimal();
  }

  private void chooseCategories(boolean ends) {
    allowed.clear();
    allowed.or(limits.places().inner());
    if (ends) {
      allowed.or(limits.places().last());
    }
  }

  private void enterWord(List<XleLexicon.Entry> entries) {
    if (network.knowsBunsetsu() && !boundaries.mayCloseAt(last)) {
      allowed.stream().filter(network::isBunsetsu).forEach(allowed::clear);
    }
    for (int i = 0; i < entries.size(); i++) {
      XleLexicon.Entry entry = entries.get(i);
      int category = network.category(entry.category());
      if (category == Network.NONE || !allowed.get(category)) {
        continue;
      }
      for (Solution solution : solutions.of(entry, lattice.word(last).lemma())) {
        if (admits(solution)) {
          Item item = item(last, category, solution.structure(), null);
          builder.edge(
              item.node(), symbols.word(entry, i, solution.variant()), Forest.NONE, Forest.NONE);
        }
      }
    }
  }

  /** Starts and ends rules within one span. */
  private void close(Cell cell, int first, boolean whole) {
    boolean opens = boundaries.mayOpenAt(first);
    for (int i = 0; i < cell.items.size(); i++) {
      Item item = cell.items.get(i);
      if (item.label() < 0) {
        for (Move move : network.movesFrom(~item.label())) {
          if (move.daughter() == Network.NONE && !repeats(item, move.mother())) {
            apply(move, item, null);
          }
        }
      } else if (opens || !network.isBunsetsu(item.label())) {
        endingAt.get(last).computeIfAbsent(item.label(), c -> new ArrayList<>()).add(item);
        for (Move move : network.movesStarting(item.label())) {
          if (allowed.get(move.mother())
              && (move.target() != Network.NONE || !repeats(item, move.mother()))) {
            apply(move, null, item);
          }
        }
        if (whole && item.label() == limits.places().root()) {
          accept(item);
        }
      }
    }
  }

  /** Off-line parsability: no category stands twice in a chain of only daughters. */
  private static boolean repeats(Item top, int category) {
    for (Item item = top; item != null; item = item.below()) {
      if (item.label() == category) {
        return true;
      }
    }
    return false;
  }

  private void accept(Item item) {
    Move check = network.acceptance();
    for (Solution solution :
        solutions.of(check.description(), check.annotation(), item.structure(), Solutions.BLANK)) {
      if (admits(solution)) {
        tops.add(item.node());
      }
    }
  }

  /** Adds to each unfinished item the constituents that end just before it. */
  private void extend(Cell cell, int first) {
    for (int link = lattice.firstLinkTo(first); link < lattice.firstLinkTo(first + 1); link++) {
      int before = lattice.links().from()[link];
      if (before == Lattice.START) {
        continue;
      }
      boolean between = !network.knowsBunsetsu() || boundaries.opens(link);
      boolean within = boundaries.joins(link);
      for (Item part : cell.items) {
        for (Move move : part.label() < 0 ? network.movesFrom(~part.label()) : List.<Move>of()) {
          List<Item> daughters = endingAt.get(before).get(move.daughter());
          boolean fits =
              move.mother() == network.reparse()
                  || (network.isWordLevel(move.mother()) ? within : between);
          if (daughters != null && fits) {
            daughters.forEach(daughter -> combine(move, part, daughter));
          }
        }
      }
    }
  }

  private void combine(Move move, Item part, Item daughter) {
    if (++work > limits.budget()
        && move.mother() != network.reparse()
        && ++cell(daughter.first()).work > SKIMMING_WORK) {
      skimmed = true;
    } else {
      apply(move, part, daughter);
    }
  }

  /** Makes a move, which has a part to add to, a daughter to add, or both. */
  private void apply(Move move, @Nullable Item part, @Nullable Item daughter) {
    Item left = Objects.requireNonNull(daughter == null ? part : daughter);
    int right = daughter == null || part == null ? Forest.NONE : part.node();
    int label = move.target() == Network.NONE ? move.mother() : ~move.target();
    int mother = part == null ? Solutions.BLANK : part.structure();
    int added = daughter == null ? Solutions.BLANK : daughter.structure();
    for (Solution solution : solutions.of(move.description(), move.annotation(), mother, added)) {
      if (admits(solution)) {
        Item item =
            item(left.first(), label, solution.structure(), right == Forest.NONE ? left : null);
        builder.edge(item.node(), symbols.move(move, solution.variant()), left.node(), right);
      }
    }
  }

  private boolean admits(Solution solution) {
    if (solution.variant().pass() > limits.group()) {
      withheld = true;
      return false;
    }
    if (!solution.doubts().isEmpty()) {
      doubts.addAll(solution.doubts());
      return false;
    }
    return true;
  }

  /** Counts what this pass uses, not what the thread remembers, so that every run agrees. */
  private void weigh(int structure) {
    if (!structures.get(structure)) {
      structures.set(structure);
      bytes += solutions.bytes(structure);
      if (bytes > Math.max(USUAL_BYTES, BYTES_PER_COMBINATION * limits.budget())) {
        throw new Overwork();
      }
    }
  }

  private Cell cell(int first) {
    Cell cell = cells[first];
    if (cell == null) {
      cell = new Cell();
      cells[first] = cell;
    }
    return cell;
  }

  private Item item(int first, int label, int structure, @Nullable Item below) {
    Cell cell = cell(first);
    long key = (long) label << Integer.SIZE | structure;
    Item item = cell.index.get(key);
    if (item == null) {
      weigh(structure);
      item = new Item(label, structure, first, builder.node(first, last, label), below);
      cell.index.put(key, item);
      cell.items.add(item);
    }
    return item;
  }
}
