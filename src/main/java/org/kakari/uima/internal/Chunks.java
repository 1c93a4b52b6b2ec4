package org.kakari.uima.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Word;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.TagTable;
import org.kakari.type.BasePhrase;
import org.kakari.type.Bunsetsu;

/** Maps the chunks of one sentence to and from {@code Bunsetsu} and {@code BasePhrase}. */
final class Chunks {
  private static final TagTable<String> CATEGORIES =
      new TagTable<>(Chunks.class, "chunk-categories.txt", category -> category);

  private final List<Word> words;
  private final int offset;

  Chunks(List<Word> words, int offset) {
    this.words = words;
    this.offset = offset;
  }

  int begin(Chunk chunk) {
    return offset + words.get(chunk.from()).begin();
  }

  int end(Chunk chunk) {
    return offset + words.get(chunk.to() - 1).end();
  }

  /** The phrase category that a chunk's head word and last function word suggest. */
  String category(Chunk chunk) {
    Word head = words.get(Heads.content(words, chunk));
    if (Heads.isPredicate(words, chunk)) {
      return head.pos().equals(Juman.ADJECTIVE) ? "ADJP" : "VP";
    }
    return Juman.isParticle(words.get(Heads.function(words, chunk)))
        ? "PP"
        : CATEGORIES.get(head.tag());
  }

  void storeBunsetsu(JCas view, List<Chunk> chunks) {
    List<Bunsetsu> stored = new ArrayList<>();
    for (Chunk chunk : chunks) {
      Bunsetsu bunsetsu = new Bunsetsu(view, begin(chunk), end(chunk));
      bunsetsu.setChunkValue(category(chunk));
      bunsetsu.setLabel(chunk.label().name());
      stored.add(bunsetsu);
    }
    link(chunks, stored, Bunsetsu::setHead);
  }

  void storePhrases(JCas view, List<Chunk> chunks) {
    List<BasePhrase> stored = new ArrayList<>();
    for (Chunk chunk : chunks) {
      BasePhrase phrase = new BasePhrase(view, begin(chunk), end(chunk));
      phrase.setLabel(chunk.label().name());
      stored.add(phrase);
    }
    link(chunks, stored, BasePhrase::setHead);
  }

  private static <T extends Annotation> void link(
      List<Chunk> chunks, List<T> stored, BiConsumer<T, T> setHead) {
    for (int i = 0; i < chunks.size(); i++) {
      if (chunks.get(i).head() >= 0) {
        setHead.accept(stored.get(i), stored.get(chunks.get(i).head()));
      }
      stored.get(i).addToIndexes();
    }
  }

  /** A chunk runs up to the next one. A head outside the sentence reads as none. */
  <T extends Annotation> List<Chunk> load(
      List<T> stored, Function<T, @Nullable T> head, Function<T, @Nullable String> label) {
    IdentityHashMap<T, Integer> indexOf = new IdentityHashMap<>();
    stored.forEach(annotation -> indexOf.put(annotation, indexOf.size()));
    List<Chunk> chunks = new ArrayList<>();
    int to = 0;
    for (int i = 0; i < stored.size() && !words.isEmpty(); i++) {
      T annotation = stored.get(i);
      int from = to;
      int limit = i + 1 < stored.size() ? stored.get(i + 1).getBegin() : Integer.MAX_VALUE;
      while (to < words.size() && offset + words.get(to).begin() < limit) {
        to++;
      }
      if (to == from) {
        // The words were changed after the chunks were made.
        return List.of();
      }
      String type = Objects.requireNonNullElse(label.apply(annotation), "D");
      chunks.add(
          new Chunk(
              from,
              to,
              indexOf.getOrDefault(head.apply(annotation), -1),
              CasValues.constant(Label.class, type)));
    }
    return chunks;
  }
}
