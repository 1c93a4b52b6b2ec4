package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.learn.Keys;

/**
 * A treebank sentence as the lattice sees it, which is without its white space.
 *
 * @param analysis the sentence as annotated
 * @param words its words but the spaces
 * @param bunsetsu its bunsetsu over those words
 * @param phrases its base phrases over those words
 * @param secondary whether it comes from another treebank than the one whose conventions prevail
 * @param document a key that the sentences of its document share
 */
public record GoldSentence(
    Analysis analysis,
    List<Word> words,
    List<Chunk> bunsetsu,
    List<Chunk> phrases,
    long document,
    boolean secondary) {

  private static final Pattern SENTENCE_NUMBER = Pattern.compile("(?<=.{8})(-\\d{1,3})+$");

  /**
   * Prepares a sentence; empty if it has an aside, a word that no lattice can hold, or no chunks.
   */
  public static Optional<GoldSentence> of(Analysis analysis) {
    List<Word> words = new ArrayList<>();
    int[] before = new int[analysis.words().size() + 1];
    for (int i = 0; i < analysis.words().size(); i++) {
      Word word = analysis.words().get(i);
      if (!word.surface().chars().allMatch(c -> Folding.isSpace((char) c))) {
        words.add(word);
      }
      before[i + 1] = words.size();
    }
    GoldSentence gold =
        new GoldSentence(
            analysis,
            words,
            moved(analysis.bunsetsu(), before),
            moved(analysis.phrases(), before),
            Keys.of(SENTENCE_NUMBER.matcher(analysis.id()).replaceFirst("")),
            false);
    String folded =
        words.stream().map(w -> Folding.fold(w.surface())).collect(Collectors.joining());
    boolean usable =
        !gold.bunsetsu.isEmpty()
            && !gold.phrases.isEmpty()
            && Asides.find(analysis.text()).isEmpty()
            && folded.equals(gold.folded().chars())
            && gold.phrases.stream().allMatch(chunk -> chunk.from() < chunk.to());
    return usable ? Optional.of(gold) : Optional.empty();
  }

  private static List<Chunk> moved(List<Chunk> chunks, int[] before) {
    return chunks.stream()
        .map(
            chunk ->
                new Chunk(before[chunk.from()], before[chunk.to()], chunk.head(), chunk.label()))
        .toList();
  }

  /** This sentence as one of a secondary treebank. */
  public GoldSentence asSecondary() {
    return new GoldSentence(analysis, words, bunsetsu, phrases, document, true);
  }

  FoldedText folded() {
    return FoldedText.of(analysis.text(), 0, analysis.text().length(), IntList.of());
  }

  /** Its fold for jackknifing. A document's sentences share one, as they share vocabulary. */
  public int fold(int folds) {
    return Math.floorMod(document, folds);
  }

  /** How well a word fits: -1 with a wrong span, and from 1 to 2 as its tags and lemma agree. */
  public double fit(Word word) {
    for (Word gold : words) {
      if (gold.begin() == word.begin() && gold.end() == word.end()) {
        return 1
            + (gold.pos().equals(word.pos()) ? 0.5 : 0)
            + (gold.tag().equals(word.tag()) ? 0.25 : 0)
            + (Folding.fold(gold.lemma()).equals(Folding.fold(word.lemma())) ? 0.25 : 0);
      }
    }
    return -1;
  }

  /** The kind of boundary before a word that begins at an offset. */
  int boundaryAt(int begin) {
    if (chunkAt(bunsetsu, begin) >= 0) {
      return LinkFeatures.BUNSETSU;
    }
    return chunkAt(phrases, begin) >= 0 ? LinkFeatures.PHRASE : LinkFeatures.INSIDE;
  }

  /** The index of the one of these chunks that begins at an offset, or -1. */
  public int chunkAt(List<Chunk> chunks, int begin) {
    for (int i = 0; i < chunks.size(); i++) {
      if (words.get(chunks.get(i).from()).begin() == begin) {
        return i;
      }
    }
    return -1;
  }
}
