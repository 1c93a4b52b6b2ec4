package org.kakari.project.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;

/** The words whose readings are being chosen. Beyond either end there are empty words. */
final class Passage {
  private static final Word EDGE = new Word(-1, -1, "", "", "", Tag.NONE, "");
  private static final Set<String> NAMES = Set.of("人名", Juman.PLACE_NAME, "組織名", "固有名詞");

  /** How many words before a predicate are searched for its arguments. */
  private static final int REACH = 8;

  private final Word[] words;
  private final String[] texts;
  private final boolean[] settled;

  /** A noun that seems to be an argument, by its folded lemma. */
  record MarkedNoun(String lemma, Marker marker) {}

  Passage(List<Word> given, Predicate<Word> listed) {
    words = given.toArray(new Word[0]);
    texts = new String[words.length];
    settled = new boolean[words.length];
    for (int i = 0; i < words.length; i++) {
      texts[i] = Folding.fold(words[i].surface());
      settled[i] = hasUsersReading(words[i], texts[i], listed);
    }
  }

  /**
   * A user's word has no notes. Nor have function words and a few words from the treebanks, whose
   * readings need no change, nor the lexicon's numerals from the treebanks, which do need it.
   */
  private static boolean hasUsersReading(Word word, String text, Predicate<Word> listed) {
    return word.semantics().isEmpty()
        && !word.reading().equals(word.surface())
        && !word.reading().equals(text)
        && !(word.subpos().equals(Juman.NUMERAL) && listed.test(word));
  }

  int size() {
    return words.length;
  }

  Word word(int index) {
    return index >= 0 && index < words.length ? words[index] : EDGE;
  }

  /** A word's folded surface. */
  String text(int index) {
    return index >= 0 && index < words.length ? texts[index] : "";
  }

  boolean isName(int index) {
    return NAMES.contains(word(index).subpos());
  }

  /** Whether a word follows another with no space or aside between them. */
  boolean touchesPrevious(int index) {
    return index > 0 && index < words.length && words[index - 1].end() == words[index].begin();
  }

  /** Whether a word's reading is final. */
  boolean isSettled(int index) {
    return index < settled.length && settled[index];
  }

  /** Gives a word its final reading. */
  void settle(int index, String reading) {
    words[index] = withReading(words[index], reading);
    settled[index] = true;
  }

  static Word withReading(Word w, String reading) {
    return reading.equals(w.reading())
        ? w
        : new Word(w.begin(), w.end(), w.surface(), w.lemma(), reading, w.tag(), w.semantics());
  }

  /**
   * The marked nouns between a word and the predicate before it, nearest first. Asides have no
   * tree, so this goes by word order.
   */
  List<MarkedNoun> argumentsOf(int index) {
    List<MarkedNoun> nouns = new ArrayList<>(2);
    for (int at = index - 1; at > 0 && at >= index - REACH; at--) {
      if (words[at].pos().equals(Juman.VERB)) {
        break;
      }
      Marker marker = markerAt(at);
      if (marker != Marker.NONE && !Juman.isParticle(words[at - 1])) {
        boolean suffixed = at > 1 && Juman.isNounSuffix(words[at - 1].tag());
        nouns.add(new MarkedNoun(Folding.fold(words[suffixed ? at - 2 : at - 1].lemma()), marker));
      }
    }
    return nouns;
  }

  /** The marker that a word shows, if it is a particle. */
  Marker markerAt(int index) {
    return Juman.isParticle(word(index)) ? Marker.ofParticle(words[index].lemma()) : Marker.NONE;
  }

  /** The folded lemma of the first verb or adjective soon after a word, or else empty. */
  String predicateAfter(int index) {
    for (int at = index + 1; at < words.length && at <= index + REACH / 2; at++) {
      if (words[at].pos().equals(Juman.VERB) || words[at].pos().equals(Juman.ADJECTIVE)) {
        return Folding.fold(words[at].lemma());
      }
    }
    return "";
  }
}
