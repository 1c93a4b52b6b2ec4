package org.kakari.lattice.lexicon;

import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;

/**
 * A word of the word list, before it is packed into a {@link Lexicon}.
 *
 * @param surface its folded surface
 * @param lemma its base form
 * @param reading its reading
 * @param tag its tags
 * @param semantics the dictionary's notes, or empty
 * @param origin where it came from
 * @param cost the dictionary's cost, lower for a commoner word; 0 if it has none
 */
public record DictionaryEntry(
    String surface,
    String lemma,
    String reading,
    Tag tag,
    String semantics,
    Origin origin,
    int cost) {

  /** Where an entry came from. */
  public enum Origin {
    /** The JUMAN dictionary proper. */
    DICTIONARY,
    /** The part of that dictionary that was acquired automatically. */
    ACQUIRED,
    /** A noun made from a verb of the dictionary. */
    DEVERBAL,
    /** A word that only the treebank has. */
    TREEBANK,
    /** A user dictionary. */
    USER
  }

  /** What tells entries apart: readings and senses are not disambiguated. */
  public record Identity(String surface, String lemma, Tag tag) {
    /** The identity of an analysed word. */
    public static Identity of(Word word) {
      return new Identity(Folding.fold(word.surface()), Folding.fold(word.lemma()), word.tag());
    }
  }

  /** This entry's identity. */
  public Identity identity() {
    return new Identity(surface, Folding.fold(lemma), tag);
  }
}
