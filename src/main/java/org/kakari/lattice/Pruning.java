package org.kakari.lattice;

/**
 * How narrow a lattice is.
 *
 * @param margin the log odds beyond which characters alone settle a word boundary, either way
 * @param beam how far below the best word that ends at a position, in log units, another may be;
 *     and how far below the best entry of its surface an unfamiliar one may score
 * @param wordFloor the least marginal of a link under the word model
 * @param certainty the log odds beyond which the coarse link model alone settles a chunk boundary
 * @param doubt the log odds below which the network is asked about one
 * @param linkFloor the least marginal of a link under the link model
 */
public record Pruning(
    double margin,
    double beam,
    double wordFloor,
    double certainty,
    double doubt,
    double linkFloor) {
  /** Keeps nearly every right word. */
  public static final Pruning DEFAULT = new Pruning(5, 5, 0.02, 5, 4, 0.04);

  /** Leaves more words for the encoder to choose from, as time matters little beside its own. */
  public static final Pruning ACCURATE =
      new Pruning(7, 7, 0.002, Double.POSITIVE_INFINITY, 4, 0.04);

  /** Keeps one path, after the link model has chosen among the closest rivals. */
  public static final Pruning FAST = new Pruning(3.5, 3, 0.2, 3.5, 1.5, 1);

  /** Wider, so that the models have more wrong answers to learn from. */
  static final Pruning TRAINING = new Pruning(6, 7, 0.003, Double.POSITIVE_INFINITY, 0, 0.02);
}
