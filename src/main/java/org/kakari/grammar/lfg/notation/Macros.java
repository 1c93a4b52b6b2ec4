package org.kakari.grammar.lfg.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Templates, or rule macros: named lists of tokens into which arguments are substituted. */
final class Macros {
  private static final int DEEPEST_CALL = 64;
  private static final Set<String> XLE_BUILT_INS =
      Set.of("CONCAT", "CAT", "PUSHUP", "IS-SUBSTRING", "INTERMEDIATE-GOAL");

  private record Macro(List<String> parameters, List<XleToken> body) {}

  private final String kind;
  private final Map<String, Macro> macros = new HashMap<>();

  /** Starts with no definition; messages call each one by the kind. */
  Macros(String kind) {
    this.kind = kind;
  }

  /** Reads {@code NAME(PARAMETERS) = BODY.}, which replaces an earlier one of that name. */
  void define(List<XleToken> statement) {
    Cursor in = new Cursor(statement);
    String name = in.name("the name of a " + kind).text();
    List<String> parameters = new ArrayList<>();
    if (in.accept("(")) {
      while (!in.accept(")")) {
        parameters.add(in.name("a parameter").text());
        in.accept(",");
      }
    }
    in.expect("=");
    macros.put(name, new Macro(parameters, in.rest()));
  }

  boolean defines(String name) {
    return macros.containsKey(name);
  }

  /** Reads the call after an {@code @}, and gives the body to read in its place. */
  Cursor call(Cursor in) {
    boolean bracketed = in.accept("(");
    XleToken name = in.name("the name of a " + kind);
    List<List<XleToken>> arguments = new ArrayList<>();
    while (bracketed && !in.accept(")")) {
      arguments.add(in.argument());
    }
    return expand(name, arguments, in);
  }

  /** The body to read for a call that stands at a cursor. */
  Cursor expand(XleToken name, List<List<XleToken>> arguments, Cursor caller) {
    Macro macro = macros.get(name.text());
    if (macro == null) {
      throw XLE_BUILT_INS.contains(name.text())
          ? name.unsupported("the built-in template " + name.text())
          : name.error("the " + kind + " " + name.text() + " is not defined");
    }
    if (arguments.size() != macro.parameters().size()) {
      throw name.error(
          "the %s %s takes %s arguments, not %s"
              .formatted(kind, name.text(), macro.parameters().size(), arguments.size()));
    }
    if (caller.calls() >= DEEPEST_CALL) {
      throw name.error(
          "the %s %s calls itself, or calls nest more than %s deep"
              .formatted(kind, name.text(), DEEPEST_CALL));
    }
    for (XleToken token : macro.body()) {
      int parameter = token.isName() ? macro.parameters().indexOf(token.text()) : -1;
      caller.limits().expand(name, parameter < 0 ? 1 : arguments.get(parameter).size());
    }
    return caller.enter(substitute(macro.body(), macro.parameters(), arguments));
  }

  static List<XleToken> substitute(
      List<XleToken> body, List<String> parameters, List<List<XleToken>> arguments) {
    List<XleToken> result = new ArrayList<>(body.size());
    for (XleToken token : body) {
      int parameter = token.isName() ? parameters.indexOf(token.text()) : -1;
      int instantiated =
          token.text().endsWith("_") ? parameters.indexOf(token.text().replaceFirst("_$", "")) : -1;
      if (parameter < 0 && instantiated >= 0) {
        result.add(token.as(arguments.get(instantiated).get(0).text() + "_", true));
      } else if (parameter < 0) {
        result.add(token);
      } else {
        result.addAll(arguments.get(parameter));
      }
    }
    return result;
  }
}
