package org.kakari.grammar.delphin.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the entries for one sentence's tokens, by spelling alone and always in the same order. */
public final class Lookup {
  private final TdlLexicon lexicon;
  private final Morphology morphology;
  private final Map<Integer, List<LookupToken>> byStart;
  private final Map<String, Spellings> analysed = new HashMap<>();
  private final List<EntryMatch> lexemes = new ArrayList<>();

  private Lookup(TdlLexicon lexicon, Morphology morphology, List<LookupToken> tokens) {
    this.lexicon = lexicon;
    this.morphology = morphology;
    this.byStart = tokens.stream().collect(Collectors.groupingBy(LookupToken::start));
  }

  /** Returns the native, multiword and generic entries that fit. */
  public static List<EntryMatch> lexemes(
      TdlLexicon lexicon, Morphology morphology, List<LookupToken> tokens) {
    Lookup lookup = new Lookup(lexicon, morphology, tokens);
    tokens.forEach(lookup::lookUp);
    return lookup.lexemes;
  }

  private void lookUp(LookupToken token) {
    Spellings spellings = spellings(token.form());
    for (String stem : spellings.forms()) {
      for (LexicalEntry entry : lexicon.startingWith(stem)) {
        extend(entry, List.of(token));
      }
    }
    // Only a token's structure can say which generic entries suit it.
    for (String stem : spellings.forms()) {
      for (LexicalEntry entry :
          token.structure() == null ? List.<LexicalEntry>of() : lexicon.generics()) {
        lexemes.add(new EntryMatch(entry, List.of(token), stem, spellings));
      }
    }
  }

  /** Matches the rest of a stem. Affixes go on the outside of all its words together. */
  private void extend(LexicalEntry entry, List<LookupToken> tokens) {
    if (tokens.size() == entry.stem().size()) {
      String stem = String.join(" ", entry.stem());
      Spellings whole =
          spellings(tokens.stream().map(LookupToken::form).collect(Collectors.joining(" ")));
      if (whole.forms().contains(stem)) {
        lexemes.add(new EntryMatch(entry, tokens, stem, whole));
      }
      return;
    }
    for (LookupToken next : byStart.getOrDefault(tokens.get(tokens.size() - 1).end(), List.of())) {
      if (spellings(next.form()).forms().contains(entry.stem().get(tokens.size()))) {
        List<LookupToken> longer = new ArrayList<>(tokens);
        longer.add(next);
        extend(entry, longer);
      }
    }
  }

  private Spellings spellings(String form) {
    return analysed.computeIfAbsent(TdlLexicon.fold(form), morphology::analyse);
  }
}
