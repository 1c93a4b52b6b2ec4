package org.kakari.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.kakari.acquire.AcquireOptions;
import org.kakari.acquire.Acquisition;
import org.kakari.acquire.AcquisitionSettings;
import org.kakari.acquire.Block;
import org.kakari.acquire.ParserOptions;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.IoErrors;
import org.kakari.knowledge.Knowledge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code acquire} on Spark. */
@Command(name = "acquire", description = "Acquire lexical knowledge from raw text.")
final class SparkAcquireCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private CorpusOptions input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "Where to write the knowledge.")
  private String output;

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Where all executors keep finished steps (default: .work in the output).")
  private @Nullable String work;

  @Mixin private ParserOptions parser;
  @Mixin private AcquireOptions options;

  @Override
  public void run() {
    AcquisitionSettings settings = options.settings();
    Corpus corpus = input.open("acquire");
    JavaRDD<Block> blocks = corpus.blocks(input.encoding(), false, false);
    String target = corpus.prepareOutside(output);
    String workspace = corpus.prepareOutside(work == null ? target + "/.work" : work);
    SparkEngine engine = new SparkEngine(blocks, new SharedWorkspace(corpus.storage(), workspace));
    Knowledge knowledge =
        new Acquisition(engine, settings, command.commandLine().getErr()::println)
            .run(parser.parser());
    try {
      upload(knowledge, corpus.storage(), target);
    } catch (IOException e) {
      throw IoErrors.at("the driver's temporary directory", e);
    }
  }

  private static void upload(Knowledge knowledge, Storage storage, String target)
      throws IOException {
    Path local = Files.createTempDirectory("kakari");
    knowledge.write(local);
    for (Path file : InputFiles.under(local, ".bin")) {
      storage.write(target + "/" + file.getFileName(), Files.readAllBytes(file), true);
      Files.delete(file);
    }
    Files.delete(local);
  }
}
