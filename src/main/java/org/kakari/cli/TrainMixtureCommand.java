package org.kakari.cli;

import java.nio.file.Path;
import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.encoder.Encoder;
import org.kakari.encoder.Mixture;
import org.kakari.format.Treebank;
import org.kakari.io.Location;
import org.kakari.train.MixtureTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kakari train mixture}. */
@Command(name = "mixture", description = "Learn on the dev splits how much say the encoder gets.")
final class TrainMixtureCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private DataOption data;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "The model directory that holds " + Encoder.NAME + " (default: ${DEFAULT-VALUE}).")
  private Path output = Path.of("models");

  @Override
  public void run() {
    List<Analysis> heldOut =
        Treebank.documents(data.directory(), Treebank.Split.DEV).stream()
            .flatMap(document -> document.sentences().stream())
            .toList();
    if (heldOut.isEmpty()) {
      throw new KakariException(data.directory() + ": the dev splits have no sentences");
    }
    Encoder encoder = Encoder.read(Location.of(output.resolve(Encoder.NAME)));
    MixtureTrainer.train(encoder, heldOut, command.commandLine().getErr()::println)
        .write(output.resolve(Mixture.NAME));
  }
}
