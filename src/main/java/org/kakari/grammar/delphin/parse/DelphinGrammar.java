package org.kakari.grammar.delphin.parse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.kakari.forest.Forest;
import org.kakari.forest.Grammar;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.grammar.delphin.lexicon.TdlLexicon;
import org.kakari.grammar.delphin.mrs.MrsLayout;
import org.kakari.grammar.delphin.mrs.Vpm;
import org.kakari.io.text.TextInput;
import org.kakari.lattice.Lattice;
import org.kakari.unify.Signature;
import org.kakari.unify.tdl.TdlReader;

/** Any DELPH-IN grammar, loaded from the configuration that ACE reads. Shared between threads. */
public final class DelphinGrammar implements Grammar {
  final CompiledGrammar compiled;
  final Syntax syntax;
  final LexicalAccess vocabulary;
  final Tokeniser tokeniser;
  final MrsLayout semantics;
  final SentenceLimits limits;
  private final AceConfig config;

  private DelphinGrammar(AceConfig config, CompiledGrammar compiled, SentenceLimits limits) {
    this.config = config;
    this.compiled = compiled;
    this.limits = limits;
    this.syntax = new Syntax(config, compiled);
    this.vocabulary = new LexicalAccess(config, compiled);
    this.tokeniser = new Tokeniser(config, vocabulary);
    this.semantics = semantics(config, compiled.signature());
  }

  /** Loads a grammar through the user's cache, with the limits that system properties set. */
  public static DelphinGrammar load(Path configFile) {
    return load(configFile, GrammarCache.defaultFolder(), SentenceLimits.fromProperties());
  }

  /** Loads a grammar from a cache folder, or compiles it and leaves it there. */
  public static DelphinGrammar load(Path configFile, Path cacheFolder, SentenceLimits limits) {
    long start = System.currentTimeMillis();
    AceConfig config = new AceConfig(configFile);
    GrammarCache cache = new GrammarCache(config, cacheFolder);
    CompiledGrammar cached = cache.read();
    if (cached != null) {
      return new DelphinGrammar(config, cached, limits);
    }
    TdlReader reader = new TdlReader(config.sources());
    DelphinGrammar grammar =
        new DelphinGrammar(config, CompiledGrammar.compile(config, reader), limits);
    cache.write(grammar.compiled, reader.sourceNames(), start);
    return grammar;
  }

  private static MrsLayout semantics(AceConfig config, Signature signature) {
    int[] mrs = config.path("semantics-path", "SYNSEM LOCAL CONT", signature);
    List<Path> vpm = config.files("variable-property-mapping");
    try (TextInput in = vpm.isEmpty() ? TextInput.of("", "") : TextInput.open(vpm.get(0))) {
      return new MrsLayout(
          ArrayUtils.addAll(mrs, config.path("hook-path", "HOOK", signature)),
          ArrayUtils.addAll(mrs, config.path("mrs-rels-list", "RELS LIST", signature)),
          ArrayUtils.addAll(mrs, config.path("mrs-hcons-list", "HCONS LIST", signature)),
          config.enabled("enable-icons")
              ? ArrayUtils.addAll(mrs, config.path("mrs-icons-list", "ICONS LIST", signature))
              : null,
          config.value("icons-left", "IC-LEFT"),
          config.value("icons-right", "IC-RIGHT"),
          config.values("mrs-deleted-roles").stream()
              .map(role -> role.toUpperCase(Locale.ROOT))
              .collect(Collectors.toSet()),
          config.enabled("invent-ltop"),
          new Vpm(in, signature));
    }
  }

  /** Returns the text of the grammar's version file, or the empty string. */
  public String version() {
    return config.optionalText("version");
  }

  /** Returns the lexicon. */
  public TdlLexicon lexicon() {
    return compiled.lexicon();
  }

  /** Returns what rebuilds the derivations of a forest that this grammar made of a lattice. */
  public Unpacker unpacker(Lattice lattice, Forest forest) {
    return new Unpacker(this, lattice, forest);
  }

  @Override
  public boolean hasOwnWords() {
    return true;
  }

  @Override
  public Lattice ownLattice(String text, boolean tokenised) {
    return tokeniser.lattice(text, tokenised);
  }

  @Override
  public Forest parse(Lattice lattice) {
    return PhraseParser.parse(TokenisedSentence.of(this, lattice));
  }

  @Override
  public Reading read(Lattice lattice, Forest forest, Tree derivation, boolean deep) {
    return new Projection(this, unpacker(lattice, forest), derivation).reading(deep);
  }

  @Override
  public String toString() {
    return config.file().toString();
  }
}
