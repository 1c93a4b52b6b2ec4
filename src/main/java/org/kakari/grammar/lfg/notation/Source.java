package org.kakari.grammar.lfg.notation;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kakari.io.Location;

/**
 * A grammar as its files state it, with templates, macros and parameters expanded.
 *
 * @param config its settings
 * @param rules by category, the automaton that reads its daughters from right to left
 * @param places by category, the file, line and column of its rule
 * @param lexicon its lexical entries
 * @param usage what it does with its attributes
 */
public record Source(
    XleConfig config,
    Map<String, State<Daughter>> rules,
    Map<String, String> places,
    XleLexicon lexicon,
    Usage usage) {

  /** Reads a grammar's main file and those that it lists. */
  public static Source read(Location main) {
    Sections sections = new Sections(main);
    XleConfig config = sections.config();
    Macros templates = new Macros("template");
    sections
        .active("TEMPLATES", "TEMPLATES")
        .forEach(section -> section.statements().forEach(templates::define));
    FormulaParser formulas = new FormulaParser(templates);
    RuleReader ruleReader = new RuleReader(config, formulas);
    Map<String, State<Daughter>> rules = ruleReader.read(sections.active("RULES", "RULES"));
    LexiconReader words = new LexiconReader(config, formulas);
    XleLexicon lexicon = words.read(sections.active("LEXICON", "LEXENTRIES"));
    ruleReader.requireRoots();
    if (!config.usesJuman()) {
      ruleReader.requireDerivableRoot(
          words.entries().map(XleLexicon.Entry::category).collect(Collectors.toSet()));
    }
    Stream<Formula> annotations =
        rules.values().stream().flatMap(State::labels).map(Daughter::annotation);
    Stream<Formula> schemata = words.entries().map(XleLexicon.Entry::schemata);
    Usage usage = new Usage(config, Stream.concat(annotations, schemata).toList());
    return new Source(config, rules, ruleReader.places(), lexicon, usage);
  }
}
