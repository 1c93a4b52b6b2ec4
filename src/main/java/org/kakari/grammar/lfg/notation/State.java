package org.kakari.grammar.lfg.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A state of a deterministic automaton: the right side of a rule, or an uncertain path. */
public final class State<T> {
  private static final int MOST_STATES = 5000;

  /** A transition. */
  public record Arc<T>(T label, State<T> target) {}

  private final boolean accepting;
  private final List<Arc<T>> arcs = new ArrayList<>();

  private State(boolean accepting) {
    this.accepting = accepting;
  }

  /** The start of the automaton for an expression, which stands at a token. */
  static <T> State<T> of(Regex expression, List<T> labels, XleToken where) {
    Map<Regex, State<T>> states = new HashMap<>();
    State<T> start = new State<>(expression.nullable());
    states.put(expression, start);
    Deque<Map.Entry<Regex, State<T>>> agenda = new ArrayDeque<>();
    agenda.add(Map.entry(expression, start));
    while (!agenda.isEmpty()) {
      Map.Entry<Regex, State<T>> from = agenda.remove();
      for (Map.Entry<Integer, Regex> step : from.getKey().derivatives().entrySet()) {
        State<T> target = states.get(step.getValue());
        if (target == null) {
          target = new State<>(step.getValue().nullable());
          states.put(step.getValue(), target);
          agenda.add(Map.entry(step.getValue(), target));
        }
        from.getValue().arcs.add(new Arc<>(labels.get(step.getKey()), target));
      }
      if (states.size() > MOST_STATES) {
        throw where.error("this expression needs more than " + MOST_STATES + " states");
      }
    }
    return start;
  }

  /** Whether the expression may end here. */
  public boolean accepting() {
    return accepting;
  }

  /** The transitions, in the order in which their labels were first written. */
  public List<Arc<T>> arcs() {
    return arcs;
  }

  /** Whether a transition of this state lies on a loop. */
  public boolean loops(Arc<T> arc) {
    return arc.target() == this
        || (!arc.target().arcs.isEmpty() && arc.target().reachable().contains(this));
  }

  /** The distinct labels of all transitions from this state on. */
  Stream<T> labels() {
    return reachable().stream().flatMap(state -> state.arcs.stream()).map(Arc::label).distinct();
  }

  /** This state and all that it leads to. */
  Set<State<T>> reachable() {
    return reachable(label -> true);
  }

  /** This state and all that some labels lead to. */
  Set<State<T>> reachable(Predicate<T> allowed) {
    List<State<T>> found = new ArrayList<>(List.of(this));
    Set<State<T>> seen = new LinkedHashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      for (Arc<T> arc : found.get(i).arcs) {
        if (allowed.test(arc.label()) && seen.add(arc.target())) {
          found.add(arc.target());
        }
      }
    }
    return seen;
  }
}
