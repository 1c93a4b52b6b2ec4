package org.kakari.grammar.delphin.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.kakari.analysis.KakariException;
import org.kakari.forest.sign.Rule;
import org.kakari.forest.sign.RuleSet;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Restrictor;
import org.kakari.unify.Signature;
import org.kakari.unify.tdl.Definition;

/**
 * A grammar's rules and roots. In a forest, unary and binary phrase rules are numbered first, then
 * lexical rules, then {@link LongRules}, and last the symbol of their prefixes.
 */
final class Syntax {
  /** The name of {@link #prefixSymbol}, which no TDL name can be. */
  static final String PREFIX = "<prefix>";

  /** Unary and binary phrase rules, under the packing restrictor. */
  final RuleSet phrasal;

  /** Lexical rules, under the restrictor of whole signs, which only deletes daughters. */
  final RuleSet lexical;

  final List<Rule> rules;
  final List<String> rootNames;
  final BitSet spanningOnly = new BitSet();

  Syntax(AceConfig config, CompiledGrammar grammar) {
    Signature signature = grammar.signature();
    List<String> daughters = new ArrayList<>(config.values("deleted-daughters"));
    List<String> packing = config.values("parsing-packing-restrictor");
    Restrictor whole = Restrictor.of(signature, daughters, List.of());
    daughters.add("ARGS");
    Restrictor packed = Restrictor.of(signature, daughters, packing);
    List<int[]> paths = QuickCheckSource.paths(config, grammar);
    List<Rule> phraseRules = grammar.build("rule", Rule::new);
    List<Rule> shortRules = phraseRules.stream().filter(rule -> rule.arity() <= 2).toList();
    List<Rule> longRules = phraseRules.stream().filter(rule -> rule.arity() > 2).toList();
    List<Rule> lexicalRules = grammar.build("lex-rule", Syntax::lexicalRule);
    this.rootNames = config.values("parsing-roots");
    this.phrasal = new RuleSet(signature, shortRules, roots(config, grammar), packed, paths);
    this.lexical = new RuleSet(signature, lexicalRules, List.of(), whole, paths);
    this.rules = Stream.of(shortRules, lexicalRules, longRules).flatMap(List::stream).toList();
    for (int i = 0; i < rules.size(); i++) {
      String name = rules.get(i).name();
      spanningOnly.set(
          i, config.values("spanning-only-rules").stream().anyMatch(name::equalsIgnoreCase));
    }
  }

  private static Rule lexicalRule(String name, FeatureStructure structure) {
    Rule rule = new Rule(name, structure);
    if (rule.arity() > 1) {
      throw new KakariException(
          "%s has %d daughters, but a lexical rule has one".formatted(name, rule.arity()));
    }
    return rule;
  }

  private static List<FeatureStructure> roots(AceConfig config, CompiledGrammar grammar) {
    List<FeatureStructure> roots = new ArrayList<>();
    for (String name : config.values("parsing-roots")) {
      List<Definition> found = grammar.named(name);
      if (found.isEmpty()) {
        throw config.error("parsing-roots", "the root " + name + " is not an instance");
      }
      roots.add(grammar.builder().build(found.get(0)));
    }
    if (roots.isEmpty()) {
      throw config.error("parsing-roots", "parsing-roots is not set");
    }
    return roots;
  }

  Restrictor wholeSigns() {
    return lexical.restrictor();
  }

  int lexicalSymbol(int lexicalRule) {
    return phrasal.rules().size() + lexicalRule;
  }

  /** Returns the symbol of the edges that gather all but the last daughter of a long rule. */
  int prefixSymbol() {
    return rules.size();
  }
}
