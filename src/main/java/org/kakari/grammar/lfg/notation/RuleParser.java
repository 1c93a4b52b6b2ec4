package org.kakari.grammar.lfg.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;

/** Reads the right side of one rule into an automaton that runs from right to left. */
final class RuleParser {
  private static final Formula HEAD =
      new Formula.Relation(
          Formula.Operator.DEFINE,
          Designator.of(EquationTerm.UP),
          Designator.of(EquationTerm.DOWN));

  private final Macros macros;
  private final FormulaParser formulas;
  private final String epsilon;
  private final Map<String, XleToken> mentions;
  private final List<Daughter> daughters = new ArrayList<>();

  /** Prepares to read a rule, and to note where each category is first mentioned. */
  RuleParser(
      Macros macros, FormulaParser formulas, String epsilon, Map<String, XleToken> mentions) {
    this.mentions = mentions;
    this.macros = macros;
    this.formulas = formulas;
    this.epsilon = epsilon;
  }

  State<Daughter> read(Cursor in) {
    XleToken start = in.peek();
    Regex side = whole(in).relabel(label -> number(headed(daughters.get(label))));
    State<Daughter> automaton = State.of(side, daughters, start);
    for (State<Daughter> state : automaton.reachable()) {
      for (State.Arc<Daughter> arc : state.arcs()) {
        if (arc.label().isEmpty() && arc.target().reachable(Daughter::isEmpty).contains(state)) {
          throw start.error("this rule can repeat an annotated empty string without end");
        }
      }
    }
    return automaton;
  }

  /** As in XLE, a daughter whose annotation does not mention it is a head. */
  private static Daughter headed(Daughter daughter) {
    boolean mentioned =
        daughter
            .annotation()
            .terms()
            .anyMatch(
                term -> term instanceof Designator path && path.base().equals(EquationTerm.DOWN));
    return mentioned || daughter.isEmpty()
        ? daughter
        : new Daughter(daughter.category(), HEAD.and(daughter.annotation()));
  }

  private Regex whole(Cursor in) {
    Regex side = shuffle(in);
    in.expect(".");
    return side;
  }

  private Regex shuffle(Cursor in) {
    Regex side = sequence(in);
    while (in.accept(",")) {
      XleToken start = in.peek();
      side = StatementLimits.bounded(side.shuffle(sequence(in)), start);
    }
    return side;
  }

  private Regex sequence(Cursor in) {
    Regex side = Regex.EMPTY;
    while (!in.atCloser() || in.peek().is(";")) {
      XleToken start = in.peek();
      if (in.accept("/")) {
        side = side.shuffle(annotated(in).star());
      } else if (!in.accept(";")) {
        side = annotated(in).then(side);
      }
      StatementLimits.bounded(side, start);
    }
    return side;
  }

  private Regex annotated(Cursor in) {
    boolean empty = in.peek().text().equals(epsilon);
    Regex part = in.nested(() -> element(in));
    UnaryOperator<Regex> repetition = in.repetition();
    if (in.accept(":")) {
      XleToken start = in.peek();
      Formula annotation = formulas.description(in);
      part = empty ? Regex.of(number(new Daughter("", Formula.All.TRUE))) : part;
      part = part.relabel(label -> annotate(daughters.get(label), annotation, start));
    }
    return repetition.apply(part);
  }

  private int annotate(Daughter daughter, Formula more, XleToken start) {
    Formula joined = StatementLimits.bounded(daughter.annotation().and(more), start);
    return number(new Daughter(daughter.category(), joined));
  }

  private Regex element(Cursor in) {
    XleToken start = in.peek();
    if (in.accept("{")) {
      return in.choice(() -> shuffle(in));
    } else if (in.accept("(") || in.accept("[")) {
      Regex group = shuffle(in);
      in.expect(start.is("(") ? ")" : "]");
      return start.is("(") ? group.or(Regex.EMPTY) : group;
    } else if (in.accept("@")) {
      return whole(macros.call(in));
    } else if (start.is("~")) {
      throw start.unsupported("the complement of a regular expression (~)");
    } else if (start.is("-->")) {
      throw start.error("a second --> in one rule; is a full stop missing before it?");
    }
    String category = in.category();
    if (macros.defines(category)) {
      return whole(macros.expand(start, List.of(), in));
    }
    if (category.equals(epsilon)) {
      return Regex.EMPTY;
    }
    mentions.putIfAbsent(category, start);
    return Regex.of(number(new Daughter(category, Formula.All.TRUE)));
  }

  private int number(Daughter daughter) {
    int found = daughters.indexOf(daughter);
    if (found < 0) {
      daughters.add(daughter);
    }
    return found < 0 ? daughters.size() - 1 : found;
  }
}
