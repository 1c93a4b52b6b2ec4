package org.kakari.grammar.lfg.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.forest.KBest;
import org.kakari.grammar.lfg.notation.MarkOrder;
import org.kakari.grammar.lfg.notation.XleLexicon;
import org.kakari.grammar.lfg.solve.Overwork;
import org.kakari.grammar.lfg.solve.Solutions;
import org.kakari.lattice.Lattice;

/**
 * Parses in passes: the STANDARD grammar with one more group of marks each time, and then the
 * FRAGMENT grammar. Shared between threads, each of which has its own table of solutions.
 */
public final class Parser {
  /**
   * The first try rules out bunsetsu boundaries, and their absence, at or below this probability.
   */
  private static final double UNLIKELY = 0.04;

  /** A path is improbable if it has less than this share of the best path's probability. */
  private static final double LEAST_SHARE = 0.4;

  /** The shared lattice comes in pieces; a grammar's own words are not parsed past this number. */
  private static final int MOST_WORDS = 300;

  /** A thread forgets its solutions between sentences once it has this many. */
  private static final int MOST_SOLUTIONS = 600_000;

  private final Network network;
  private final MarkOrder order;
  private final int budget;
  private final Network.Places standard;
  private final Network.@Nullable Places fragment;

  // The tables belong to one grammar, and should go when it does.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Map<Set<String>, Solutions>> tables =
      ThreadLocal.withInitial(HashMap::new);

  /** Makes a parser for compiled rules. */
  public Parser(Network network) {
    this.network = network;
    this.order = network.source().config().marks();
    this.budget = network.source().config().workBudget();
    this.standard = network.places(network.root());
    this.fragment = network.reparse() == Network.NONE ? null : network.places(network.reparse());
  }

  /** The optimal analyses of the first pass that has any. */
  public Forest parse(Lattice lattice) {
    if (lattice.size() > MOST_WORDS && !network.source().config().usesJuman()) {
      return Forest.empty(Status.FALLBACK);
    }
    if (tables.get().values().stream().mapToInt(Solutions::size).sum() > MOST_SOLUTIONS) {
      tables.get().clear();
    }
    List<List<XleLexicon.Entry>> entries =
        lattice.words().stream().map(network.source().lexicon()::entries).toList();
    try {
      return parse(lattice, entries, new TreeSet<>());
    } catch (Overwork e) {
      return Forest.empty(Status.FALLBACK);
    }
  }

  private Forest parse(Lattice lattice, List<List<XleLexicon.Entry>> entries, Set<String> kept) {
    int lastGroup = order.passes() - 1;
    Forest forest = standard(lattice, entries, kept);
    if (forest != null) {
      return network.source().config().usesJuman()
          ? trustingLattice(lattice, entries, kept, forest)
          : forest;
    }

    if (network.knowsBunsetsu()) {
      Pass pass =
          run(lattice, entries, new Pass.Limits(standard, lastGroup, UNLIKELY / 10, budget), kept);
      if (pass.succeeded()) {
        return pass.forest(Status.FULL, order);
      }
    }
    if (fragment != null) {
      Pass pass =
          run(lattice, entries, new Pass.Limits(fragment, lastGroup, UNLIKELY, budget), kept);
      if (pass.succeeded()) {
        return pass.forest(Status.FRAGMENT, order);
      }
    }
    return Forest.empty(Status.NONE);
  }

  private @Nullable Forest standard(
      Lattice lattice, List<List<XleLexicon.Entry>> entries, Set<String> kept) {
    for (int group = 0; group < order.passes(); group++) {
      Pass pass = run(lattice, entries, new Pass.Limits(standard, group, UNLIKELY, budget), kept);
      if (pass.succeeded()) {
        return pass.forest(Status.FULL, order);
      }
      if (!pass.withheld()) {
        break;
      }
    }
    return null;
  }

  /**
   * Marks and passes are meant to choose among analyses of the same words. If they have left only
   * analyses of improbable words, the sentence is parsed again on the lattice's best path alone.
   */
  private Forest trustingLattice(
      Lattice lattice, List<List<XleLexicon.Entry>> entries, Set<String> kept, Forest forest) {
    double[] scores = new double[forest.edges()];
    for (int edge = 0; edge < scores.length; edge++) {
      int link = link(lattice, forest, edge);
      scores[edge] = link < 0 ? 0 : Math.log(lattice.conditional(link));
    }
    List<List<XleLexicon.Entry>> fewer =
        new ArrayList<>(Collections.nCopies(entries.size(), List.of()));
    int[] path = lattice.bestPath();
    double best = 0;
    for (int i = 0; i < path.length; i++) {
      fewer.set(path[i], entries.get(path[i]));
      best +=
          Math.log(
              lattice.conditional(
                  lattice.link(path[i], i + 1 < path.length ? path[i + 1] : lattice.size())));
    }
    boolean improbable =
        new KBest(forest, scores).best(forest.root()) < best + Math.log(LEAST_SHARE);
    return improbable ? Objects.requireNonNullElse(standard(lattice, fewer, kept), forest) : forest;
  }

  /** The link that an edge closes: between its daughters, or at the root to the end; or -1. */
  public static int link(Lattice lattice, Forest forest, int edge) {
    int left = forest.left()[edge];
    int right = forest.right()[edge];
    if (forest.rule()[edge] == Forest.ROOT) {
      return lattice.link(forest.last()[left], lattice.size());
    }
    return right == Forest.NONE ? -1 : lattice.link(forest.last()[left], forest.first()[right]);
  }

  /** Repeats a pass until packing keeps every attribute that this sentence looks at. */
  private Pass run(
      Lattice lattice, List<List<XleLexicon.Entry>> entries, Pass.Limits limits, Set<String> kept) {
    while (true) {
      Solutions solutions =
          tables
              .get()
              .computeIfAbsent(
                  Set.copyOf(kept), key -> new Solutions(network.source().usage(), order, key));
      Pass pass = new Pass(network, solutions, lattice, limits);
      pass.run(entries);
      if (!kept.addAll(pass.doubts())) {
        return pass;
      }
    }
  }
}
