package org.kakari.grammar.delphin.token;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.delphin.token.Placement.Cell;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/**
 * Rewrites one chart: each rule in turn fires until it changes nothing more.
 *
 * <p>Items are tried in the order given, inputs before contexts. Where two items could each delete
 * the other, the later one therefore survives.
 */
public final class ChartMapping {
  private static final int MAX_FIRINGS_PER_ITEM = 200;

  private final Unifier unifier;
  private final Set<ChartItem> chart;
  private final Set<Double> vertices = new HashSet<>();
  private final Map<String, Cell> cells = new HashMap<>();
  private int firingsLeft;

  private ChartMapping(Unifier unifier, List<ChartItem> items, int words) {
    this.unifier = unifier;
    this.chart = new LinkedHashSet<>(items);
    this.firingsLeft = MAX_FIRINGS_PER_ITEM * items.size();
    for (int vertex = 0; vertex <= words; vertex++) {
      vertices.add((double) vertex);
    }
    items.forEach(item -> vertices.add(item.to()));
    cells.put("^", new Cell(0, 0));
    cells.put("$", new Cell(words, words));
  }

  /** Returns what the rules make of the items over so many words, ordered by their vertices. */
  public static List<ChartItem> apply(
      List<MappingRule> rules, List<ChartItem> items, int words, Unifier unifier) {
    ChartMapping mapping = new ChartMapping(unifier, items, words);
    int next = 0;
    while (next < rules.size()) {
      MappingRule rule = rules.get(next);
      boolean fired = mapping.new Sweep(rule).choose();
      if (fired && !rule.jump.isEmpty()) {
        next = indexOf(rule.jump, rules);
      } else if (!fired || !rule.hasOutputs()) {
        next++;
      }
    }
    return mapping.chart.stream()
        .sorted(Comparator.comparingDouble(ChartItem::from).thenComparingDouble(ChartItem::to))
        .toList();
  }

  private static int indexOf(String name, List<MappingRule> rules) {
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).name.equalsIgnoreCase(name)) {
        return i;
      }
    }
    throw new KakariException("a rule jumps to " + name + ", which is not defined");
  }

  /** One rule's pass over the items that are in the chart when it starts. */
  private final class Sweep {
    private final MappingRule rule;
    private final List<List<ChartItem>> candidates = new ArrayList<>();
    private final List<ChartItem> chosen = new ArrayList<>();

    Sweep(MappingRule rule) {
      this.rule = rule;
      for (int i = 0; i < rule.arguments.size(); i++) {
        int argument = i;
        candidates.add(chart.stream().filter(item -> rule.fits(unifier, argument, item)).toList());
      }
    }

    /** Fills the remaining arguments in every way, and tells whether the chart changed. */
    boolean choose() {
      int argument = chosen.size();
      if (argument == candidates.size()) {
        return fire();
      }
      boolean fired = false;
      for (ChartItem item : candidates.get(argument)) {
        if (fired && !(rule.jump.isEmpty() && chart.containsAll(chosen))) {
          break;
        }
        if (chart.contains(item)
            && isPlaced(argument, item)
            && chosen.stream().noneMatch(item::sharesOrigin)) {
          chosen.add(item);
          fired |= choose();
          chosen.remove(argument);
        }
      }
      cells.remove(rule.arguments.get(argument));
      return fired;
    }

    private boolean isPlaced(int argument, ChartItem item) {
      cells.put(rule.arguments.get(argument), new Cell(item.from(), item.to()));
      return rule.placement.admits(cells);
    }

    /** An output that is already in the chart is not added again, and stays if it is an input. */
    private boolean fire() {
      List<FeatureStructure> outputs = rule.apply(unifier, chosen);
      if (outputs == null) {
        return false;
      }
      List<ChartItem> removed = new ArrayList<>(chosen.subList(0, rule.inputs));
      List<Cell> places = rule.placement.outputs(outputs.size(), cells, matched(), vertices);
      boolean changed = false;
      for (int i = 0; i < outputs.size(); i++) {
        ChartItem output = new ChartItem(places.get(i).from(), places.get(i).to(), outputs.get(i));
        removed.removeIf(output::isLike);
        changed |= chart.stream().noneMatch(output::isLike) && chart.add(output);
      }
      removed.forEach(chart::remove);
      changed |= !removed.isEmpty();
      if (changed && --firingsLeft < 0) {
        throw new KakariException("the rule " + rule.name + " never stops rewriting the input");
      }
      return changed;
    }

    private Cell matched() {
      List<ChartItem> replaced = rule.inputs == 0 ? chosen : chosen.subList(0, rule.inputs);
      return new Cell(
          replaced.stream().mapToDouble(ChartItem::from).min().orElseThrow(),
          replaced.stream().mapToDouble(ChartItem::to).max().orElseThrow());
    }
  }
}
