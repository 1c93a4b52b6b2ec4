package org.kakari.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Keep;
import org.kakari.analysis.UserWord;
import org.kakari.format.UserDictionary;
import org.kakari.format.table.Columns;
import org.kakari.format.table.TableFormat;
import org.kakari.io.Lazy;
import org.kakari.io.text.ProtectedWords;
import org.kakari.io.text.TextOutput;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that {@code parse} and {@code explain} share: what to read, and how to parse it. */
final class ParseOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "FILE|DIR", description = "The input (default, or -: standard input).")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      converter = InputFormat.Named.class,
      description =
          "text (default: splits sentences), lines (a line is a sentence), csv, tsv, jsonl, knp,"
              + " juman, jumanpp-lattice, cabocha, conllu, tsdb or xmi.")
  private @Nullable InputFormat named;

  @Option(
      names = "--text-column",
      paramLabel = "NAME",
      description = "The column of a table to parse (default: text).")
  private @Nullable String textColumn;

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description = "The column that names a table's rows (default: id, or else their numbers).")
  private @Nullable String idColumn;

  @Option(
      names = "--join-lines",
      description = "Join hard-wrapped lines. Paragraphs, headings and list items stay apart.")
  private boolean joinLines;

  @Option(
      names = "--keep",
      paramLabel = "LAYER",
      converter = KeepName.class,
      description = "words or chunks: take these from an annotated input, and predict the rest.")
  private Keep keep = Keep.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "Write this file, or this tsdb profile, in place of standard output.")
  private @Nullable Path output;

  @Option(
      names = "--grammar",
      paramLabel = "G",
      description = "hpsg, phrase, treebank, lfg, or the path of a .tdl or .lfg grammar.")
  private @Nullable String grammar;

  @Option(
      names = "--model",
      paramLabel = "M",
      description = "One of the grammar's models, by name or path.")
  private @Nullable String model;

  @Option(names = "--fast", description = "Give up a little accuracy for speed.")
  private boolean fast;

  @Option(names = "--accurate", description = "Run the encoder: much slower, and more accurate.")
  private boolean accurate;

  @Option(names = "--entities", description = "Find named entities, of the eight IREX types.")
  private boolean entities;

  @Option(
      names = "--omitted",
      description = "Also find the unspoken ガ, ヲ and ニ arguments, up to 3 sentences back.")
  private boolean omitted;

  @Option(
      names = "--nbest",
      paramLabel = "N",
      converter = Count.class,
      description =
          "Keep up to N parses of each sentence (default: 1, or 1000 from a DELPH-IN grammar to tsdb).")
  private @Nullable Integer nbest;

  @Option(
      names = "--user-dict",
      paramLabel = "FILE",
      description =
          "Extra words: CSV of surface,reading,pos,subpos, or a dictionary of MeCab, Sudachi,"
              + " kuromoji, JUMAN or an input method.")
  private List<Path> dictionaries = new ArrayList<>();

  private final Lazy<List<UserWord>> userWords =
      new Lazy<>(
          () ->
              dictionaries.stream()
                  .flatMap(file -> UserDictionary.read(file, null).stream())
                  .toList());

  @Mixin private EncodingOption encoding;
  @Mixin private ThreadsOption threads;

  /** Checks the options of the input, and finds its files. */
  Sources sources(Console console) {
    InputFormat from = format();
    String source = "--from " + ConstantName.nameOf(from);
    if (keep != Keep.TEXT && !from.hasWords()) {
      throw usage("--keep needs an annotated input, such as --from knp, not " + source);
    }
    if (keep == Keep.CHUNKS && !from.hasChunks()) {
      throw usage(source + " has no chunks to keep; use --keep words");
    }
    if (from == InputFormat.TSDB && paths.isEmpty()) {
      throw usage("--from tsdb needs a profile's directory");
    }
    if (joinLines && from != InputFormat.TEXT && !from.isTable()) {
      throw usage("--join-lines needs running text or a table, not " + source);
    }
    Columns columns = new Columns(textColumn, idColumn);
    ProtectedWords words = ProtectedWords.ofUser(userWords.get());
    return new Sources(
        paths, from, columns, words, joinLines, keep, encoding.charset(), console.in());
  }

  /** To name a column is to say that the input is a table, and its extension says which kind. */
  private InputFormat format() {
    if (textColumn == null && idColumn == null) {
      return Objects.requireNonNullElse(named, InputFormat.TEXT);
    }
    if (named != null && named.isTable()) {
      return named;
    }
    List<@Nullable TableFormat> kinds =
        paths.stream().map(path -> TableFormat.ofFile(path.toString())).distinct().toList();
    TableFormat kind = named == null && kinds.size() == 1 ? kinds.get(0) : null;
    if (kind == null) {
      throw usage("--text-column and --id-column need --from csv, tsv or jsonl");
    }
    return InputFormat.valueOf(kind.name());
  }

  /** Loads the stages that the options name. */
  Pipeline pipeline(int parses, boolean deep) {
    List<UserWord> words = userWords.get();
    return new Pipeline(
            new Settings(
                grammar, model, Effort.of(fast, accurate), parses, deep, words, entities, omitted))
        .load();
  }

  int nbest(int usual) {
    return Objects.requireNonNullElse(nbest, usual);
  }

  int threads() {
    return threads.count();
  }

  @Nullable Path output() {
    return output;
  }

  @Nullable String grammar() {
    return grammar;
  }

  ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  /** Writes to the output file, or else to standard output. */
  void write(Console console, TextOutput.Content<OutputStream> content) {
    if (output != null && !output.toString().equals("-")) {
      TextOutput.writeBytes(output, content);
      return;
    }
    try {
      content.writeTo(console.out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static final class KeepName extends ConstantName<Keep> {
    KeepName() {
      super(new Keep[] {Keep.WORDS, Keep.CHUNKS});
    }
  }
}
