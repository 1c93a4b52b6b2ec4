package org.kakari.grammar.lfg.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The settings of a grammar's CONFIG section. */
public final class XleConfig {
  private static final Set<String> KNOWN =
      Set.of(
          "ROOTCAT",
          "REPARSECAT",
          "FILES",
          "LEXENTRIES",
          "RULES",
          "TEMPLATES",
          "FEATURES",
          "MORPHOLOGY",
          "GOVERNABLERELATIONS",
          "SEMANTICFUNCTIONS",
          "NONDISTRIBUTIVES",
          "EPSILON",
          "OPTIMALITYORDER",
          "GENOPTIMALITYORDER",
          "CHARACTERENCODING",
          "GRAMMARVERSION",
          "EXTERNALATTRIBUTES",
          "PERFORMANCEVARSFILE",
          "BUNSETSUCATS",
          "LATTICE",
          "WORKBUDGET");
  private static final String USUAL_FUNCTIONS =
      "SUBJ|OBJ|OBJ2|OBJ-.+|OBL|OBL-.+|COMP|XCOMP|PREDLINK";
  private static final int USUAL_BUDGET = 1_000_000;

  private final Map<String, List<XleToken>> settings = new HashMap<>();
  private final XleToken header;

  XleConfig(XleToken header, List<List<XleToken>> statements) {
    this.header = header;
    statements.stream().filter(statement -> !statement.isEmpty()).forEachOrdered(this::set);
    for (XleToken value : tokens("LATTICE")) {
      if (!value.text().equals("JUMAN")) {
        throw value.error("the only LATTICE is JUMAN");
      }
    }
  }

  private void set(List<XleToken> statement) {
    XleToken key = statement.get(0);
    if (!KNOWN.contains(key.text())) {
      throw key.unsupported("the setting " + key.text());
    }
    List<XleToken> values = statement.subList(1, statement.size());
    boolean bracketed = false;
    for (XleToken value : values) {
      // In brackets stand the names of sections, which may be any word.
      bracketed = value.isName() ? bracketed : value.is("(");
      if (!bracketed && KNOWN.contains(value.text()) && value.line() > key.line()) {
        throw value.error("a full stop is missing before " + value.text());
      }
    }
    if (settings.putIfAbsent(key.text(), values) != null) {
      throw key.error(key.text() + " is set twice");
    }
  }

  List<XleToken> tokens(String key) {
    return settings.getOrDefault(key, List.of());
  }

  /** The only value of a setting, or one that stands for it at the section's header. */
  XleToken single(String key, String otherwise) {
    List<XleToken> values = tokens(key);
    if (values.size() > 1) {
      throw values.get(1).error(key + " takes one value; is a full stop missing?");
    }
    return values.isEmpty() ? header.as(otherwise, true) : values.get(0);
  }

  /** The category of a whole sentence. */
  public String root() {
    return single("ROOTCAT", "S").text();
  }

  /** The root of the FRAGMENT grammar, or empty. */
  public String reparse() {
    return single("REPARSECAT", "").text();
  }

  /** The name of the empty string. */
  String epsilon() {
    return single("EPSILON", "e").text();
  }

  /** Whether words come from the shared JUMAN lattice and not from the grammar's lexicon. */
  public boolean usesJuman() {
    return !tokens("LATTICE").isEmpty();
  }

  /** Whether a category, whatever its parameters, stands for a bunsetsu. */
  public boolean isBunsetsu(String category) {
    String name = category.replaceFirst("\\[.*", "");
    return tokens("BUNSETSUCATS").stream().anyMatch(token -> token.text().equals(name));
  }

  /** How many combinations a pass may try before it starts to skim. */
  public int workBudget() {
    XleToken budget = single("WORKBUDGET", String.valueOf(USUAL_BUDGET));
    if (!budget.text().matches("[0-9]{1,9}")) {
      throw budget.error("WORKBUDGET takes a number of at most nine digits");
    }
    return Integer.parseInt(budget.text());
  }

  /** The ranking of optimality marks. */
  public MarkOrder marks() {
    return new MarkOrder(tokens("OPTIMALITYORDER"));
  }

  Predicate<String> governable() {
    return settings.containsKey("GOVERNABLERELATIONS")
        ? attributes("GOVERNABLERELATIONS")
        : Pattern.compile(USUAL_FUNCTIONS).asMatchPredicate();
  }

  /** Tests for the attributes of a list, in which {@code ?+} and {@code ?*} are wildcards. */
  Predicate<String> attributes(String key) {
    String choices =
        tokens(key).stream()
            .map(token -> Pattern.quote(token.text()).replaceAll("\\?([+*])", "\\\\E.$1\\\\Q"))
            .collect(Collectors.joining("|"));
    return Pattern.compile(choices).asMatchPredicate();
  }
}
