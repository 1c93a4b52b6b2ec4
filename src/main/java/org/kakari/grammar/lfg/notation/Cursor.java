package org.kakari.grammar.lfg.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.kakari.analysis.KakariException;

/** A place in a list of tokens whose brackets match and whose last token is a full stop. */
final class Cursor {
  private static final Map<String, String> UNSUPPORTED =
      Map.ofEntries(
          Map.entry("<<", "subsumption (<<)"),
          Map.entry(">>", "subsumption (>>)"),
          Map.entry("<h", "head precedence (<h)"),
          Map.entry(">h", "head precedence (>h)"),
          Map.entry("<s", "scope (<s)"),
          Map.entry(">s", "scope (>s)"),
          Map.entry("<", "linear precedence (<)"),
          Map.entry(">", "linear precedence (>)"),
          Map.entry("\\", "restriction and term complement (\\)"),
          Map.entry("&", "intersection (&)"),
          Map.entry("#", "counted repetition (#)"),
          Map.entry("?", "the wildcard (?)"),
          Map.entry("::", "projections other than o::*"));

  private final List<XleToken> tokens;
  private final StatementLimits limits;
  private final int calls;
  private int at;

  /** Starts at the first token of a statement. */
  Cursor(List<XleToken> tokens) {
    this(tokens, new StatementLimits(), 0);
  }

  private Cursor(List<XleToken> tokens, StatementLimits limits, int calls) {
    this.tokens = tokens;
    this.limits = limits;
    this.calls = calls;
  }

  /** Starts at the body of a template or macro that is called from here. */
  Cursor enter(List<XleToken> body) {
    return new Cursor(body, limits, calls + 1);
  }

  /** How many calls led here. */
  int calls() {
    return calls;
  }

  StatementLimits limits() {
    return limits;
  }

  /** Reads a part that starts here and may hold further parts. */
  <T> T nested(Supplier<T> part) {
    return limits.nested(peek(), part);
  }

  XleToken peek() {
    return peek(0);
  }

  XleToken peek(int ahead) {
    return tokens.get(Math.min(at + ahead, tokens.size() - 1));
  }

  XleToken next() {
    XleToken token = peek();
    at++;
    return token;
  }

  boolean accept(String operator) {
    boolean found = peek().is(operator);
    at += found ? 1 : 0;
    return found;
  }

  /** Passes a Kleene star or plus, if one comes next, and gives what it does to an expression. */
  UnaryOperator<Regex> repetition() {
    if (accept("*")) {
      return Regex::star;
    }
    // Elsewhere a plus is a symbol, so it comes as a name.
    if (peek().text().equals("+")) {
      next();
      return part -> part.then(part.star());
    }
    return UnaryOperator.identity();
  }

  /** Reads the alternatives after an opening brace, and the closing one. */
  Regex choice(Supplier<Regex> alternative) {
    Regex choice = Regex.NOTHING;
    do {
      XleToken start = peek();
      choice = StatementLimits.bounded(choice.or(alternative.get()), start);
    } while (accept("|"));
    expect("}");
    return choice;
  }

  void expect(String operator) {
    if (!accept(operator)) {
      throw unexpected(operator.equals(".") ? "a full stop" : operator);
    }
  }

  XleToken name(String what) {
    if (!peek().isName()) {
      throw unexpected(what);
    }
    return next();
  }

  /** Whether the next token ends a sequence. */
  boolean atCloser() {
    return !peek().isName() && peek().text().length() == 1 && ")]}|;.,".contains(peek().text());
  }

  /** A category's name with its parameters, as in {@code VP[fin,3]}. */
  String category() {
    String name = name("a category").text();
    if (!peek().is("[") || !peek().glued()) {
      return name;
    }
    next();
    List<String> parameters = new ArrayList<>();
    while (!accept("]")) {
      parameters.add(name("a parameter").text());
      accept(",");
    }
    return name + "[" + String.join(",", parameters) + "]";
  }

  /** One argument of a call: a name, a bracketed group, a semantic form or another call. */
  List<XleToken> argument() {
    int from = at;
    XleToken first = next();
    if (first.is("@") || first.is("~") || (first.isName() && peek().is("[") && peek().glued())) {
      nested(this::argument);
    } else if (first.is("'")) {
      while (!accept("'")) {
        next();
      }
    } else if (first.is("(") || first.is("[") || first.is("{")) {
      while (!accept(")") && !accept("]") && !accept("}")) {
        nested(this::argument);
      }
    } else if (first.is(".")) {
      throw first.error("the statement ends too early");
    }
    return tokens.subList(from, at);
  }

  /** The tokens that are left. */
  List<XleToken> rest() {
    return tokens.subList(at, tokens.size());
  }

  KakariException unexpected(String wanted) {
    XleToken token = peek();
    String construct = token.isName() ? null : UNSUPPORTED.get(token.text());
    return construct != null
        ? token.unsupported(construct)
        : token.error("expected " + wanted + " but found " + token.text());
  }
}
