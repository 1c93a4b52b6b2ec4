package org.kakari.grammar.treebank;

import org.kakari.japanese.WordKind;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.Keys;

/** What the model reads of the head of a phrase, which is its last bunsetsu. */
final class Attributes {
  /** The part of speech and the string of its content word. */
  final long pos;

  final long string;

  /** Its content word's semantic class in the dictionary. */
  final long category;

  final boolean place;

  /** The lexical types of its head and of the word that bears its frame, with the voice. */
  final long template;

  /** Whether it has a frame, and its voice. */
  final long voice;

  /** Its head: a particle's string, or else the part of speech and form. */
  final long ending;

  /** That with its punctuation. */
  final long marker;

  /** The strings of all the words after the content word, with the last form and a comma. */
  final long endings;

  /** Its last word, if that is punctuation. */
  final long punctuation;

  final boolean comma;

  /** Opening brackets less closing ones. */
  final int brackets;

  Attributes(TypedBunsetsu unit) {
    WordKeys content = unit.keys(unit.content);
    WordKeys head = unit.keys(unit.head());
    WordKeys last = unit.keys(unit.size() - 1);
    pos = content.subpos();
    string = content.lemma();
    category = content.category();
    place = unit.isPlace();
    voice =
        (unit.bearer < 0 ? 0 : unit.keys(unit.bearer).kind() == WordKind.COPULA ? 1 : 2)
            + (unit.has(LexicalType.PASSIVE_AUXILIARY) ? 4L : 0)
            + (unit.has(LexicalType.CAUSATIVE_AUXILIARY) ? 8L : 0);
    template = Keys.of(Keys.of(unit.types[unit.head()].name()), voice);
    ending = head.kind() == WordKind.PARTICLE ? head.lexeme() : head.tag();
    punctuation = unit.head() == unit.size() - 1 ? 0 : last.subpos();
    comma = last.kind() == WordKind.COMMA;
    marker = Keys.of(ending, comma ? 1 : 0);
    long strings = Keys.of(head.form(), comma ? 1 : 0);
    int depth = 0;
    for (int i = 0; i < unit.size(); i++) {
      WordKeys word = unit.keys(i);
      strings =
          i > unit.content && !word.kind().isMark() ? Keys.of(strings, word.lemma()) : strings;
      depth += word.kind() == WordKind.OPENING ? 1 : 0;
      depth -= word.kind() == WordKind.CLOSING ? 1 : 0;
    }
    endings = strings;
    brackets = depth;
  }
}
