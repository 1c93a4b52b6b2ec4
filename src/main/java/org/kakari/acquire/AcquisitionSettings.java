package org.kakari.acquire;

import java.io.Serializable;
import org.kakari.analysis.KakariException;

/**
 * What, besides the text and the parser, decides the result of acquisition.
 *
 * @param minWordCount rarer words are unknown
 * @param maxWords the most words that are known, the most frequent first
 * @param minPairCount rarer pairs are dropped from a finished table or frame
 * @param minEventCount rarer events are dropped before tables and frames are formed
 * @param vectors how vectors are trained
 * @param seed the seed of every random choice
 */
public record AcquisitionSettings(
    int minWordCount,
    int maxWords,
    int minPairCount,
    int minEventCount,
    Embedding vectors,
    long seed)
    implements Serializable {

  /** The settings of the shipped knowledge, which suit a few million sentences. */
  public static final AcquisitionSettings DEFAULT =
      new AcquisitionSettings(4, 500_000, 2, 1, new Embedding(64, 3, 100_000_000, 50_000), 1);

  /** Refuses, before any work, vectors that would not fit into one array. */
  public AcquisitionSettings {
    if ((long) maxWords * vectors.dimension() * Float.BYTES >= Integer.MAX_VALUE) {
      throw new KakariException("the vectors would pass 2 GB; lower --max-words or --dimension");
    }
  }

  /**
   * The settings of skip-gram.
   *
   * @param dimension the length of a vector
   * @param epochs passes over the text
   * @param sentences a larger corpus is sampled down to about so many sentences
   * @param kept only so many words keep their vectors; all get clusters
   */
  public record Embedding(int dimension, int epochs, int sentences, int kept)
      implements Serializable {}
}
