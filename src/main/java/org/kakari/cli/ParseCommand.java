package org.kakari.cli;

import java.nio.file.Path;
import org.kakari.pipeline.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kakari parse}. */
@Command(name = "parse", description = "Parse text, or parse annotated sentences anew.")
final class ParseCommand implements Runnable {
  private static final int PROFILE_RESULTS = 1000;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      converter = OutputFormat.Named.class,
      description =
          "tree (default), knp, juman, cabocha, conllu, jsonl, html, xmi, derivation, mrs, eds,"
              + " fstructure, xle, preds or tsdb.")
  private OutputFormat to = OutputFormat.TREE;

  @Mixin private ParseOptions options;

  private final Console console;

  ParseCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Path profile = to == OutputFormat.TSDB ? options.output() : null;
    if (to == OutputFormat.TSDB && profile == null) {
      throw options.usage("--to tsdb needs -o DIR");
    }
    Sources sources = options.sources(console);
    Pipeline pipeline = options.pipeline(nbest(), to.isDeep());
    ParseJob job = new ParseJob(sources, pipeline, options.threads(), to);
    if (profile != null) {
      job.writeProfile(profile);
    } else {
      options.write(console, job::write);
    }
  }

  /** Tools that compare profiles expect all the readings in them. */
  private int nbest() {
    String grammar = options.grammar();
    boolean profiling = to == OutputFormat.TSDB && grammar != null && grammar.endsWith(".tdl");
    return options.nbest(profiling ? PROFILE_RESULTS : 1);
  }
}
