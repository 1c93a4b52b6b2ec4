package org.kakari.grammar.lfg.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;
import org.kakari.grammar.lfg.notation.Formula.Operator;
import org.kakari.grammar.lfg.notation.Formula.Relation;

/** Reads functional descriptions, and expands the templates that they call. */
record FormulaParser(Macros templates) {
  private static final Map<String, Operator> OPERATORS =
      Map.of(
          "=", Operator.DEFINE,
          "=c", Operator.EQUAL,
          "~=", Operator.UNEQUAL,
          "$", Operator.ADD,
          "$c", Operator.MEMBER,
          "~$", Operator.NOT_MEMBER);

  /** Reads a whole annotation or entry, and applies the lexical rules in it. */
  Formula description(Cursor in) {
    XleToken start = in.peek();
    return LexicalRules.apply(conjunction(in), start);
  }

  Formula conjunction(Cursor in) {
    XleToken start = in.peek();
    List<Formula> parts = new ArrayList<>();
    while (!in.atCloser()) {
      parts.add(in.nested(() -> schema(in)));
    }
    return StatementLimits.bounded(
        parts.size() == 1 ? parts.get(0) : new Formula.All(List.copyOf(parts)), start);
  }

  private Formula schema(Cursor in) {
    XleToken start = in.peek();
    if (in.accept("{")) {
      List<Formula> choices = new ArrayList<>();
      do {
        choices.add(conjunction(in));
      } while (in.accept("|"));
      in.expect("}");
      if (choices.size() == 1) {
        choices.add(Formula.All.TRUE);
      }
      return new Formula.Any(List.copyOf(choices));
    } else if (in.accept("[")) {
      Formula group = conjunction(in);
      in.expect("]");
      return group;
    } else if (in.accept("~")) {
      return checked(
          StatementLimits.bounded(negate(in.nested(() -> schema(in)), start), start), start);
    } else if (in.accept("@")) {
      return call(in);
    }
    Formula mark = mark(in);
    return mark != null ? mark : checked(relation(in), start);
  }

  private Formula call(Cursor in) {
    XleToken start = in.peek();
    String name = in.peek().is("(") ? in.peek(1).text() : "";
    if (templates.defines(name) || !(name.equals("COMPLETE") || name.equals("OT-MARK"))) {
      Cursor body = templates.call(in);
      Formula expanded = conjunction(body);
      body.expect(".");
      // A template of rewrites alone is part of its caller's lexical rule.
      return LexicalRules.hasSemanticForm(expanded)
          ? LexicalRules.apply(expanded, start)
          : expanded;
    }
    in.next();
    in.next();
    Formula builtIn =
        name.equals("COMPLETE")
            ? new Formula.Complete(certain(in.peek(), terms(in).designator()))
            : new Formula.Mark(in.name("a mark").text());
    in.expect(")");
    return builtIn;
  }

  /** Reads XLE's {@code Mark $ o::*} or the paper's {@code Mark: OT}, if one comes next. */
  private static @Nullable Formula mark(Cursor in) {
    boolean projected =
        in.peek(1).is("$")
            && in.peek(2).text().equals("o")
            && in.peek(3).is("::")
            && in.peek(4).is("*");
    if (!in.peek().isName()
        || !(projected || (in.peek(1).is(":") && in.peek(2).text().equals("OT")))) {
      return null;
    }
    Formula mark = new Formula.Mark(in.next().text());
    for (int i = projected ? 4 : 2; i > 0; i--) {
      in.next();
    }
    return mark;
  }

  private Formula relation(Cursor in) {
    XleToken start = in.peek();
    EquationTerm left = terms(in).term();
    Operator operator = in.peek().isName() ? null : OPERATORS.get(in.peek().text());
    if (operator != null) {
      XleToken sign = in.next();
      if (operator == Operator.EQUAL && in.atCloser()) {
        throw sign.error("=c needs a value after it; for the symbol c, write = c");
      }
      return new Relation(operator, left, terms(in).term());
    }
    if (!(left instanceof Designator path)) {
      throw start.error(
          start.text() + " is not an equation; is a semicolon or a full stop missing before it?");
    }
    if (!in.accept("-->")) {
      return new Relation(Operator.EXISTS, left, left);
    }
    if (in.peek().text().equals("NULL")) {
      in.next();
      return new Formula.Rewrite(certain(start, path), null);
    }
    return new Formula.Rewrite(certain(start, path), certain(start, terms(in).designator()));
  }

  private EquationTermParser terms(Cursor in) {
    return new EquationTermParser(in, this, templates);
  }

  private static Designator certain(XleToken where, Designator path) {
    if (path.pattern() != null) {
      throw where.unsupported("an uncertain path in this place");
    }
    return path;
  }

  /** Refuses checks whose paths have side conditions, which only defining equations may have. */
  private static Formula checked(Formula formula, XleToken where) {
    boolean conditional =
        formula
            .leaves()
            .filter(leaf -> leaf instanceof Relation r && r.operator().compareTo(Operator.ADD) > 0)
            .flatMap(Formula::terms)
            .flatMap(Usage::steps)
            .anyMatch(step -> step.computed() != null || !step.offPath().equals(Formula.All.TRUE));
    if (conditional) {
      throw where.unsupported("off-path constraints and computed attributes outside = and $");
    }
    return formula;
  }

  /** The negation, with disjuncts that exclude each other so that it adds no ambiguity. */
  private static Formula negate(Formula formula, XleToken where) {
    if (formula instanceof Relation relation) {
      return new Relation(relation.operator().negated(), relation.left(), relation.right());
    } else if (formula instanceof Formula.Any any) {
      return new Formula.All(any.parts().stream().map(part -> negate(part, where)).toList());
    } else if (formula instanceof Formula.All all) {
      List<Formula> choices = new ArrayList<>();
      Formula earlier = Formula.All.TRUE;
      for (Formula part : all.parts()) {
        Formula negated = negate(part, where);
        choices.add(earlier.and(negated));
        earlier = earlier.and(asCheck(part));
      }
      return new Formula.Any(choices);
    }
    throw where.unsupported("the negation of a mark, a rewrite or COMPLETE");
  }

  private static Formula asCheck(Formula formula) {
    return formula.map(
        leaf ->
            leaf instanceof Relation r
                ? new Relation(r.operator().negated().negated(), r.left(), r.right())
                : leaf);
  }
}
