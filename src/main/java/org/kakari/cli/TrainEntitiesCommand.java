package org.kakari.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.project.entities.EntityModel;
import org.kakari.train.EntityTraining;
import org.kakari.train.Lessons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code kakari train entities}. */
@Command(name = "entities", description = "Train the model of named entities.")
final class TrainEntitiesCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private TrainingSet sentences;

  @Option(
      names = "--labelled",
      paramLabel = "PATH",
      description =
          "Also learn from a KNP file, or a directory of them, that parse --accurate --entities wrote.")
  private List<Path> labelled = new ArrayList<>();

  @Option(
      names = "--labelled-weight",
      paramLabel = "W",
      description =
          "What such a sentence counts, where the treebank's count 1 (default: ${DEFAULT-VALUE}).")
  private double weight = 0.3;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the model (default: ${DEFAULT-VALUE}).")
  private Path output = Path.of("models", EntityModel.NAME);

  @Override
  public void run() {
    if (!(weight > 0 && weight <= 1)) {
      throw new ParameterException(
          command.commandLine(), "--labelled-weight must be above 0 and at most 1, not " + weight);
    }
    List<Analysis> treebank = withEntities("the treebank", sentences.read());
    EntityTraining.train(
            treebank,
            labelled.stream()
                .flatMap(path -> withEntities(path.toString(), Lessons.read(path)).stream()),
            weight,
            command.commandLine().getErr()::println)
        .write(output);
  }

  /** Text that was parsed without {@code --entities} would teach that nothing is a name. */
  private static List<Analysis> withEntities(String name, List<Analysis> read) {
    if (read.stream().allMatch(sentence -> sentence.entities().isEmpty())) {
      throw new KakariException(name + " has no sentence with <NE:...> tags");
    }
    return read;
  }
}
