package org.kakari.project.cases;

import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;
import org.kakari.japanese.PhraseKey;
import org.kakari.japanese.Voice;
import org.kakari.knowledge.WordKey;
import org.kakari.learn.Keys;

/** The hashed attributes of a base phrase that features combine. */
final class Phrase {
  final Chunk chunk;
  final Word word;
  final Voice voice;
  final Marker marker;
  final boolean nominal;
  final boolean inflects;
  final long lemma;
  final long tag;

  /** The lemma and the voice. */
  final long predicate;

  /** The lemmas of the conjugating words after the content word. */
  final long auxiliaries;

  /** The particles, or the last conjugation form if there are none. */
  final long ending;

  final long punctuation;

  Phrase(List<Word> words, Chunk chunk) {
    PhraseKey key = PhraseKey.of(words, chunk.from(), chunk.to());
    this.chunk = chunk;
    this.word = words.get(key.content());
    this.voice = key.voice();
    this.marker = key.marker();
    this.nominal = key.nominal();
    this.inflects = key.isPredicate() || Heads.isPredicate(words, chunk);
    this.lemma = WordKey.of(word).hashCode();
    this.tag = Keys.of(word.pos().hashCode(), word.subpos().hashCode());
    this.predicate = Keys.of(lemma, voice.ordinal());
    long conjugating = 0;
    long particles = 0;
    long form = 0;
    long marks = 0;
    for (int i = key.content(); i < chunk.to(); i++) {
      Word next = words.get(i);
      if (Juman.isParticle(next)) {
        particles = Keys.of(particles, next.lemma().hashCode());
      } else if (Juman.isMark(next)) {
        marks = next.subpos().equals(Juman.SPACE) ? marks : next.subpos().hashCode();
      } else if (!next.tag().conjugationForm().equals("*")) {
        form = next.tag().conjugationForm().hashCode();
        conjugating = i == key.content() ? 0 : Keys.of(conjugating, next.lemma().hashCode());
      }
    }
    this.auxiliaries = conjugating;
    this.ending = particles == 0 ? form : particles;
    this.punctuation = marks;
  }

  /** The last character of the content word, which often tells the kind of a rare noun. */
  long lastCharacter() {
    return word.lemma().isEmpty() ? 0 : word.lemma().charAt(word.lemma().length() - 1);
  }
}
