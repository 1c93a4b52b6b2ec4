package org.kakari.encoder;

import java.util.Arrays;
import java.util.Map;
import org.kakari.encoder.EncoderNetwork.Output;

/**
 * What the encoder makes of one lattice's text. Offsets are the sentence's. Rows are the encoder's
 * characters, among which white space and asides have no place.
 */
public final class Encoding {
  private final EncoderNetwork network;
  private final Output output;
  private final int first;

  /** By offset from the first, the number of rows before it. */
  private final int[] before;

  /** What opens at a character, in the order of the network's classes. */
  public enum Opening {
    NOTHING,
    WORD,
    PHRASE,
    BUNSETSU
  }

  Encoding(EncoderNetwork network, Output output, int first, int[] before) {
    this.network = network;
    this.output = output;
    this.first = first;
    this.before = before;
  }

  /** The number of rows before an offset. */
  public int row(int offset) {
    return before[Math.max(0, Math.min(offset - first, before.length - 1))];
  }

  /** The number of rows. */
  public int rows() {
    return output.vectors().size();
  }

  /** The log probability that a row opens this, and nothing larger. */
  public float opening(int row, Opening kind) {
    return output.boundaries().get(row, kind.ordinal());
  }

  /**
   * By row, the log probability of each entity tag. Tag 0 is outside every entity. Then each IREX
   * type has a tag for its first character, and one for the others.
   */
  public FloatRows entityTags() {
    return output.entities();
  }

  /** A vector for each span of rows, as a base phrase or else as a bunsetsu. None may be empty. */
  public FloatRows spans(long[] begins, long[] ends, boolean phrases) {
    long[] levels = new long[begins.length];
    Arrays.fill(levels, phrases ? 1 : 0);
    Map<String, long[]> lists = Map.of("begins", begins, "ends", ends, "levels", levels);
    return EncoderNetwork.get(
        network.spans().run(Map.of("vectors", output.vectors()), lists), "spans");
  }

  /** Scores pairs of spans as dependent and head, given the number of rows between each two. */
  PairScores pairs(FloatRows spans, long[] dependents, long[] heads, long[] gaps) {
    Map<String, FloatRows> found =
        network
            .arcs()
            .run(
                Map.of("spans", spans),
                Map.of("firsts", dependents, "seconds", heads, "gaps", gaps));
    return new PairScores(
        EncoderNetwork.get(found, "arcs"),
        EncoderNetwork.get(found, "labels"),
        EncoderNetwork.get(found, "down"),
        EncoderNetwork.get(found, "up"));
  }

  /**
   * A row for each pair of spans.
   *
   * @param arcs the pair's score as a dependency
   * @param labels the log probabilities of D, P, I and A
   * @param down those of each case of the dependent, as in 本を→読む
   * @param up those of each case of the head, as in 読んだ→本
   */
  record PairScores(FloatRows arcs, FloatRows labels, FloatRows down, FloatRows up) {}
}
