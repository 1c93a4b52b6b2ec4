package org.kakari.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Keep;
import org.kakari.format.AnalysisReader;
import org.kakari.format.CabochaReader;
import org.kakari.format.ConlluReader;
import org.kakari.format.DocumentIds;
import org.kakari.format.JumanppLatticeReader;
import org.kakari.format.JumanppLatticeReader.Candidates;
import org.kakari.format.KnpReader;
import org.kakari.format.table.Columns;
import org.kakari.format.table.TableFormat;
import org.kakari.format.table.TableRow;
import org.kakari.format.table.TableRows;
import org.kakari.format.tsdb.Profile;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.InputSentence;
import org.kakari.io.text.IoErrors;
import org.kakari.io.text.ProtectedWords;
import org.kakari.io.text.SentenceReader;
import org.kakari.io.text.SentenceSplitter;
import org.kakari.io.text.TextInput;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.uima.internal.XmiCodec;

/** The inputs of one {@code parse} run, read as one stream of sentences. */
final class Sources {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final InputFormat format;
  private final Columns columns;
  private final ProtectedWords words;
  private final boolean joinLines;
  private final Keep keep;
  private final @Nullable Charset encoding;
  private final InputStream standardInput;
  private final List<Path> files = new ArrayList<>();

  /** Finds every file at once, so that a missing one is reported before any work is done. */
  Sources(
      List<Path> paths,
      InputFormat format,
      Columns columns,
      ProtectedWords words,
      boolean joinLines,
      Keep keep,
      @Nullable Charset encoding,
      InputStream standardInput) {
    this.format = format;
    this.columns = columns;
    this.words = words;
    this.joinLines = joinLines;
    this.keep = keep;
    this.encoding = encoding;
    this.standardInput = standardInput;
    for (Path path : paths.isEmpty() ? List.of(STANDARD_INPUT) : paths) {
      boolean whole = path.equals(STANDARD_INPUT) || format == InputFormat.TSDB;
      files.addAll(whole ? List.of(path) : InputFiles.under(path, format.extension()));
    }
  }

  /**
   * Hands on every sentence.
   *
   * @param numbered whether sentences without an identifier get one
   * @param beforeWaiting runs whenever the input has nothing more for now, with a test of whether
   *     that is still so
   */
  void forEach(
      boolean numbered,
      Consumer<BooleanSupplier> beforeWaiting,
      Consumer<PendingSentence> consumer) {
    Set<String> prefixes = new HashSet<>();
    for (Path file : files) {
      OpenFile open =
          new OpenFile(files.size() == 1 ? "" : prefix(file, prefixes), numbered, consumer);
      if (format == InputFormat.TSDB) {
        open.readProfile(file);
        continue;
      }
      boolean piped = file.equals(STANDARD_INPUT);
      String name = piped ? "standard input" : file.toString();
      try (InputStream bytes = piped ? standardInput : InputFiles.open(file)) {
        boolean mayWait = piped || !file.toFile().isFile();
        open.read(mayWait ? new WatchedInput(bytes, beforeWaiting) : bytes, name);
      } catch (IOException e) {
        throw IoErrors.at(name, e);
      }
    }
  }

  /** A file's own name where KNP's readers would accept it in an identifier, or else its place. */
  private static String prefix(Path file, Set<String> taken) {
    String name = String.valueOf(file.getFileName()).split("\\.", 2)[0];
    if (!name.matches("\\w[\\w-]*")) {
      name = "doc" + (taken.size() + 1);
    }
    while (!taken.add(name)) {
      name += "_" + taken.size();
    }
    return name + "-";
  }

  /** Reads one file. */
  private final class OpenFile {
    private final String prefix;
    private final boolean numbered;
    private final Consumer<PendingSentence> consumer;
    private long count;
    private long offset;
    private @Nullable Analysis previous;

