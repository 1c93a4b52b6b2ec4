package org.kakari.grammar.treebank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Restrictor;
import org.kakari.unify.Signature;
import org.kakari.unify.Unifier;
import org.kakari.unify.tdl.Definition;
import org.kakari.unify.tdl.StructureBuilder;
import org.kakari.unify.tdl.TdlGrammar;

/** The lexical signs of each word, read from the entries in TDL. Shared between threads. */
final class ExtractedLexicon {
  private static final int[] NO_SIGNS = {};
  private static final LexiconKey COMMON_NOUN = new LexiconKey(Juman.NOUN, Juman.COMMON_NOUN, "");

  private final List<String> names = new ArrayList<>();
  private final List<FeatureStructure> signs = new ArrayList<>();
  private final Map<FeatureStructure, Integer> numbers = new HashMap<>();
  private final Map<LexiconKey, int[]> entries = new HashMap<>();
  private final TdlGrammar grammar;

  ExtractedLexicon(TdlGrammar grammar) {
    this.grammar = grammar;
    Map<LexiconKey, BitSet> defaults = read("default-entry");
    Map<LexiconKey, BitSet> frequent = read("lex-entry");
    Map<LexiconKey, BitSet> infrequent = read("infrequent-entry");
    BitSet none = new BitSet();
    infrequent.forEach((lexeme, own) -> own.or(defaults.getOrDefault(lexeme.partOfSpeech(), none)));
    frequent.forEach(
        (lexeme, own) -> {
          own.or(infrequent.getOrDefault(lexeme, none));
          // Thirty sightings do not show a verb in every frame and voice.
          if (own.stream().anyMatch(sign -> isInflecting(signs.get(sign)))) {
            own.or(defaults.getOrDefault(lexeme.partOfSpeech(), none));
          }
        });
    for (Map<LexiconKey, BitSet> listed : List.of(defaults, infrequent, frequent)) {
      listed.forEach((lexeme, own) -> entries.put(lexeme, own.stream().toArray()));
    }
  }

  private static boolean isInflecting(FeatureStructure sign) {
    return "verb".equals(sign.value(Tdl.CAT + ".HEAD"));
  }

  /** Entries that differ only in their words share one sign. */
  private Map<LexiconKey, BitSet> read(String status) {
    Signature signature = grammar.signature();
    Restrictor wordless = Restrictor.of(signature, List.of("WORD"), List.of());
    Unifier unifier = new Unifier(signature);
    StructureBuilder builder = grammar.builder();
    Map<LexiconKey, BitSet> listed = new HashMap<>();
    for (Definition definition : grammar.definitions(status)) {
      FeatureStructure entry = builder.build(definition);
      LexiconKey lexeme =
          new LexiconKey(
              entry.string("WORD.POS"),
              entry.string("WORD.SUBPOS"),
              Folding.fold(entry.string("WORD.LEMMA")));
      if (lexeme.pos().isEmpty() || lexeme.subpos().isEmpty()) {
        throw definition.position().error(definition.name() + " needs WORD.POS and WORD.SUBPOS");
      }
      unifier.reset();
      FeatureStructure sign = Objects.requireNonNull(unifier.copy(unifier.add(entry), wordless));
      listed.computeIfAbsent(lexeme, unused -> new BitSet()).set(number(sign));
    }
    return listed;
  }

  private int number(FeatureStructure sign) {
    return numbers.computeIfAbsent(
        sign,
        unused -> {
          names.add(sign.label(FeatureStructure.ROOT));
          signs.add(sign);
          return signs.size() - 1;
        });
  }

  /** By sign, the name of its template. */
  List<String> names() {
    return names;
  }

  List<FeatureStructure> signs() {
    return signs;
  }

  /** The indices of a word's signs; a part of speech without defaults counts as a noun. */
  int[] of(Word word) {
    LexiconKey lexeme = LexiconKey.of(word);
    int[] own = entries.get(lexeme);
    own = own != null ? own : entries.get(lexeme.partOfSpeech());
    return own != null ? own : entries.getOrDefault(COMMON_NOUN, NO_SIGNS);
  }
}
