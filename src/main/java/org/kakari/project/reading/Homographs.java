package org.kakari.project.reading;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.lattice.lexicon.Lexicon;

/**
 * The entries of the JUMAN dictionary that share a spelling and a part of speech, such as 金/かね and
 * 金/きん. The lattice holds only one of each such set.
 */
public record Homographs(Lexicon lexicon) {
  private static final List<String> NOTES = List.of("代表表記:", "動詞派生:");

  /** The written half of the normal form in a word's notes (書く of 書く/かく), or else empty. */
  public static String normalForm(String semantics) {
    for (String note : NOTES) {
      int at = semantics.indexOf(note);
      int slash = at < 0 ? -1 : semantics.indexOf('/', at);
      if (slash >= 0) {
        return semantics.substring(at + note.length(), slash);
      }
    }
    return "";
  }

  /** What two entries must share to stand in for each other in a finished parse. */
  public static boolean fitSamePlace(Tag one, Tag other) {
    return one.pos().equals(other.pos())
        && one.subpos().equals(other.subpos())
        && one.conjugationForm().equals(other.conjugationForm());
  }

  /** The entries that could stand in a word's place, its own among them, or none. */
  List<Word> of(Word word, String folded) {
    int first = lexicon.trie().find(folded);
    if (first < 0) {
      return List.of();
    }
    List<Word> found = new ArrayList<>();
    for (int entry = first, end = lexicon.surfaceEnd(first); entry < end; entry++) {
      if (fitSamePlace(lexicon.tag(entry), word.tag())) {
        found.add(lexicon.word(entry, word.begin(), word.surface(), folded));
      }
    }
    return found;
  }
}
