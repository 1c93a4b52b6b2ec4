package org.kakari.project.reading;

import java.util.List;
import org.kakari.analysis.Word;

/**
 * One reading that a word could have, and who proposes it.
 *
 * @param entry the word with that reading, at any offset
 * @param traits those of the dictionary's row for the word alone, or 0
 * @param compound the longest of the dictionary's words around it that gives this reading
 */
record ReadingOption(Word entry, Origin origin, int traits, Compound compound) {
  /** Where an option first came from. Ordinals are part of the model. */
  enum Origin {
    LATTICE,
    GUESS,
    HOMOGRAPH,
    DICTIONARY,
    COMPOUND
  }

  /**
   * A word of the dictionary that covers several words of the parse.
   *
   * @param length in characters
   * @param hasParticle whether it takes in a の, which makes it more likely an accident
   */
  record Compound(int length, int traits, boolean hasParticle) {
    static final Compound NONE = new Compound(0, 0, false);
  }

  ReadingOption(Word entry, Origin origin) {
    this(entry, origin, 0, Compound.NONE);
  }

  /** The place of the option with a reading, or -1. */
  static int indexOf(List<ReadingOption> options, String reading) {
    for (int i = 0; i < options.size(); i++) {
      if (options.get(i).entry.reading().equals(reading)) {
        return i;
      }
    }
    return -1;
  }

  /** Adds what the dictionary says of a reading to a word's options, whose first is its own. */
  static void merge(List<ReadingOption> options, String reading, int traits, Compound compound) {
    int at = indexOf(options, reading);
    if (at < 0) {
      Origin origin = compound.length > 0 ? Origin.COMPOUND : Origin.DICTIONARY;
      Word entry = Passage.withReading(options.get(0).entry, reading);
      options.add(new ReadingOption(entry, origin, traits, compound));
    } else {
      ReadingOption old = options.get(at);
      Compound longest = compound.length > old.compound.length ? compound : old.compound;
      options.set(at, new ReadingOption(old.entry, old.origin, old.traits | traits, longest));
    }
  }
}
