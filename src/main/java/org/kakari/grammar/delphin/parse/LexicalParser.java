package org.kakari.grammar.delphin.parse;

import static org.kakari.unify.TypeHierarchy.NONE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.sign.Rule;
import org.kakari.forest.sign.RuleSet;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.grammar.delphin.lexicon.Morphology;
import org.kakari.grammar.delphin.token.ChartItem;
import org.kakari.grammar.delphin.token.ChartMapping;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/** Applies lexical rules to one sentence's lexemes, and then the lexical filters. */
final class LexicalParser {
  /** Stops lexical rules that feed one another for ever. */
  private static final int MAX_CHAIN = 64;

  /**
   * A lexeme under a chain of lexical rules.
   *
   * @param symbol its last rule, or its entry if it has no daughter
   * @param tokens the node of the lexeme's token list, if the sign still has it
   * @param forms the spellings that the chain may have reached
   * @param affixes the spelling rules in the chain
   * @param length all the rules in the chain
   */
  record Edge(
      EntryMatch lexeme,
      int symbol,
      @Nullable Edge daughter,
      FeatureStructure sign,
      int tokens,
      Set<String> forms,
      int affixes,
      int length) {}

  private final TokenisedSentence sentence;
  private final Syntax syntax;
  private final Morphology morphology;
  private final Unifier unifier;
  private final long maxBytes;
  private long bytes;
  private boolean complete = true;

  LexicalParser(TokenisedSentence sentence, long maxBytes) {
    this.sentence = sentence;
    this.syntax = sentence.grammar().syntax;
    this.morphology = sentence.grammar().vocabulary.morphology;
    this.unifier = sentence.unifier();
    this.maxBytes = maxBytes;
  }

  /** Returns the edges that spell their tokens and pass the filters. */
  List<Edge> parse() {
    IdentityHashMap<ChartItem, Edge> edges = new IdentityHashMap<>();
    List<ChartItem> items = new ArrayList<>();
    for (Edge edge : inflect()) {
      EntryMatch lexeme = edge.lexeme();
      if (edge.forms().contains(lexeme.spellings().surface())) {
        Object origin = edge.tokens() == NONE ? edge : lexeme;
        ChartItem item =
            new ChartItem(lexeme.first().start(), lexeme.last().end(), edge.sign(), origin);
        edges.put(item, edge);
        items.add(item);
      }
    }
    return ChartMapping.apply(
            sentence.grammar().vocabulary.filters, items, sentence.vertices(), unifier)
        .stream()
        .filter(edges::containsKey)
        .map(edges::get)
        .toList();
  }

  /** Tells whether no limit cut the work short. */
  boolean isComplete() {
    return complete;
  }

  /** Works breadth first, so a limit costs only the longest chains. */
  private List<Edge> inflect() {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < sentence.lexemes().size(); i++) {
      EntryMatch lexeme = sentence.lexemes().get(i);
      FeatureStructure sign = sentence.sign(lexeme);
      if (sign != null) {
        int tokens = sentence.grammar().vocabulary.tokenList(sign);
        edges.add(
            new Edge(lexeme, sentence.symbol(i), null, sign, tokens, Set.of(lexeme.stem()), 0, 0));
      }
    }
    for (int next = 0; next < edges.size() && complete; next++) {
      applyRules(edges.get(next), edges);
      complete = bytes <= maxBytes && edges.get(next).length() < MAX_CHAIN;
    }
    return edges;
  }

  private void applyRules(Edge edge, List<Edge> results) {
    RuleSet rules = syntax.lexical;
    unifier.reset();
    int[] vector = rules.quickCheck().vector(unifier, unifier.add(edge.sign()));
    for (int rule = 0; rule < rules.rules().size(); rule++) {
      boolean affix = morphology.changesSpelling(rule);
      Set<String> forms = affix ? spell(edge, rule) : edge.forms();
      if (forms.isEmpty() || !rules.admits(rule, 0, vector)) {
        continue;
      }
      Rule applied = rules.rules().get(rule);
      unifier.reset();
      int root = unifier.add(applied.structure());
      int daughter = unifier.add(edge.sign());
      boolean unified = unifier.unify(root + applied.daughter(0), daughter);
      FeatureStructure mother = unified ? unifier.copy(root, rules.restrictor()) : null;
      if (mother != null) {
        bytes += (long) Integer.BYTES * mother.size();
        int tokens = edge.tokens() == NONE ? NONE : unifier.copied(daughter + edge.tokens());
        int affixes = edge.affixes() + (affix ? 1 : 0);
        int symbol = syntax.lexicalSymbol(rule);
        results.add(
            new Edge(
                edge.lexeme(), symbol, edge, mother, tokens, forms, affixes, edge.length() + 1));
      }
    }
  }

  /** A spelling rule that changes nothing may apply only once, or it would apply for ever. */
  private Set<String> spell(Edge edge, int rule) {
    if (edge.affixes() == morphology.maxRules()) {
      return Set.of();
    }
    Set<String> forms = edge.lexeme().spellings().after(edge.forms(), rule);
    for (Edge below = edge; below != null && !forms.isEmpty(); below = below.daughter()) {
      if (below.symbol() == syntax.lexicalSymbol(rule)) {
        return forms.equals(edge.forms()) ? Set.of() : forms;
      }
    }
    return forms;
  }
}
