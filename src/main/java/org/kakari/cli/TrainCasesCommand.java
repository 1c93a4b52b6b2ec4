package org.kakari.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.format.Treebank;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.project.cases.CaseAnalyzer;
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
  private Path output = Path.of("models", CaseAnalyzer.NAME);

  @Option(
      names = "--drills",
      paramLabel = "FILE",
      description = "Also train on a KNP file, such as `train drills` writes; may be repeated.")
  private List<Path> drills = List.of();

  @Override
  public void run() {
    List<Analysis> treebank = new ArrayList<>();
    drills.forEach(file -> treebank.addAll(Treebank.read(file)));
    treebank.addAll(0, Treebank.both(data.directory(), Treebank.Split.TRAIN));
    if (treebank.stream().allMatch(sentence -> sentence.predicates().isEmpty())) {
      throw new KakariException("the treebank has no sentence with <rel> tags");
    }
    CaseTrainer.train(
            treebank,
            Knowledge.from(ModelBundle.shipped()),
            command.commandLine().getErr()::println)
        .write(output);
  }
}
