package org.kakari.cli;

import java.nio.file.Path;
import org.kakari.train.drill.Drills;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code kakari train drills}. */
@Command(
    name = "drills",
    description = "Generate model-labelled textbook sentences to train on, in KNP format.")
final class TrainDrillsCommand implements Runnable {
  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many sentences to write (default: ${DEFAULT-VALUE}).")
  private int count = 12_000;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the random choices (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write them (default: ${DEFAULT-VALUE}).")
  private Path output = Path.of("drills.knp");

  @Override
  public void run() {
    Drills.write(count, seed, output);
  }
}
