package org.kakari.train;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kakari.japanese.Folding;
import org.kakari.knowledge.CorpusWords;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.Vectors;
import org.kakari.knowledge.WordKey;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.Keys;

/** The copies of lexical knowledge that models keep, so that they outlive a new acquisition. */
final class WordKnowledge {
  /** The commonest lemmas get a row in the networks, whether the treebank has them or not. */
  private static final int EMBEDDED_LEMMAS = 25_000;

  private WordKnowledge() {}

  /** Every word's clusters. */
  static Clusters clusters(Knowledge knowledge) {
    CorpusWords lexicon = knowledge.lexicon();
    Map<String, Integer> packed = new HashMap<>();
    for (int word = 0; word < lexicon.size(); word++) {
      String key = lexicon.vocabulary().key(word);
      packed.put(
          key.equals(WordKey.NUMERAL) ? WordKeys.NUMBER : key,
          Clusters.pack(
              lexicon.cluster(word, 0),
              lexicon.cluster(word, 1),
              lexicon.cluster(word, 2),
              lexicon.count(word)));
    }
    return Clusters.of(packed);
  }

  /** The vectors that the networks start from, by {@link WordKeys#lemma}. */
  static Map<Long, float[]> vectors(Knowledge knowledge) {
    return vectors(knowledge, EMBEDDED_LEMMAS);
  }

  /** The vectors of so many of the commonest lemmas. */
  static Map<Long, float[]> vectors(Knowledge knowledge, int lemmas) {
    Vectors vectors = knowledge.vectors();
    Map<Long, float[]> byLemma = new LinkedHashMap<>();
    for (int word = 0; word < lemmas; word++) {
      if (vectors.has(word)) {
        byLemma.put(Keys.of(Folding.fold(vectors.vocabulary().key(word))), vectors.unit(word));
      }
    }
    return byLemma;
  }
}
