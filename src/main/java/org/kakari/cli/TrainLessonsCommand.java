package org.kakari.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.IoErrors;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.train.Lessons;
import org.kakari.train.RawSample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kakari train lessons}. */
@Command(
    name = "lessons",
    description = "Parse a sample of raw text with the encoder, for train student.")
final class TrainLessonsCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "RAW",
      arity = "1..*",
      description = "Text files, or directories of them.")
  private List<Path> raw = List.of();

  @Option(
      names = "--sentences",
      paramLabel = "N",
      converter = Count.class,
      description =
          "How many to look at; the encoder parses those that the default doubts (default: ${DEFAULT-VALUE}).")
  private int count = 160_000;

  @Option(names = "--model", paramLabel = "DIR", description = "The teacher's model directory.")
  private @Nullable String model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "Where to write the parses. A stopped run goes on there.")
  private Path output;

  @Override
  public void run() {
    Pipeline teacher =
        new Pipeline(
                new Settings(
                    null, model, Effort.ACCURATE, Lessons.PARSES, false, List.of(), true, true))
            .load();
    try {
      Files.createDirectories(output);
    } catch (IOException e) {
      throw IoErrors.at(output.toString(), e);
    }
    Lessons.write(
        teacher, RawSample.forLessons(raw, count), output, command.commandLine().getErr()::println);
  }
}
