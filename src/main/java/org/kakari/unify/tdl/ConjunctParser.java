package org.kakari.unify.tdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses the body of a definition by recursive descent. */
final class ConjunctParser {
  private static final int MAX_NESTING = 500;

  private final Scanner in;
  private final Position scope;
  private int nesting;

  ConjunctParser(Scanner in) {
    this.in = in;
    this.scope = in.position();
  }

  /** Parses a top-level conjunction, in which docstrings may stand before any term and last. */
  List<Conjunct> body() {
    List<Conjunct> terms = new ArrayList<>();
    if (in.skipDocstrings() && in.sees(".")) {
      return terms;
    }
    do {
      in.skipDocstrings();
      // Before triple quotes, a docstring was a plain string between the supertypes and the rest.
      if (!terms.isEmpty() && in.sees("\"")) {
        in.string();
        if (in.sees(".")) {
          break;
        }
      }
      addTerm(terms);
      in.skipDocstrings();
    } while (in.accept("&"));
    return terms;
  }

  private List<Conjunct> conjunction() {
    List<Conjunct> terms = new ArrayList<>(1);
    do {
      addTerm(terms);
    } while (in.accept("&"));
    return terms;
  }

  private void addTerm(List<Conjunct> terms) {
    Position start = in.position();
    enter(start);
    switch (in.peek()) {
      case '[' -> addAttributes(terms);
      case '<' -> terms.add(in.accept("<!") ? diffList(start) : consList(start));
      case '"' -> terms.add(new Conjunct.Text(start, in.string()));
      case '^' -> terms.add(regex(start));
      case '#' ->
          terms.add(new Conjunct.Coreference(start, lowerCase(nameAfter("#", "a tag")), scope));
      case '\'' -> terms.add(new Conjunct.Text(start, nameAfter("'", "a symbol")));
      default ->
          terms.add(new Conjunct.TypeName(start, lowerCase(in.name("a type or a structure"))));
    }
    nesting--;
  }

  private void enter(Position start) {
    if (++nesting > MAX_NESTING) {
      throw start.error("structures and list items are nested more than " + MAX_NESTING + " deep");
    }
  }

  private String nameAfter(String mark, String what) {
    in.expect(mark);
    return in.name(what);
  }

  private void addAttributes(List<Conjunct> terms) {
    in.expect("[");
    if (in.accept("]")) {
      return;
    }
    do {
      terms.add(attribute());
    } while (moreBefore("]"));
    if (!in.accept("]")) {
      throw in.expected("',' or ']'");
    }
  }

  /** Reads a comma. ACE lets one stand before the closing bracket, so grammars have them. */
  private boolean moreBefore(String close) {
    return in.accept(",") && !in.sees(close);
  }

  private Conjunct attribute() {
    Position start = in.position();
    enter(start);
    String feature = in.name("a feature").toUpperCase(Locale.ROOT);
    List<Conjunct> value = in.accept(".") ? List.of(attribute()) : conjunction();
    nesting--;
    return new Conjunct.Attribute(start, feature, value);
  }

  private Conjunct diffList(Position start) {
    List<List<Conjunct>> items = new ArrayList<>();
    if (!in.sees("!>")) {
      do {
        addItem(items);
      } while (moreBefore("!>"));
    }
    in.expect("!>");
    nesting -= items.size();
    return new Conjunct.DiffList(start, items);
  }

  private Conjunct consList(Position start) {
    in.expect("<");
    List<List<Conjunct>> items = new ArrayList<>();
    boolean open = false;
    if (!in.sees(">")) {
      do {
        open = in.accept("...");
        if (!open) {
          addItem(items);
        }
      } while (!open && moreBefore(">"));
    }
    boolean dotted = !open && in.accept(".");
    List<Conjunct> tail = dotted ? conjunction() : List.of();
    in.expect(">");
    nesting -= items.size();
    return new Conjunct.ConsList(start, items, !open && !dotted, tail);
  }

  /** Each item lies one REST deeper than the one before. */
  private void addItem(List<List<Conjunct>> items) {
    enter(in.position());
    items.add(conjunction());
  }

  private Conjunct regex(Position start) {
    String regex = in.between("^", "$", "regular expression");
    return new Conjunct.Regex(start, Regexes.compile(regex, start::error).pattern());
  }

  static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