    OpenFile(String prefix, boolean numbered, Consumer<PendingSentence> consumer) {
      this.prefix = prefix;
      this.numbered = numbered;
      this.consumer = consumer;
    }

    void readProfile(Path profile) {
      for (Profile.Item item : Profile.open(profile).items()) {
        add(item.id(), Input.line(item.text()), null, item.fields(), null, true);
      }
    }

    void read(InputStream bytes, String name) throws IOException {
      if (format == InputFormat.XMI) {
        XmiCodec.read(bytes, name).forEach(sentence -> addAnnotated(sentence, name, false));
        return;
      }
      TextInput input = TextInput.open(bytes, name, encoding);
      switch (format) {
        case TEXT -> readRaw(SentenceReader.ofText(input, words, joinLines), Input::of);
        case LINES -> readRaw(SentenceReader.ofLines(input), Input::line);
        case CSV, TSV, JSONL -> readTable(TableFormat.valueOf(format.name()).open(input, columns));
        case JUMANPP_LATTICE -> readLattices(input);
        case CABOCHA -> readAnnotated(new CabochaReader(input), input);
        case CONLLU -> readAnnotated(new ConlluReader(input), input);
        default -> readAnnotated(new KnpReader(input), input);
      }
    }

    private void readRaw(SentenceReader reader, Function<String, Input> asInput) {
      for (InputSentence next = reader.read(); next != null; next = reader.read()) {
        offset = next.begin();
        add("", asInput.apply(next.text()), null, Map.of(), null, reader.opensDocument());
      }
    }

    /** The second sentence of the third row is 3-2, so that KNP's readers see rows as documents. */
    private void readTable(TableRows rows) {
      for (TableRow row = rows.read(); row != null; row = rows.read()) {
        int number = 0;
        for (InputSentence sentence :
            row.sentences(text -> SentenceSplitter.split(text, words, joinLines))) {
          number++;
          consumer.accept(
              new PendingSentence(
                  prefix + row.number() + "-" + number,
                  sentence.begin(),
                  Input.of(sentence.text()),
                  null,
                  Map.of(),
                  row.idOrNumber(prefix),
                  number == 1));
        }
      }
    }

    private void readLattices(TextInput input) {
      JumanppLatticeReader reader = new JumanppLatticeReader(input);
      for (Candidates next = reader.read(); next != null; next = reader.read()) {
        Lattice lattice = keep == Keep.TEXT ? next.lattice() : null;
        add(
            next.best().id(),
            Input.of(next.best(), keep),
            lattice,
            Map.of(),
            null,
            opensDocument(next.best()));
      }
    }

    private void readAnnotated(AnalysisReader reader, TextInput input) {
      for (Analysis next = reader.read(); next != null; next = reader.read()) {
        addAnnotated(next, input.name() + ":" + input.lineNumber(), reader.opensDocument());
      }
    }

    private void addAnnotated(Analysis sentence, String place, boolean marked) {
      if (keep == Keep.CHUNKS && sentence.bunsetsu().isEmpty() && !sentence.words().isEmpty()) {
        throw new KakariException(
            place + ": the sentence has no bunsetsu to keep; use --keep words");
      }
      boolean opens = opensDocument(sentence) || marked;
      add(sentence.id(), Input.of(sentence, keep), null, Map.of(), sentence.source(), opens);
    }

    private boolean opensDocument(Analysis annotated) {
      boolean opens = previous == null || !DocumentIds.continues(previous, annotated);
      previous = annotated;
      return opens;
    }

    /** Sentences of an annotated file are placed as if each were a line of text. */
    private void add(
        String id,
        Input input,
        @Nullable Lattice lattice,
        Map<String, String> fields,
        @Nullable String source,
        boolean opensDocument) {
      count++;
      String name = id.isEmpty() && numbered ? prefix + count : id;
      consumer.accept(
          new PendingSentence(name, offset, input, lattice, fields, source, opensDocument));
      offset += input.text().codePointCount(0, input.text().length()) + 1;
    }
  }
}
