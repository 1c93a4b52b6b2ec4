package org.kakari.japanese;

import java.util.List;
import org.kakari.analysis.Word;

/**
 * What lexical knowledge sees of a base phrase.
 *
 * @param content the index of the word that stands for it: 勉強 in 勉強する, 人 in ３人が
 * @param voice its voice if it is a predicate
 * @param nominal whether it is built on a noun, as 学生が and 学生だ are and 勉強する is not
 * @param marker how it would attach to a predicate
 */
public record PhraseKey(int content, Voice voice, boolean nominal, Marker marker) {
  /** Reads the phrase of the words from {@code from} to before {@code to}, which is not empty. */
  public static PhraseKey of(List<Word> words, int from, int to) {
    int content = from;
    while (content < to - 1 && isLeading(words.get(content))) {
      content++;
    }
    Word first = words.get(content);
    boolean nominal = isNoun(first);
    Voice voice = Juman.conjugates(first) ? Voice.ACTIVE : Voice.NONE;
    Marker marker = voice == Voice.NONE && !isAdnominal(first) ? Marker.BARE : Marker.NONE;
    for (int i = content + 1; i < to; i++) {
      Word word = words.get(i);
      if (Juman.isParticle(word)) {
        marker = marked(marker, word, voice == Voice.NONE || isNoun(words.get(i - 1)));
      } else if (isNoun(word) && (voice == Voice.NONE || word.pos().equals(Juman.SUFFIX))) {
        content = i;
        nominal = true;
        voice = Voice.NONE;
        marker = Marker.BARE;
      } else if (Juman.conjugates(word)) {
        voice = inflected(voice, word, words.get(i - 1));
        nominal &= voice == Voice.COPULA;
        marker = Marker.NONE;
      }
    }
    return new PhraseKey(content, voice, nominal, marker);
  }

  /** Whether the phrase is a predicate. */
  public boolean isPredicate() {
    return voice != Voice.NONE;
  }

  private static boolean isLeading(Word word) {
    return word.pos().equals(Juman.PREFIX)
        || (Juman.isMark(word) && !word.subpos().equals(Juman.SYMBOL));
  }

  private static boolean isNoun(Word word) {
    return switch (word.pos()) {
      case Juman.NOUN, Juman.UNDEFINED -> true;
      case Juman.SUFFIX -> Juman.isNounSuffix(word.tag());
      case Juman.DEMONSTRATIVE -> word.subpos().equals(Juman.PRONOUN);
      default -> false;
    };
  }

  private static boolean isAdnominal(Word word) {
    return word.pos().equals(Juman.ADNOMINAL) || word.subpos().equals(Juman.DETERMINER);
  }

  private static Voice inflected(Voice voice, Word word, Word before) {
    if (voice == Voice.NONE
        && (word.pos().equals(Juman.COPULA) || word.pos().equals(Juman.AUXILIARY))) {
      return Voice.COPULA;
    }
    Voice kept = voice == Voice.NONE ? Voice.ACTIVE : voice;
    if (word.lemma().equals("する")) {
      return before.pos().equals(Juman.ADJECTIVE) ? Voice.CAUSATIVE : kept;
    }
    if (word.lemma().equals("ある")) {
      return before.tag().conjugationForm().equals(Juman.TE_FORM) ? Voice.STATIVE : kept;
    }
    Voice given = Voice.givenBy(word.lemma());
    return switch (given) {
      case NONE -> kept;
      case BENEFACTIVE -> voice == Voice.CAUSATIVE ? Voice.ACTIVE : given;
      case STATIVE -> kept == Voice.ACTIVE ? given : kept;
      default -> given;
    };
  }

  private static Marker marked(Marker sofar, Word particle, boolean afterNoun) {
    Marker shown = Marker.ofParticle(particle.lemma());
    if (particle.subpos().equals(Juman.FOCUS_PARTICLE)) {
      return shown == Marker.TOPIC && afterNoun && !sofar.isCase() ? shown : sofar;
    }
    return shown.isCase() && particle.subpos().equals(Juman.CASE_PARTICLE) ? shown : Marker.NONE;
  }
}
