package org.kakari.knowledge;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/** The words of a corpus, most frequent first, with their counts and clusters. */
public final class CorpusWords implements Serializable {
  /** The number of clusters at each level. */
  public static final List<Integer> CLUSTERS = List.of(64, 256, 1024);

  private static final long serialVersionUID = 1L;
  private static final int LEVELS = CLUSTERS.size();

  private final WordNumbers vocabulary;
  private final long[] counts;
  private final short[] clusters;
  private final long tokens;

  /** Takes over the arrays; {@code clusters} holds each word's levels side by side. */
  public CorpusWords(WordNumbers vocabulary, long[] counts, short[] clusters) {
    if (counts.length != vocabulary.size() || clusters.length != counts.length * LEVELS) {
      throw new IllegalArgumentException("words, counts and clusters differ in number");
    }
    this.vocabulary = vocabulary;
    this.counts = counts;
    this.clusters = clusters;
    this.tokens = Arrays.stream(counts).sum();
  }

  /** The id of a word, or -1. */
  public int id(Word word) {
    return vocabulary.id(WordKey.of(word));
  }

  /** The id of a lemma, or -1. */
  public int id(String lemma) {
    return vocabulary.id(WordKey.of(lemma));
  }

  /** The keys by id. */
  public WordNumbers vocabulary() {
    return vocabulary;
  }

  /** The number of words. */
  public int size() {
    return counts.length;
  }

  /** How often a word occurred; 0 for an unknown one. */
  public long count(int word) {
    return word < 0 ? 0 : counts[word];
  }

  /** A word's share of all tokens. */
  public double probability(int word) {
    return word < 0 ? 0 : (double) counts[word] / tokens;
  }

  /** A word's cluster at a level from 0 (coarse) to 2 (fine); -1 for an unknown word. */
  public int cluster(int word, int level) {
    return word < 0 ? -1 : clusters[word * LEVELS + level];
  }

  /** Tells apart the lexicons of different runs, whose ids do not mix. */
  int fingerprint() {
    return 31 * Arrays.hashCode(counts) + Arrays.hashCode(clusters);
  }

  void write(ModelOutput out) throws IOException {
    out.writeStrings(vocabulary.keys());
    out.writeLongs(counts);
    out.writeShorts(clusters);
  }

  static CorpusWords read(ModelInput in) throws IOException {
    return new CorpusWords(new WordNumbers(in.readStrings()), in.readLongs(), in.readShorts());
  }
}
