package org.kakari.grammar.lfg.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.lfg.notation.Daughter;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.Formula;
import org.kakari.grammar.lfg.notation.Source;
import org.kakari.grammar.lfg.notation.State;

/** A grammar's rules as numbered moves, which add daughters from right to left. */
public final class Network {
  /** No category, or no state. */
  public static final int NONE = -1;

  private static final EquationTerm.Designator UP = EquationTerm.Designator.of(EquationTerm.UP);
  private static final EquationTerm.Designator DOWN = EquationTerm.Designator.of(EquationTerm.DOWN);

  /**
   * Adds a daughter to a rule, or ends the rule.
   *
   * @param number its place among all moves
   * @param mother the rule's category
   * @param daughter the daughter's category, or none if the move only ends the rule
   * @param annotation its equations, with those of the empty strings just to its right
   * @param description a number that equal annotations share
   * @param target the state that it leads to, or none if it ends the rule
   */
  public record Move(
      int number, int mother, int daughter, Formula annotation, int description, int target) {}

  private final Source source;
  private final List<String> categories = new ArrayList<>();
  private final Map<String, Integer> categoryNumbers = new HashMap<>();
  private final List<Move> moves = new ArrayList<>();
  private final List<List<Move>> movesOfState = new ArrayList<>();
  private final Map<Integer, List<Move>> firstMoves = new HashMap<>();
  private final Map<State<Daughter>, Integer> states = new HashMap<>();
  private final Map<Formula, Integer> descriptions = new HashMap<>();
  private final Map<Integer, EmptyStrings> emptyStrings = new HashMap<>();
  private final BitSet bunsetsu = new BitSet();
  private final BitSet wordLevel = new BitSet();
  private final int root;
  private final int reparse;
  private final Move acceptance;

  /** Compiles the rules. */
  public Network(Source source) {
    this.source = source;
    root = number(source.config().root());
    reparse = source.config().reparse().isEmpty() ? NONE : number(source.config().reparse());
    acceptance = move(root, NONE, new Formula.Complete(UP), NONE);
    source
        .rules()
        .forEach(
            (category, start) -> {
              List<Move> first = new ArrayList<>();
              compile(number(category), start, first);
              first.stream()
                  .filter(move -> move.daughter() != NONE)
                  .forEach(
                      move ->
                          firstMoves
                              .computeIfAbsent(move.daughter(), c -> new ArrayList<>())
                              .add(move));
            });
    for (int category = 0; category < categories.size(); category++) {
      bunsetsu.set(category, source.config().isBunsetsu(categories.get(category)));
    }
    wordLevel.or(bunsetsu);
    close(wordLevel, moves);
  }

  private int number(String category) {
    return categoryNumbers.computeIfAbsent(
        category,
        name -> {
          categories.add(name);
          return categories.size() - 1;
        });
  }

  /** Lists the moves from a state. */
  private void compile(int mother, State<Daughter> state, List<Move> into) {
    compile(mother, state, Formula.All.TRUE, new HashSet<>(), into);
  }

  /**
   * An empty string passes its annotation on to the next move, and no loop is gone round without a
   * word.
   */
  private void compile(
      int mother,
      State<Daughter> state,
      Formula carried,
      Set<State<Daughter>> passed,
      List<Move> into) {
    if (!passed.add(state)) {
      return;
    }
    if (state.accepting()) {
      into.add(move(mother, NONE, ending(mother, carried), NONE));
    }
    EmptyStrings empties =
        emptyStrings.computeIfAbsent(mother, rule -> new EmptyStrings(source, name(rule)));
    for (State.Arc<Daughter> arc : state.arcs()) {
      Daughter daughter = arc.label();
      for (Formula empty : empties.readings(daughter, passed.size())) {
        compile(mother, arc.target(), carried.and(empty), passed, into);
      }
      if (daughter.isEmpty()) {
        continue;
      }
      Formula annotation = carried.and(daughter.annotation());
      // The pieces of a fragment analysis are each well-formed on their own.
      annotation = mother == reparse ? annotation.and(new Formula.Complete(DOWN)) : annotation;
      boolean ends = arc.target().arcs().isEmpty();
      int target = ends ? NONE : state(mother, arc.target());
      into.add(
          move(
              mother,
              number(daughter.category()),
              ends ? ending(mother, annotation) : annotation,
              target));
    }
    passed.remove(state);
  }

  private Formula ending(int mother, Formula annotation) {
    return mother == reparse ? annotation.and(new Formula.Complete(UP)) : annotation;
  }

  private int state(int mother, State<Daughter> state) {
    Integer known = states.get(state);
    if (known != null) {
      return known;
    }
    int number = movesOfState.size();
    states.put(state, number);
    movesOfState.add(new ArrayList<>());
    compile(mother, state, movesOfState.get(number));
    return number;
  }

  private Move move(int mother, int daughter, Formula annotation, int target) {
    int description = descriptions.computeIfAbsent(annotation, key -> descriptions.size());
    moves.add(new Move(moves.size(), mother, daughter, annotation, description, target));
    return moves.get(moves.size() - 1);
  }

  /** Adds to some categories all that the moves put below them. */
  private static void close(BitSet found, List<Move> through) {
    int before;
    do {
      before = found.cardinality();
      for (Move move : through) {
        if (move.daughter() != NONE && found.get(move.mother())) {
          found.set(move.daughter());
        }
      }
    } while (found.cardinality() > before);
  }

  /** The categories that can end a sentence of a root, and those that can stand before a word. */
  record Places(int root, BitSet last, BitSet inner) {}

  Places places(int top) {
    List<Move> rightmost = firstMoves.values().stream().flatMap(List::stream).toList();
    BitSet used = new BitSet();
    used.set(top);
    BitSet last = (BitSet) used.clone();
    close(used, moves);
    close(last, rightmost);
    BitSet inner = new BitSet();
    movesOfState.stream()
        .flatMap(List::stream)
        .filter(move -> move.daughter() != NONE && used.get(move.mother()))
        .forEach(move -> inner.set(move.daughter()));
    close(inner, rightmost);
    return new Places(top, last, inner);
  }

  /** The grammar that this was made from. */
  public Source source() {
    return source;
  }

  /** A category's name. */
  public String name(int category) {
    return categories.get(category);
  }

  /** A move by its number. */
  public Move move(int number) {
    if (number >= moves.size()) {
      throw new KakariException("the forest was not made by this LFG grammar");
    }
    return moves.get(number);
  }

  /** Whether a category is a bunsetsu. */
  public boolean isBunsetsu(int category) {
    return category != NONE && bunsetsu.get(category);
  }

  /** Whether a category is a bunsetsu or part of one. */
  public boolean isWordLevel(int category) {
    return category != NONE && wordLevel.get(category);
  }

  /** Whether the grammar names the categories of bunsetsu. */
  public boolean knowsBunsetsu() {
    return !bunsetsu.isEmpty();
  }

  /** The root of the FRAGMENT grammar, or none. */
  public int reparse() {
    return reparse;
  }

  int root() {
    return root;
  }

  /** The check that a whole sentence must pass. */
  Move acceptance() {
    return acceptance;
  }

  /** The number of a category, or none if no rule mentions it. */
  public int category(String name) {
    return categoryNumbers.getOrDefault(name, NONE);
  }

  List<Move> movesFrom(int state) {
    return movesOfState.get(state);
  }

  /** The moves that start a rule with a daughter of this category. */
  List<Move> movesStarting(int daughter) {
    return firstMoves.getOrDefault(daughter, List.of());
  }
}
