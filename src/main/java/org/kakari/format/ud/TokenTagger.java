package org.kakari.format.ud;

import java.util.List;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.SetAside;

/** Gives a token of any scheme the JUMAN tags of the words that it overlaps. */
final class TokenTagger {
  private static final Tag CONJUNCTIVE = Tag.of(Juman.PARTICLE, Juman.CONJUNCTIVE_PARTICLE);
  private static final Tag PARTICLE = Tag.of(Juman.PARTICLE, Juman.CASE_PARTICLE);
  private static final Tag AUXILIARY = Tag.of(Juman.AUXILIARY, "*");

  private TokenTagger() {}

  static Word tag(Word token, List<Word> overlapped) {
    Word word = tagged(token, overlapped);
    SetAside reason = SetAside.of(overlapped.get(0));
    boolean aside = overlapped.stream().allMatch(SetAside::holds) && !SetAside.holds(word);
    return reason != null && aside ? reason.put(word) : word;
  }

  private static Word tagged(Word token, List<Word> overlapped) {
    Word first = overlapped.get(0);
    if (first.begin() == token.begin() && first.end() == token.end()) {
      return first;
    }
    if (first.begin() < token.begin()) {
      return retagged(token, token.surface(), tagOfLaterPiece(token.surface(), first));
    }
    Word main = mainWord(overlapped);
    boolean isStem =
        overlapped.size() == 1 && Juman.conjugates(main) && !main.lemma().endsWith("だ");
    return retagged(token, isStem ? main.lemma() : token.surface(), main.tag());
  }

  /** JUMAN keeps endings such as た and て in the word; most other schemes cut them off. */
  private static Tag tagOfLaterPiece(String piece, Word word) {
    if (Juman.conjugates(word)) {
      boolean voicedTe = piece.equals("で") && word.pos().equals(Juman.VERB);
      if (voicedTe || WordClass.CONJUNCTIVE_ENDING.contains(piece)) {
        return CONJUNCTIVE;
      }
      if (WordClass.AUXILIARY_ENDING.contains(piece)) {
        return AUXILIARY;
      }
    }
    return WordClass.PARTICLE_PIECE.contains(piece) ? PARTICLE : word.tag();
  }

  /** The last word that could stand alone, or else the first. */
  private static Word mainWord(List<Word> words) {
    for (int i = words.size() - 1; i > 0; i--) {
      Word word = words.get(i);
      boolean free =
          switch (word.pos()) {
            case Juman.NOUN, Juman.VERB, Juman.ADJECTIVE, Juman.UNDEFINED -> true;
            default -> Juman.isNounSuffix(word.tag());
          };
      if (free) {
        return word;
      }
    }
    return words.get(0);
  }

  private static Word retagged(Word token, String lemma, Tag tag) {
    return new Word(token.begin(), token.end(), token.surface(), lemma, token.reading(), tag, "");
  }
}
