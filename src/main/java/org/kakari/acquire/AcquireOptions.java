package org.kakari.acquire;

import picocli.CommandLine.Option;

/** The options that {@code acquire} has both on one machine and on Spark. */
public final class AcquireOptions {
  private static final int MAX_WORDS = 2_000_000;
  private static final int MAX_DIMENSION = 1_000;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      converter = Positive.class,
      description = "Drop rarer words and predicates (default: ${DEFAULT-VALUE}).")
  private int minWordCount = AcquisitionSettings.DEFAULT.minWordCount();

  @Option(
      names = "--max-words",
      paramLabel = "N",
      converter = Words.class,
      description = "Keep only the most frequent words (default: ${DEFAULT-VALUE}).")
  private int maxWords = AcquisitionSettings.DEFAULT.maxWords();

  @Option(
      names = "--min-pair-count",
      paramLabel = "N",
      converter = Positive.class,
      description = "Drop rarer pairs from the result (default: ${DEFAULT-VALUE}).")
  private int minPairCount = AcquisitionSettings.DEFAULT.minPairCount();

  @Option(
      names = "--min-event-count",
      paramLabel = "N",
      converter = Positive.class,
      description = "Drop rarer pairs before clustering (default: ${DEFAULT-VALUE}).")
  private int minEventCount = AcquisitionSettings.DEFAULT.minEventCount();

  @Option(
      names = "--dimension",
      paramLabel = "N",
      converter = Dimension.class,
      description = "The length of a word vector (default: ${DEFAULT-VALUE}).")
  private int dimension = AcquisitionSettings.DEFAULT.vectors().dimension();

  @Option(
      names = "--epochs",
      paramLabel = "N",
      converter = Positive.class,
      description = "Passes of vector training (default: ${DEFAULT-VALUE}).")
  private int epochs = AcquisitionSettings.DEFAULT.vectors().epochs();

  @Option(
      names = "--vector-sentences",
      paramLabel = "N",
      converter = Positive.class,
      description = "Train vectors on a sample of this size (default: ${DEFAULT-VALUE}).")
  private int vectorSentences = AcquisitionSettings.DEFAULT.vectors().sentences();

  @Option(
      names = "--vector-words",
      paramLabel = "N",
      converter = Positive.class,
      description = "Keep the vectors of so many words (default: ${DEFAULT-VALUE}).")
  private int vectorWords = AcquisitionSettings.DEFAULT.vectors().kept();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of every random choice (default: ${DEFAULT-VALUE}).")
  private long seed = AcquisitionSettings.DEFAULT.seed();

  /** The settings asked for. */
  public AcquisitionSettings settings() {
    return new AcquisitionSettings(
        minWordCount,
        maxWords,
        minPairCount,
        minEventCount,
        new AcquisitionSettings.Embedding(dimension, epochs, vectorSentences, vectorWords),
        seed);
  }

  static final class Words extends Positive {
    Words() {
      super(MAX_WORDS);
    }
  }

  static final class Dimension extends Positive {
    Dimension() {
      super(MAX_DIMENSION);
    }
  }
}
