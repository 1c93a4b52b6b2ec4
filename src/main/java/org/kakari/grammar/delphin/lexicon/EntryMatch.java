package org.kakari.grammar.delphin.lexicon;

import java.util.List;
import java.util.stream.Collectors;

/**
 * An entry whose stem fits some tokens.
 *
 * @param stem the form that spelling rules start from
 * @param spellings the ways from there to the tokens' form
 */
public record EntryMatch(
    LexicalEntry entry, List<LookupToken> tokens, String stem, Spellings spellings) {
  /** Returns its first token. */
  public LookupToken first() {
    return tokens.get(0);
  }

  /** Returns its last token. */
  public LookupToken last() {
    return tokens.get(tokens.size() - 1);
  }

  /** Returns its tokens' forms, separated by spaces. */
  public String form() {
    return tokens.stream().map(LookupToken::form).collect(Collectors.joining(" "));
  }
}
