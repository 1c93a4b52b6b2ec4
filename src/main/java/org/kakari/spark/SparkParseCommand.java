package org.kakari.spark;

import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.kakari.acquire.Block;
import org.kakari.acquire.ParserOptions;
import org.kakari.analysis.KakariException;
import org.kakari.format.table.Columns;
import org.kakari.format.table.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code parse} on Spark. */
@Command(name = "parse", description = "Parse text or tables into Parquet or JSON lines.")
final class SparkParseCommand implements Runnable {
  private enum Source {
    TEXT,
    LINES,
    CSV,
    TSV,
    JSONL,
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

  @Option(
      names = "--from",
      paramLabel = "F",
      description = "text (default), lines, csv, tsv, jsonl or parquet.")
  private Source from = Source.TEXT;

  @Option(names = "--to", paramLabel = "F", description = "parquet (default) or jsonl.")
  private BulkParser.Format to = BulkParser.Format.PARQUET;

  @Option(
      names = "--text-column",
      paramLabel = "NAME",
      description = "The column of a table to parse (default: text).")
  private @Nullable String textColumn;

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description =
          "The column that names a row (default: id, except in Parquet; else its file and place).")
  private @Nullable String idColumn;

  @Option(names = "--join-lines", description = "Join hard-wrapped lines, as kakari parse does.")
  private boolean joinLines;

  @Option(names = "--entities", description = "Find named entities, of the eight IREX types.")
  private boolean entities;

  @Option(names = "--omitted", description = "Find omitted arguments, as kakari parse does.")
  private boolean omitted;

  @Mixin private ParserOptions parser;

  @Override
  public void run() {
    if (joinLines && from == Source.LINES) {
      throw new ParameterException(
          command.commandLine(), "--join-lines needs running text or a table, not --from lines");
    }
    Corpus corpus = input.open("parse");
    if (corpus.storage().exists(output)) {
      throw new KakariException(output + ": exists already; name a new directory");
    }
    BulkParser.run(
        corpus.spark(),
        blocks(corpus),
        parser.parser(entities, omitted),
        to,
        output,
        command.commandLine().getErr()::println);
  }

  private JavaRDD<Block> blocks(Corpus corpus) {
    if (from == Source.PARQUET) {
      return corpus.rows(Objects.requireNonNullElse(textColumn, "text"), idColumn, joinLines);
    }
    return from == Source.TEXT || from == Source.LINES
        ? corpus.blocks(input.encoding(), from == Source.LINES, joinLines)
        : corpus.blocks(
            input.encoding(),
            TableFormat.valueOf(from.name()),
            new Columns(textColumn, idColumn),
            joinLines);
  }
}
