package org.kakari.hpsg.delphin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.hpsg.lexicon.Lexeme;
import org.kakari.hpsg.lexicon.Token;
import org.kakari.hpsg.tdl.StructureBuilder;
import org.kakari.lattice.Lattice;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/**
 * One worker's view of a lattice: its words, tokens and lexemes. Every stage derives the same one,
 * so a forest can name a lexeme by its index.
 */
final class Sentence {
  private final DelphinGrammar grammar;
  private final Unifier unifier;
  private final StructureBuilder builder;
  private final List<InputWord> words;
  private final List<Token> tokens;
  private final List<Lexeme> lexemes;

  Sentence(DelphinGrammar grammar, Lattice lattice) {
    this.grammar = grammar;
    this.unifier = new Unifier(grammar.compiled.signature());
    this.builder = grammar.compiled.builder();
    this.words = InputWord.of(lattice);
    this.tokens = grammar.vocabulary.tokens(words, unifier);
    this.lexemes = grammar.vocabulary.lexemes(tokens);
  }

  DelphinGrammar grammar() {
    return grammar;
  }

  Unifier unifier() {
    return unifier;
  }

  List<InputWord> words() {
    return words;
  }

  List<Lexeme> lexemes() {
    return lexemes;
  }

  /** Returns the number of the last vertex. */
  int vertices() {
    return tokens.stream().mapToInt(Token::end).max().orElse(0);
  }

  /** Tells whether some sequence of lexemes spans the sentence. */
  boolean isCovered() {
    BitSet reached = new BitSet();
    reached.set(0);
    for (Lexeme lexeme : lexemes) {
      if (reached.get(lexeme.first().start())) {
        reached.set(lexeme.last().end());
      }
    }
    return vertices() > 0 && reached.get(vertices());
  }

  @Nullable FeatureStructure sign(Lexeme lexeme) {
    return grammar.vocabulary.sign(lexeme, builder, unifier);
  }

  /** Returns the forest's symbol for the lexeme at an index; these follow the rules'. */
  int symbol(int lexeme) {
    return grammar.syntax.prefixSymbol() + 1 + lexeme;
  }

  Lexeme lexeme(int symbol) {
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
