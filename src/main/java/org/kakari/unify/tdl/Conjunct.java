package org.kakari.unify.tdl;

import java.util.List;

/** One conjunct of a description. A list of terms is their conjunction. */
public sealed interface Conjunct {
  /** Returns where the term starts. */
  Position position();

  /** A type, named in lower case. */
  record TypeName(Position position, String name) implements Conjunct {}

  /** A quoted string, without its escapes. */
  record Text(Position position, String text) implements Conjunct {}

  /** A regular expression in Java's syntax, without the {@code ^} and {@code $} around it. */
  record Regex(Position position, String regex) implements Conjunct {}

  /** A {@code #tag}. Its scope is where its body starts: an addendum has tags of its own. */
  record Coreference(Position position, String tag, Position scope) implements Conjunct {}

  /** One upper-case feature with its value; a dotted path is a nest of these. */
  record Attribute(Position position, String feature, List<Conjunct> value) implements Conjunct {}

  /** A list. Its tail is the empty list if it is closed, and else any list that fits tail. */
  record ConsList(
      Position position, List<List<Conjunct>> items, boolean closed, List<Conjunct> tail)
      implements Conjunct {}

  /** A difference list. */
  record DiffList(Position position, List<List<Conjunct>> items) implements Conjunct {}
}
