package org.kakari.analysis;

import java.util.List;

/**
 * An entry of a user dictionary.
 *
 * @param surface the text to match, in either width; it may hold spaces, brackets or a full stop
 * @param lemma its base form
 * @param reading its reading
 * @param tag its JUMAN tags
 * @param parts the words that it is divided into where it occurs, or none if it is one word
 */
public record UserWord(
    String surface, String lemma, String reading, Tag tag, List<UserWord> parts) {
  /** Copies the list. */
  public UserWord {
    parts = List.copyOf(parts);
  }

  /** An entry that is one word. */
  public UserWord(String surface, String lemma, String reading, Tag tag) {
    this(surface, lemma, reading, tag, List.of());
  }
}
