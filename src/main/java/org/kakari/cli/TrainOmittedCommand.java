package org.kakari.cli;

import java.nio.file.Path;
import java.util.List;
import org.kakari.analysis.Document;
import org.kakari.format.Treebank;
import org.kakari.io.text.InputFiles;
import org.kakari.project.omitted.FillerModel;
import org.kakari.train.OmittedTraining;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code kakari train omitted}. */
@Command(name = "omitted", description = "Train the model of omitted arguments.")
final class TrainOmittedCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private DataOption data;

  @Option(
      names = "--labelled",
      paramLabel = "PATH",
      description = "Also learn from KNP files that kakari parse --accurate --omitted wrote.")
  private List<Path> labelled = List.of();

  @Option(
      names = "--labelled-weight",
      paramLabel = "W",
      description = "How much their slots count beside a treebank's (default: ${DEFAULT-VALUE}).")
  private double weight = 0.3;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the model (default: ${DEFAULT-VALUE}).")
  private Path output = Path.of("models", FillerModel.NAME);

  @Override
  public void run() {
    if (!(weight > 0 && weight <= 1)) {
      throw new ParameterException(
          command.commandLine(), "--labelled-weight must be above 0 and at most 1, not " + weight);
    }
    List<Path> files =
        labelled.stream().flatMap(path -> InputFiles.under(path, ".knp").stream()).toList();
    List<Document> heldOut = Treebank.documents(data.directory(), Treebank.Split.DEV);
    OmittedTraining training = new OmittedTraining(command.commandLine().getErr()::println);
    files.forEach(file -> training.addLabelled(file, weight));
    training.addTreebank(Treebank.documents(data.directory(), Treebank.Split.TRAIN));
    training.train(heldOut).write(output);
  }
}
