package org.kakari.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.acquire.AcquireOptions;
import org.kakari.acquire.Acquisition;
import org.kakari.acquire.AcquisitionSettings;
import org.kakari.acquire.LocalEngine;
import org.kakari.acquire.ParserOptions;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.IoErrors;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.Vectors;
import org.kakari.knowledge.Word2vecFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kakari acquire}. */
@Command(
    name = "acquire",
    description = {
      "Acquire case frames, co-occurrence counts, word vectors and clusters from raw text.",
      "After a kill, the same command takes up where it stopped."
    })
final class AcquireCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(arity = "1..*", paramLabel = "FILE|DIR", description = "Text: plain, gz or xz.")
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "Where to write the knowledge.")
  private Path output;

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Where to keep finished steps (default: .work in the output directory).")
  private @Nullable Path work;

  @Option(
      names = "--vectors",
      paramLabel = "FILE",
      description =
          "Store the vectors of this word2vec file; trained ones then only form clusters.")
  private @Nullable Path vectors;

  @Mixin private ParserOptions parser;
  @Mixin private AcquireOptions options;
  @Mixin private EncodingOption encoding;
  @Mixin private ThreadsOption threads;

  @Override
  public void run() {
    AcquisitionSettings settings = options.settings();
    Path workspace = work == null ? output.resolve(".work") : work;
    List<Path> files = inputs.stream().flatMap(p -> InputFiles.under(p, ".txt").stream()).toList();
    Vectors own = vectors == null ? null : Word2vecFile.read(vectors);
    prepare(output);
    prepare(workspace);
    LocalEngine engine = new LocalEngine(files, encoding.charset(), workspace, threads.count());
    Knowledge knowledge =
        new Acquisition(engine, settings, command.commandLine().getErr()::println)
            .run(parser.parser());
    (own == null ? knowledge : knowledge.withVectors(own)).write(output);
  }

  /** Fails now rather than after hours of work. */
  private void prepare(Path directory) {
    for (Path input : inputs) {
      if (directory.toAbsolutePath().normalize().startsWith(input.toAbsolutePath().normalize())) {
        throw new KakariException(
            directory + ": lies in the input " + input + ", where a rerun would read it as text");
      }
    }
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new KakariException(directory + ": is a file, not a directory");
    }
    try {
      Files.createDirectories(directory.toAbsolutePath());
    } catch (IOException e) {
      throw IoErrors.at(directory, e);
    }
    if (!Files.isWritable(directory)) {
      throw new KakariException(directory + ": permission denied");
    }
  }
}
