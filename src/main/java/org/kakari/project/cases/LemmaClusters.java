package org.kakari.project.cases;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.knowledge.CorpusWords;

/**
 * The clusters of the commonest lemmas, which tell the model that 農夫 behaves as 学生 does. The model
 * keeps its own copy, since a new acquisition numbers its clusters anew.
 */
final class LemmaClusters {
  /** Those of a model of version 1, whose features use none. */
  static final LemmaClusters NONE = new LemmaClusters(new int[0], new int[0]);

  static final int LEVELS = CorpusWords.CLUSTERS.size();

  private static final int WORDS = 40_000;
  private static final int BITS = 10;

  private final int[] lemmas;
  private final int[] clusters;
  private final Int2IntOpenHashMap byLemma;

  private LemmaClusters(int[] lemmas, int[] clusters) {
    this.lemmas = lemmas;
    this.clusters = clusters;
    byLemma = new Int2IntOpenHashMap(lemmas, clusters);
    byLemma.defaultReturnValue(-1);
  }

  static LemmaClusters of(CorpusWords words) {
    int[] lemmas = new int[Math.min(WORDS, words.size())];
    int[] clusters = new int[lemmas.length];
    for (int word = 0; word < lemmas.length; word++) {
      lemmas[word] = words.vocabulary().key(word).hashCode();
      for (int level = 0; level < LEVELS; level++) {
        clusters[word] |= words.cluster(word, level) << (BITS * level);
      }
    }
    return new LemmaClusters(lemmas, clusters);
  }

  boolean isEmpty() {
    return lemmas.length == 0;
  }

  /** The cluster of a phrase's content word, from level 0, the coarsest; or else its tag. */
  long cluster(Phrase phrase, int level) {
    int packed = byLemma.get((int) phrase.lemma);
    return packed < 0 ? phrase.tag : (packed >> (BITS * level)) & ((1 << BITS) - 1);
  }

  void write(ModelOutput out) throws IOException {
    out.writeInts(lemmas);
    out.writeInts(clusters);
  }

  static LemmaClusters read(ModelInput in) throws IOException {
    return new LemmaClusters(in.readInts(), in.readInts());
  }
}
