package org.kakari.cli;

import java.nio.file.Path;
import org.kakari.format.Treebank;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.project.cases.CaseTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kakari train cases}. */
@Command(name = "cases", description = "Train the model of predicate-argument structure.")
final class TrainCasesCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private DataOption data;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the model (default: ${DEFAULT-VALUE}).")
  private Path output = Path.of("models", "cases.bin");

  @Override
  public void run() {
    CaseTrainer.train(
            Treebank.both(data.directory(), Treebank.Split.TRAIN),
            Knowledge.from(ModelBundle.shipped()),
            command.commandLine().getErr()::println)
        .write(output);
  }
}
