package org.kakari.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.format.Treebank;
import org.kakari.io.ModelBundle;
import org.kakari.train.Lessons;
import org.kakari.train.Student;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kakari train student}. */
@Command(
    name = "student",
    description = "Teach the default's models the parses that train lessons wrote.")
final class TrainStudentCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private DataOption data;

  @Parameters(
      paramLabel = "LESSONS",
      arity = "1..*",
      description = "KNP files, or directories of them.")
  private List<Path> lessons = List.of();

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "The model directory to go on from (default: the shipped models).")
  private @Nullable Path model;

  @Option(
      names = "--drills",
      paramLabel = "FILE",
      description = "Also learn from a KNP file that train drills wrote; may be repeated.")
  private List<Path> drills = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The model directory to write.")
  private Path output;

  @Override
  public void run() {
    ModelBundle start = model == null ? ModelBundle.shipped() : ModelBundle.at(model);
    if (start.file() != null) {
      throw new KakariException(model + ": no such directory");
    }
    Student student =
        new Student(
            start,
            Treebank.both(data.directory(), Treebank.Split.TRAIN),
            drills.stream().flatMap(file -> Treebank.read(file).stream()).toList(),
            command.commandLine().getErr()::println);
    lessons.forEach(path -> Lessons.read(path, student::add));
    student.train(output);
  }
}
