package org.kakari.grammar.lfg.chart;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.lfg.notation.Daughter;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;
import org.kakari.grammar.lfg.notation.Formula;
import org.kakari.grammar.lfg.notation.Source;
import org.kakari.grammar.lfg.notation.State;

/** The equations of one rule's daughters that cover no word, restated in terms of their mother. */
final class EmptyStrings {
  /** Each daughter that can be empty in two ways doubles the moves past it. */
  private static final int MOST_READINGS = 20_000;

  private final Source source;
  private final String mother;
  private int made;

  EmptyStrings(Source source, String mother) {
    this.source = source;
    this.mother = mother;
  }

  /**
   * What a daughter says in each way that it can be empty. Its f-structure gets a local name, which
   * the place tells from those of other empty daughters in the same run.
   */
  List<Formula> readings(Daughter daughter, int place) {
    String local = "%empty " + place;
    if (daughter.isEmpty()) {
      count();
      return List.of(rename(daughter.annotation(), EquationTerm.DOWN, local));
    }
    List<Formula> readings = new ArrayList<>();
    State<Daughter> start = source.rules().get(daughter.category());
    if (start != null) {
      expand(start, Formula.All.TRUE, local + " inner", readings);
    }
    readings.replaceAll(
        inner ->
            rename(inner, EquationTerm.UP, local)
                .and(rename(daughter.annotation(), EquationTerm.DOWN, local)));
    return readings;
  }

  private void expand(State<Daughter> state, Formula sofar, String local, List<Formula> into) {
    for (State.Arc<Daughter> arc : state.arcs()) {
      if (arc.label().isEmpty()) {
        count();
        Formula more = sofar.and(rename(arc.label().annotation(), EquationTerm.DOWN, local));
        if (arc.target().accepting()) {
          into.add(more);
        }
        expand(arc.target(), more, local + "'", into);
      }
    }
  }

  private void count() {
    if (++made > MOST_READINGS) {
      throw new KakariException(
          "%s: the daughters of %s can be empty in more than %s ways"
              .formatted(source.places().get(mother), mother, MOST_READINGS));
    }
  }

  private static Formula rename(Formula formula, String from, String to) {
    return formula.map(
        leaf -> {
          if (leaf instanceof Formula.Relation relation) {
            return relation.withPaths(path -> rebase(path, from, to));
          }
          return leaf instanceof Formula.Complete complete
              ? new Formula.Complete(rebase(complete.path(), from, to))
              : leaf;
        });
  }

  private static Designator rebase(Designator path, String from, String to) {
    return path.base().equals(from) ? new Designator(to, path.attributes(), path.pattern()) : path;
  }
}
