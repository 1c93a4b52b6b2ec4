package org.kakari.grammar.lfg.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;
import org.kakari.grammar.lfg.notation.EquationTerm.Slot;
import org.kakari.grammar.lfg.notation.EquationTerm.Step;

/** Reads paths, symbols and semantic forms. */
record EquationTermParser(Cursor in, FormulaParser formulas, Macros templates, List<Step> steps) {

  EquationTermParser(Cursor in, FormulaParser formulas, Macros templates) {
    this(in, formulas, templates, new ArrayList<>());
  }

  EquationTerm term() {
    XleToken token = in.peek();
    if (token.is("(") || isBase(token)) {
      return designator();
    }
    if (in.accept("'")) {
      return semanticForm();
    }
    if (token.is("*")) {
      throw token.unsupported("c-structure designators (*)");
    }
    String name = in.name("a path, a symbol or a semantic form").text();
    refuseProjection();
    boolean instantiated = name.length() > 1 && name.endsWith("_");
    return new EquationTerm.Atom(
        instantiated ? name.substring(0, name.length() - 1) : name, instantiated);
  }

  private void refuseProjection() {
    if (in.peek().is("::")) {
      throw in.unexpected("an operator");
    }
  }

  private static boolean isBase(XleToken token) {
    return token.isName()
        ? token.text().startsWith("%") && !token.text().equals(EquationTerm.STEM)
        : Set.of(EquationTerm.UP, EquationTerm.DOWN, EquationTerm.HOLDER, EquationTerm.VALUE)
            .contains(token.text());
  }

  Designator designator() {
    XleToken start = in.peek();
    if (isBase(start)) {
      return Designator.of(in.next().text());
    }
    in.expect("(");
    Designator inner = innerDesignator(start);
    Regex path = Regex.EMPTY;
    for (String attribute : inner.attributes()) {
      path = path.then(label(new Step(attribute, null, Formula.All.TRUE)));
    }
    path = StatementLimits.bounded(path.then(sequence()), start);
    in.expect(")");
    List<String> attributes = new ArrayList<>();
    return isCertain(path, attributes)
        ? new Designator(inner.base(), List.copyOf(attributes), null)
        : new Designator(inner.base(), List.of(), State.of(path, steps, start));
  }

  private Designator innerDesignator(XleToken start) {
    if (isBase(in.peek()) || in.peek().is("(")) {
      Designator inner = designator();
      if (inner.pattern() != null) {
        throw start.unsupported("an uncertain path as the start of another path");
      }
      return inner;
    }
    KakariException fault = in.unexpected("^, ! or a local name");
    while (!in.peek().is(")")) {
      refuseProjection();
      if (isBase(in.peek())) {
        throw start.unsupported("inside-out paths");
      }
      in.argument();
    }
    throw fault;
  }

  private boolean isCertain(Regex path, List<String> attributes) {
    if (path.kind() == Regex.Kind.LABEL) {
      Step step = steps.get(path.label());
      attributes.add(step.attribute());
      return step.computed() == null
          && step.offPath().equals(Formula.All.TRUE)
          && !step.attribute().equals(EquationTerm.MEMBER);
    }
    return path.kind() == Regex.Kind.SEQUENCE
        && path.parts().stream().allMatch(part -> isCertain(part, attributes));
  }

  private Regex sequence() {
    Regex path = Regex.EMPTY;
    while (!in.atCloser()) {
      XleToken start = in.peek();
      Regex part = in.nested(this::element);
      UnaryOperator<Regex> repetition = in.repetition();
      if (in.accept(":")) {
        Formula offPath = formulas.conjunction(in);
        in.accept(";");
        part = part.relabel(step -> constrained(steps.get(step), offPath));
      }
      path = StatementLimits.bounded(path.then(repetition.apply(part)), start);
    }
    return path;
  }

  private int constrained(Step step, Formula offPath) {
    return label(new Step(step.attribute(), step.computed(), step.offPath().and(offPath))).label();
  }

  private Regex element() {
    if (in.accept("{")) {
      return in.choice(this::sequence);
    } else if (in.accept("[")) {
      Regex group = sequence();
      in.expect("]");
      return group;
    } else if (in.peek().is("(") && isBase(in.peek(1))) {
      return label(new Step("", designator(), Formula.All.TRUE));
    } else if (in.accept("(")) {
      Regex optional = sequence().or(Regex.EMPTY);
      in.expect(")");
      return optional;
    } else if (in.accept("@")) {
      Cursor body = templates.call(in);
      Regex path = new EquationTermParser(body, formulas, templates, steps).sequence();
      body.expect(".");
      return path;
    }
    String attribute = in.accept("$") ? EquationTerm.MEMBER : in.name("an attribute").text();
    return label(new Step(attribute, null, Formula.All.TRUE));
  }

  private Regex label(Step step) {
    if (!steps.contains(step)) {
      steps.add(step);
    }
    return Regex.of(steps.indexOf(step));
  }

  private EquationTerm semanticForm() {
    String name = in.name("the name of a semantic form").text();
    List<Slot> slots = new ArrayList<>();
    boolean predicate = in.accept("<");
    if (predicate) {
      slots(">", true, false, slots);
    }
    slots("'", false, false, slots);
    return new EquationTerm.SemanticForm(name, predicate || !slots.isEmpty(), List.copyOf(slots));
  }

  private void slots(String closer, boolean thematic, boolean optional, List<Slot> slots) {
    while (!in.accept(closer)) {
      XleToken start = in.peek();
      if (in.accept("[")) {
        slots("]", thematic, optional, slots);
      } else if (in.accept("{")) {
        slots("}", thematic, true, slots);
      } else if (start.isName() && !isBase(start)) {
        // A bare function, as in the textbooks' 'see<SUBJ,OBJ>'.
        String function = in.next().text();
        Designator path = new Designator(EquationTerm.UP, List.of(function), null);
        slots.add(new Slot(function.equals("NULL") ? null : path, thematic, optional));
      } else if (start.is("(") || isBase(start)) {
        Designator path = designator();
        if (path.pattern() != null) {
          throw start.unsupported("an uncertain path in a semantic form");
        }
        slots.add(new Slot(path, thematic, optional));
      } else if (!in.accept(",")) {
        throw start.error("expected an argument or " + closer + " but found " + start.text());
      }
    }
  }
}
