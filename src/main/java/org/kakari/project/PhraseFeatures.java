package org.kakari.project;

import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.japanese.Heads;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/** Features of one base phrase depending on another, with a factor for each label. */
final class PhraseFeatures {
  static final List<Label> LABELS = List.of(Label.values());

  private PhraseFeatures() {}

  /** A base phrase by its content word, the word before that, and its last word. */
  record Phrase(WordKeys content, WordKeys previous, WordKeys last, WordKeys ending) {
    static Phrase of(List<WordKeys> words, Chunk chunk) {
      int last = chunk.to() - 1;
      int ending = last;
      while (ending > chunk.from() && words.get(ending).kind().isMark()) {
        ending--;
      }
      int content = Heads.countingSuffixes(words, chunk);
      WordKeys previous = content > chunk.from() ? words.get(content - 1) : WordKeys.EDGE;
      return new Phrase(words.get(content), previous, words.get(last), words.get(ending));
    }

    long marker() {
      return Keys.of(
          ending.kind().isContent() ? ending.tag() : ending.lexeme() + ending.form(),
          last.kind().isMark() ? last.lexeme() : 0);
    }
  }

  /**
   * Adds a part for one arc.
   *
   * @param end the phrase after the last one of the head's bunsetsu
   * @param inner whether both phrases are in one bunsetsu
   */
  static int add(
      FeatureTable table, Phrase[] phrases, int dependent, int head, int end, boolean inner) {
    Phrase d = phrases[dependent];
    Phrase h = phrases[head];
    WordKeys next = head + 1 < end ? phrases[head + 1].content : WordKeys.EDGE;
    Phrase before = phrases[head - 1];
    long side = Keys.flag(inner) * 2L + Keys.flag(head + 1 == end);
    long place = side * 4 + Math.min(head - dependent - 1, 2);
    long marker = d.marker();
    int likeness =
        (d.content.lemma() == h.content.lemma() ? 8 : 0)
            + (d.content.lastChar() == h.content.lastChar() ? 4 : 0)
            + (d.content.subpos() == h.content.subpos() ? 2 : 0)
            + (d.content.category() == h.content.category() ? 1 : 0);
    int first = table.open(LABELS.size());
    table.add(1, "phrase:marker", place, marker);
    table.add(2, "phrase:pos+head.pos", place + marker, d.content.subpos(), h.content.subpos());
    table.add(3, "phrase:marker+head.lemma", side + marker, h.content.lemma());
    table.add(4, "phrase:marker+lemma", place + marker, d.content.lemma());
    table.add(5, "phrase:lemmas", side, d.content.lemma(), h.content.lemma());
    table.add(6, "phrase:markers", side + marker, h.marker());
    table.add(7, "phrase:likeness", side + marker, likeness);
    table.add(8, "phrase:after-head.pos", place + marker, h.content.subpos(), next.subpos());
    table.add(9, "phrase:after-head.lemma", side + marker, next.lemma());
    table.add(10, "phrase:categories", side + marker, d.content.category(), h.content.category());
    table.add(11, "phrase:before-head.marker", place + marker, before.marker(), h.content.tag());
    table.add(12, "phrase:pos+head.lemma", place, h.content.lemma(), d.content.subpos());
    table.add(13, "phrase:shapes", place + marker, d.content.shape(), h.content.shape());
    table.add(14, "phrase:before-head.lemma", place, before.content.lemma(), h.previous.subpos());
    return first;
  }
}
