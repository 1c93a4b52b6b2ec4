package org.kakari.project.omitted;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Word;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;
import org.kakari.japanese.PhraseKey;
import org.kakari.japanese.SetAside;
import org.kakari.japanese.Voice;
import org.kakari.japanese.WordLists;
import org.kakari.knowledge.CorpusWords;
import org.kakari.knowledge.WordKey;
import org.kakari.learn.Keys;

/** The hashed attributes of a base phrase, as a predicate and as a filler. */
final class Mention {
  private static final Set<String> AGENTS = WordLists.named("agent-notes");
  private static final Set<String> SPEAKERS = WordLists.named("first-and-second-persons");
  private static final String CATEGORY = "カテゴリ:";

  /** Its words, without spaces and asides. */
  final List<Word> words;

  final Voice voice;
  final Marker marker;
  final boolean nominal;
  final boolean predicate;

  /** Its content word's id in the knowledge, or -1. */
  final int id;

  final long lemma;
  final long tag;
  final long lastCharacter;
  final long coarseCluster;
  final long cluster;

  /** The dictionary's カテゴリ, or else the tag. */
  final long category;

  /** 2 for a word such as 私, 1 for another person or an organisation, and else 0. */
  final int agency;

  /** The lemmas of its other words, as in お, いただく and ます. */
  final long[] affixes;

  /** The lemmas of the conjugating words after the content word. */
  final long auxiliaries;

  /** The last conjugation form and the particles after it. */
  final long ending;

  final long punctuation;
  final long label;

  Mention(List<Word> sentence, Chunk chunk, CorpusWords lexicon) {
    words = spoken(sentence.subList(chunk.from(), chunk.to()));
    PhraseKey key = PhraseKey.of(words, 0, words.size());
    Word content = words.get(key.content());
    String name = WordKey.of(content);
    voice = key.voice();
    marker = key.marker();
    nominal = key.nominal();
    predicate = Heads.isPredicate(words, whole());
    id = lexicon.id(content);
    lemma = name.hashCode();
    tag = Keys.of(content.pos().hashCode(), content.subpos().hashCode());
    lastCharacter = name.isEmpty() ? 0 : name.charAt(name.length() - 1);
    coarseCluster = lexicon.cluster(id, 0);
    cluster = lexicon.cluster(id, 1);
    String note = category(content);
    category = note.hashCode();
    agency = SPEAKERS.contains(name) ? 2 : Keys.flag(AGENTS.contains(note));
    label = chunk.label().ordinal();
    LongArrayList others = new LongArrayList();
    long conjugating = 0;
    long last = 0;
    long marks = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      long own = WordKey.of(word).hashCode();
      if (i != key.content()) {
        others.add(own);
      }
      if (Juman.isParticle(word)) {
        last = Keys.of(last, own);
      } else if (Juman.isMark(word)) {
        marks = i > key.content() ? word.subpos().hashCode() : marks;
      } else if (Juman.conjugates(word)) {
        last = word.tag().conjugationForm().hashCode();
        conjugating = i > key.content() ? Keys.of(conjugating, own) : 0;
      }
    }
    affixes = others.toLongArray();
    auxiliaries = conjugating;
    ending = last;
    punctuation = marks;
  }

  /** 田中は for 田中（５０）は. A phrase with nothing else stays whole. */
  private static List<Word> spoken(List<Word> all) {
    List<Word> kept =
        all.stream().filter(w -> !SetAside.holds(w) && !w.subpos().equals(Juman.SPACE)).toList();
    return kept.isEmpty() ? all : kept;
  }

  private static String category(Word word) {
    String notes = word.semantics();
    int begin = notes.indexOf(CATEGORY);
    if (begin < 0) {
      return word.subpos();
    }
    begin += CATEGORY.length();
    int end = begin;
    while (end < notes.length() && notes.charAt(end) != ' ' && notes.charAt(end) != ';') {
      end++;
    }
    return notes.substring(begin, end);
  }

  /** The chunk of all its {@link #words}. */
  Chunk whole() {
    return new Chunk(0, words.size(), -1, Label.D);
  }

  /** The word that names it in the output. */
  Word headWord() {
    return words.get(Heads.content(words, whole()));
  }

  /** Whether it can fill a case: a noun, or a clause that a particle treats as one. */
  boolean canFill() {
    return nominal || marker.isCase() || marker == Marker.TOPIC;
  }

  /** Its part of speech and voice, as a predicate. */
  long kind() {
    return Keys.of(tag, voice.ordinal());
  }

  /** Its lemma and voice. */
  long verb() {
    return Keys.of(lemma, voice.ordinal());
  }
}
