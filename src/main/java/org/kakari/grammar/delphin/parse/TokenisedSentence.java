package org.kakari.grammar.delphin.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.grammar.delphin.lexicon.LookupToken;
import org.kakari.lattice.Lattice;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;
import org.kakari.unify.tdl.StructureBuilder;

/**
 * One worker's view of a lattice: its words, tokens and lexemes. Every stage derives the same one,
 * so a forest can name a lexeme by its index.
 */
record TokenisedSentence(
    DelphinGrammar grammar,
    Unifier unifier,
    StructureBuilder builder,
    List<InputWord> words,
    List<LookupToken> tokens,
    List<EntryMatch> lexemes) {
  static TokenisedSentence of(DelphinGrammar grammar, Lattice lattice) {
    Unifier unifier = new Unifier(grammar.compiled.signature());
    List<InputWord> words = InputWord.of(lattice);
    List<LookupToken> tokens = grammar.vocabulary.tokens(words, unifier);
    List<EntryMatch> lexemes = grammar.vocabulary.lexemes(tokens);
    return new TokenisedSentence(
        grammar, unifier, grammar.compiled.builder(), words, tokens, lexemes);
  }

  /** Returns the number of the last vertex. */
  int vertices() {
    return tokens.stream().mapToInt(LookupToken::end).max().orElse(0);
  }

  /** Tells whether some sequence of lexemes spans the sentence. */
  boolean isCovered() {
    BitSet reached = new BitSet();
    reached.set(0);
    for (EntryMatch lexeme : lexemes) {
      if (reached.get(lexeme.first().start())) {
        reached.set(lexeme.last().end());
      }
    }
    return vertices() > 0 && reached.get(vertices());
  }

  @Nullable FeatureStructure sign(EntryMatch lexeme) {
    return grammar.vocabulary.sign(lexeme, builder, unifier);
  }

  /** Returns the forest's symbol for the lexeme at an index; these follow the rules'. */
  int symbol(int lexeme) {
    return grammar.syntax.prefixSymbol() + 1 + lexeme;
  }

  EntryMatch lexeme(int symbol) {
    return lexemes.get(symbol - symbol(0));
  }

  List<String> symbols() {
    List<String> symbols = new ArrayList<>();
    grammar.syntax.rules.forEach(rule -> symbols.add(rule.name()));
    symbols.add(Syntax.PREFIX);
    lexemes.forEach(lexeme -> symbols.add(lexeme.entry().name()));
    return symbols;
  }
}
