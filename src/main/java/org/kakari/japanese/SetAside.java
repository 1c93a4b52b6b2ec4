package org.kakari.japanese;

import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;

/**
 * Why a word has no part in the syntax of its sentence. The reason is the last of the word's notes,
 * so it travels with the word through a stored lattice, a CAS or a KNP file.
 */
public enum SetAside {
  /** A word of an aside, or one of its brackets. */
  ASIDE("括弧"),
  /** An emoji, an emoticon, laughter or a hashtag. */
  DECORATION("装飾"),
  /** A list marker, a Markdown mark or an ellipsis. */
  MARK("記号"),
  /** Ruby, or a note of Aozora Bunko. */
  NOTE("注記");

  private static final String KEY = "本文外:";

  /** All the notes are equally long, so that one comparison rules out an ordinary word. */
  private static final int LENGTH = KEY.length() + 2;

  private static final Tag SYMBOL = Tag.of(Juman.SPECIAL, Juman.SYMBOL);

  private final String note;

  SetAside(String value) {
    this.note = KEY + value;
  }

  /** Whether a word is set aside for any reason. */
  public static boolean holds(Word word) {
    return word.semantics().startsWith(KEY, word.semantics().length() - LENGTH);
  }

  /** The reason for a word, or null for an ordinary one. For an emoji in an aside, it is ASIDE. */
  public static @Nullable SetAside of(Word word) {
    if (holds(word)) {
      for (SetAside reason : values()) {
        if (word.semantics().endsWith(reason.note)) {
          return reason;
        }
      }
    }
    return null;
  }

  /** A word without its last reason, which it must have. */
  public static Word lift(Word word) {
    String notes = word.semantics();
    return word.withSemantics(notes.substring(0, Math.max(notes.length() - LENGTH - 1, 0)));
  }

  /** A word with this reason added. */
  public Word put(Word word) {
    return word.withSemantics(word.semantics().isEmpty() ? note : word.semantics() + " " + note);
  }

  /** A range of a text as one symbol with this reason. */
  public Word symbol(String text, int begin, int end) {
    String surface = text.substring(begin, end);
    return new Word(begin, end, surface, surface, surface, SYMBOL, note);
  }
}
