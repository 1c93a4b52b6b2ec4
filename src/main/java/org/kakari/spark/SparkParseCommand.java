package org.kakari.spark;

import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.kakari.acquire.CorpusSentence;
import org.kakari.acquire.ParserOptions;
import org.kakari.analysis.KakariException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code parse} on Spark. */
@Command(name = "parse", description = "Parse text or Parquet into Parquet or JSON lines.")
final class SparkParseCommand implements Runnable {
  private enum Source {
    TEXT,
    LINES,
    PARQUET
  }

  @Spec private CommandSpec command;
  @Mixin private CorpusOptions input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The directory to make.")
  private String output;

  @Option(names = "--from", paramLabel = "F", description = "text (default), lines or parquet.")
  private Source from = Source.TEXT;

  @Option(names = "--to", paramLabel = "F", description = "parquet (default) or jsonl.")
  private BulkParser.Format to = BulkParser.Format.PARQUET;

  @Option(
      names = "--text-column",
      paramLabel = "NAME",
      description = "The Parquet column to parse (default: ${DEFAULT-VALUE}).")
  private String textColumn = "text";

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description = "The Parquet column that names a row (default: its file and index).")
  private @Nullable String idColumn;

  @Mixin private ParserOptions parser;

  @Override
  public void run() {
    Corpus corpus = input.open("parse");
    if (corpus.storage().exists(output)) {
      throw new KakariException(output + ": exists already; name a new directory");
    }
    JavaRDD<CorpusSentence> items =
        from == Source.PARQUET
            ? corpus.rows(textColumn, idColumn)
            : corpus
                .blocks(input.encoding(), from == Source.LINES)
                .flatMap(block -> block.items().iterator());
    BulkParser.run(
        corpus.spark(),
        items,
        parser.parser(),
        to,
        output,
        command.commandLine().getErr()::println);
  }
}
