package org.kakari.grammar.delphin.parse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.grammar.delphin.lexicon.Lookup;
import org.kakari.grammar.delphin.lexicon.LookupToken;
import org.kakari.grammar.delphin.lexicon.Morphology;
import org.kakari.grammar.delphin.lexicon.TdlLexicon;
import org.kakari.grammar.delphin.token.MappingRule;
import org.kakari.io.text.TextInput;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.TypeHierarchy;
import org.kakari.unify.Unifier;
import org.kakari.unify.tdl.StructureBuilder;

/** The way from input words to the signs of lexical entries. */
final class LexicalAccess {
  private static final int USUAL_MAX_AFFIXES = 7;

  final TdlLexicon lexicon;
  final Morphology morphology;
  final List<MappingRule> filters;
  private final @Nullable TokenMapper mapper;

  LexicalAccess(AceConfig config, CompiledGrammar grammar) {
    lexicon = grammar.lexicon();
    morphology =
        new Morphology(
            grammar.definitions("lex-rule"),
            grammar.letterSets(),
            config.number("ortho-max-rules", USUAL_MAX_AFFIXES));
    for (Path table : irregularTables(config)) {
      try (TextInput in = TextInput.open(table).composingKana()) {
        morphology.addIrregularForms(in, config.value("irregular-form-rule-suffix", ""));
      }
    }
    filters = TokenMapper.rules("lexical-filtering-rule", config, grammar);
    mapper = config.enabled("token-mapping") ? new TokenMapper(config, grammar) : null;
  }

  /** ACE looks beside the grammar when the configuration names no table. */
  private static List<Path> irregularTables(AceConfig config) {
    List<Path> named = config.files("irregular-forms");
    Path usual = config.file().resolveSibling("../irregs.tab");
    return named.isEmpty() && Files.isRegularFile(usual) ? List.of(usual) : named;
  }

  List<LookupToken> tokens(List<InputWord> words, Unifier unifier) {
    if (mapper != null) {
      return mapper.map(words, unifier);
    }
    List<LookupToken> tokens = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      for (String form : words.get(i).forms()) {
        tokens.add(new LookupToken(tokens.size(), tokens.size() + 1, i, i, form, null));
      }
    }
    return tokens;
  }

  /** Tells whether some entry spells this one word, inflected or not. */
  boolean knows(String form) {
    return !lexemes(List.of(new LookupToken(0, 1, 0, 0, form, null))).isEmpty();
  }

  List<EntryMatch> lexemes(List<LookupToken> tokens) {
    return Lookup.lexemes(lexicon, morphology, tokens);
  }

  /** Returns the node at which a lexeme's sign holds its tokens, or NONE. */
  int tokenList(FeatureStructure sign) {
    return mapper == null ? TypeHierarchy.NONE : mapper.tokenList(sign);
  }

  /** Returns a lexeme's sign, or null if its entry refuses its tokens. */
  @Nullable FeatureStructure sign(EntryMatch lexeme, StructureBuilder builder, Unifier unifier) {
    FeatureStructure entry = lexicon.sign(lexeme.entry(), builder);
    return mapper == null ? entry : mapper.install(entry, lexeme.tokens(), unifier);
  }
}
