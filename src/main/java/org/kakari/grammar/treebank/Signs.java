package org.kakari.grammar.treebank;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.forest.Chart;
import org.kakari.forest.Forest;
import org.kakari.forest.Tree;
import org.kakari.forest.sign.RuleSet;
import org.kakari.forest.sign.SignReplay;
import org.kakari.forest.sign.SignTable;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Restrictor;
import org.kakari.unify.tdl.TdlGrammar;
import org.kakari.unify.tdl.TdlSource;

/**
 * A compiled treebank grammar, as the chart applies it. Shared between threads.
 *
 * <p>A forest's symbols are the schemata in the order of {@link Schema}, then {@link #FALLBACK},
 * then the lexical signs. A node's label is the set of roles that it still wants.
 */
final class Signs implements Chart.Rules {
  private static final Schema[] SCHEMATA = Schema.values();

  /** The symbol that makes a phrase of words that do not combine. */
  static final int FALLBACK = SCHEMATA.length;

  private static final int FIRST_LEXICAL = FALLBACK + 1;

  final ExtractedLexicon lexicon;
  final List<String> symbols;

  /** The sign of {@link #FALLBACK}. */
  final int fallbackSign;

  private final RuleSet rules;
  private final SignTable table;
  private final Frames frames;

  Signs(TdlSource source) {
    TdlGrammar grammar = TdlGrammar.load(source);
    Map<String, FeatureStructure> schemata = new LinkedHashMap<>();
    for (Schema schema : SCHEMATA) {
      schemata.put(schema.tdlName(), grammar.instance(schema.tdlName()));
    }
    if (grammar.definitions("rule").size() != schemata.size()) {
      throw new KakariException(source.name() + ": the rules must be exactly " + schemata.keySet());
    }
    rules =
        RuleSet.of(
            grammar.signature(),
            schemata,
            grammar.instances("root").values(),
            Restrictor.of(grammar.signature(), List.of("ARGS", "WORD"), List.of()));
    lexicon = new ExtractedLexicon(grammar);
    table = new SignTable(rules, lexicon.signs());
    frames = new Frames(grammar.signature());
    fallbackSign = table.intern(grammar.instance("unparsed-chunk"));
    symbols =
        Stream.of(schemata.keySet(), List.of("unparsed-chunk"), lexicon.names())
            .flatMap(Collection::stream)
            .toList();
  }

  /** The schema of a symbol, or null for any other. */
  static @Nullable Schema schema(int symbol) {
    return symbol >= 0 && symbol < SCHEMATA.length ? SCHEMATA[symbol] : null;
  }

  /** Whether a symbol is that of a lexical sign. */
  static boolean isLexical(int symbol) {
    return symbol >= FIRST_LEXICAL;
  }

  /** The symbol of a lexical sign. */
  static int symbolOf(int lexicalSign) {
    return FIRST_LEXICAL + lexicalSign;
  }

  FeatureStructure lexicalSign(int symbol) {
    return lexicon.signs().get(symbol - FIRST_LEXICAL);
  }

  /** Unifies a derivation again. */
  FeatureStructure rebuild(Forest forest, Tree derivation) {
    return new SignReplay(
            rules,
            forest,
            symbol -> symbol == FALLBACK ? table.sign(fallbackSign) : lexicalSign(symbol))
        .sign(derivation);
  }

  @Override
  public int[] unary(int sign) {
    return table.unary(sign);
  }

  @Override
  public int[] binary(int left, int right) {
    return table.binary(left, right);
  }

  @Override
  public boolean isRoot(int sign) {
    return table.isRoot(sign);
  }

  @Override
  public int label(int sign) {
    return frames.wanted(table.sign(sign));
  }
}
