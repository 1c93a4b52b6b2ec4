package org.kakari.grammar.lfg.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.lfg.notation.Sections.Section;

/** Reads RULES sections into an automaton for each category. */
final class RuleReader {
  private static final String META_RULE = "METARULEMACRO";

  /** Rules that pass their parameters on in new orders can call for millions of instances. */
  private static final int MOST_RULES = 10_000;

  /** A rule whose head may have variable parameters, which start with an underscore. */
  private record Rule(XleToken name, List<String> parameters, List<XleToken> body) {}

  private final XleConfig config;
  private final FormulaParser formulas;
  private final Macros macros = new Macros("macro");
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, XleToken> mentions = new HashMap<>();
  private final Map<String, State<Daughter>> automata = new LinkedHashMap<>();
  private final Map<String, String> places = new HashMap<>();

  RuleReader(XleConfig config, FormulaParser formulas) {
    this.config = config;
    this.formulas = formulas;
  }

  Map<String, State<Daughter>> read(List<Section> sections) {
    for (Section section : sections) {
      Set<String> defined = new HashSet<>();
      section.statements().forEach(statement -> ruleOrMacro(statement, defined));
    }
    instantiate();
    return automata;
  }

  /** By category, the file, line and column of its rule. */
  Map<String, String> places() {
    return places;
  }

  void requireRoots() {
    for (XleToken root : List.of(config.single("ROOTCAT", "S"), config.single("REPARSECAT", ""))) {
      if (!root.text().isEmpty() && !automata.containsKey(root.text())) {
        throw root.error("there is no rule for the root category " + root.text());
      }
    }
  }

  /** Blames a category that has no rule and no word, if for lack of it nothing can be parsed. */
  void requireDerivableRoot(Set<String> lexical) {
    Optional<Map.Entry<String, XleToken>> undefined =
        mentions.entrySet().stream()
            .filter(
                mention ->
                    !automata.containsKey(mention.getKey()) && !lexical.contains(mention.getKey()))
            .min(Map.Entry.comparingByValue(XleToken.BY_PLACE));
    if (undefined.isPresent() && !derivable(lexical).contains(config.root())) {
      throw undefined
          .get()
          .getValue()
          .error(
              "the category %s has no rule and no word, and no %s can be built"
                  .formatted(undefined.get().getKey(), config.root()));
    }
  }

  private Set<String> derivable(Set<String> lexical) {
    Set<String> derivable = new HashSet<>(lexical);
    Predicate<Daughter> buildable =
        daughter -> daughter.isEmpty() || derivable.contains(daughter.category());
    int before;
    do {
      before = derivable.size();
      automata.forEach(
          (category, start) -> {
            if (start.reachable(buildable).stream().anyMatch(State::accepting)) {
              derivable.add(category);
            }
          });
    } while (derivable.size() > before);
    return derivable;
  }

  private void ruleOrMacro(List<XleToken> statement, Set<String> defined) {
    Cursor in = new Cursor(statement);
    String category = in.category();
    if (in.accept("-->")) {
      if (!defined.add(category)) {
        throw statement
            .get(0)
            .error("a second rule for " + category + " in one section; join them as { ... | ... }");
      }
      rules.put(category, new Rule(statement.get(0), parameters(category), in.rest()));
    } else if (in.peek().is("=") || in.peek().is("(")) {
      macros.define(statement);
    } else {
      throw in.unexpected("--> or =");
    }
  }

  private static List<String> parameters(String category) {
    int open = category.indexOf('[');
    return open < 0
        ? List.of()
        : List.of(category.substring(open + 1, category.length() - 1).split(",", -1));
  }

  /** Compiles the rules without variables, and each instance of the others that they call for. */
  private void instantiate() {
    Deque<String> wanted = new ArrayDeque<>(List.of(config.root(), config.reparse()));
    rules.forEach(
        (category, rule) -> {
          if (rule.parameters().stream().noneMatch(parameter -> parameter.startsWith("_"))) {
            wanted.add(category);
          }
        });
    Set<String> seen = new HashSet<>();
    while (!wanted.isEmpty()) {
      String category = wanted.remove();
      Rule rule = seen.add(category) ? ruleFor(category) : null;
      if (rule != null) {
        if (automata.size() == MOST_RULES) {
          throw rule.name().error("the grammar expands to more than " + MOST_RULES + " rules");
        }
        State<Daughter> start =
            new RuleParser(macros, formulas, config.epsilon(), mentions).read(body(rule, category));
        automata.put(category, start);
        places.put(category, rule.name().place());
        start.labels().forEachOrdered(daughter -> wanted.add(daughter.category()));
      }
    }
  }

  private @Nullable Rule ruleFor(String category) {
    List<String> actual = parameters(category);
    Rule found = rules.get(category);
    for (Rule rule : found == null ? rules.values() : List.<Rule>of()) {
      List<String> formal = rule.parameters();
      if (category.startsWith(rule.name().text() + "[")
          && formal.size() == actual.size()
          && IntStream.range(0, formal.size())
              .allMatch(
                  i -> formal.get(i).startsWith("_") || formal.get(i).equals(actual.get(i)))) {
        found = rule;
      }
    }
    return found;
  }

  private Cursor body(Rule rule, String category) {
    XleToken name = rule.name();
    List<List<XleToken>> actual =
        parameters(category).stream().map(p -> List.of(name.as(p, true))).toList();
    List<XleToken> body = Macros.substitute(rule.body(), rule.parameters(), actual);
    if (!macros.defines(META_RULE)) {
      return new Cursor(body);
    }
    List<XleToken> group = new ArrayList<>(body.subList(0, body.size() - 1));
    group.add(0, new XleToken("[", false, false, name.file(), name.line(), name.column()));
    group.add(name.as("]", false));
    return macros.expand(
        name.as(META_RULE, true),
        List.of(List.of(name.as(category, true)), List.of(name), group),
        new Cursor(body));
  }
}
