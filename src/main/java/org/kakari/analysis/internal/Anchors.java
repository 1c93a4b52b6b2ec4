package org.kakari.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;

/** Keeps every part of a parse at its place in the text, when the words or the offsets change. */
public final class Anchors {
  private Anchors() {}

  /** Chunks over new words, and the new index of each old chunk. */
  private record Regrouped(List<Chunk> chunks, int[] indexOf) {}

  /**
   * The same parse over other words of the same text, in order. A word belongs to the last chunk
   * that begins at or before it, or else to the first. A chunk that gets no word joins the one
   * before it.
   */
  public static Parse onto(Parse parse, List<Word> words) {
    Regrouped phrases = regroup(parse.phrases(), parse.words(), words);
    return new Parse(
        parse.probability(),
        words,
        regroup(parse.bunsetsu(), parse.words(), words).chunks(),
        phrases.chunks(),
        phrases.chunks().size() == parse.phrases().size()
            ? parse.predicates()
            : renumber(parse.predicates(), phrase -> phrases.indexOf()[phrase]),
        parse.deep(),
        parse.marks());
  }

  private static Regrouped regroup(List<Chunk> chunks, List<Word> old, List<Word> words) {
    int[] indexOf = new int[chunks.size()];
    int[] starts = new int[chunks.size() + 1];
    Chunk[] lastMerged = new Chunk[chunks.size()];
    int count = 0;
    for (int c = 0, word = 0; c < chunks.size(); c++) {
      int start = word;
      int end =
          c + 1 < chunks.size() ? old.get(chunks.get(c + 1).from()).begin() : Integer.MAX_VALUE;
      while (word < words.size() && words.get(word).begin() < end) {
        word++;
      }
      if (word > start) {
        starts[count++] = start;
      }
      indexOf[c] = Math.max(count - 1, 0);
      lastMerged[indexOf[c]] = chunks.get(c);
    }
    starts[count] = words.size();
    int[] heads = new int[count];
    Arrays.setAll(heads, c -> lastMerged[c].head());
    if (count < chunks.size()) {
      Arrays.setAll(heads, c -> heads[c] < 0 ? -1 : indexOf[heads[c]]);
      Trees.repair(heads);
    }
    List<Chunk> moved = new ArrayList<>(count);
    for (int c = 0; c < count; c++) {
      moved.add(new Chunk(starts[c], starts[c + 1], heads[c], lastMerged[c].label()));
    }
    return new Regrouped(moved, indexOf);
  }

  /** The index of the chunk that holds a word, or -1 for the word -1. */
  public static int chunkOf(List<Chunk> chunks, int word) {
    int chunk = 0;
    while (chunks.get(chunk).to() <= word) {
      chunk++;
    }
    return word < 0 ? -1 : chunk;
  }

  /** The predicates, with a new number for each base phrase that they name. */
  static List<Predicate> renumber(List<Predicate> predicates, IntUnaryOperator number) {
    return predicates.stream()
        .map(
            predicate ->
                new Predicate(
                    number.applyAsInt(predicate.phrase()),
                    predicate.lemma(),
                    predicate.arguments().stream()
                        .map(a -> a.phrase() < 0 ? a : a.withPhrase(number.applyAsInt(a.phrase())))
                        .toList()))
        .toList();
  }

  /** The same parse in another text, given the offset there of each character of its own text. */
  public static Parse move(Parse parse, IntUnaryOperator place) {
    DeepStructure deep = parse.deep();
    return new Parse(
        parse.probability(),
        parse.words().stream()
            .map(w -> w.at(place.applyAsInt(w.begin()), end(w.end(), place)))
            .toList(),
        parse.bunsetsu(),
        parse.phrases(),
        parse.predicates(),
        deep == null
            ? null
            : new DeepStructure(move(deep.tree(), place), deep.matrices(), deep.notations()),
        parse.marks().stream()
            .map(m -> m.at(place.applyAsInt(m.begin()), end(m.end(), place)))
            .toList());
  }

  /** Without recursion, because a grammar may chain thousands of rules. */
  private static Constituent move(Constituent root, IntUnaryOperator place) {
    List<Constituent> byLevel = new ArrayList<>(List.of(root));
    for (int i = 0; i < byLevel.size(); i++) {
      byLevel.addAll(byLevel.get(i).children());
    }
    for (int i = byLevel.size() - 1, childrenEnd = byLevel.size(); i >= 0; i--) {
      Constituent node = byLevel.get(i);
      int end = end(node.end(), place);
      int begin = node.begin() < node.end() ? place.applyAsInt(node.begin()) : end;
      List<Constituent> moved = byLevel.subList(childrenEnd - node.children().size(), childrenEnd);
      childrenEnd -= moved.size();
      byLevel.set(i, new Constituent(node.label(), begin, end, moved));
    }
    return byLevel.get(0);
  }

  private static int end(int offset, IntUnaryOperator place) {
    return offset == 0 ? 0 : place.applyAsInt(offset - 1) + 1;
  }
}
