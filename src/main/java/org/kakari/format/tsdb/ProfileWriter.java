package org.kakari.format.tsdb;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.io.PendingFile;
import org.kakari.io.text.IoErrors;

/** Streams analyses into a profile. Nothing in the folder is replaced until {@link #finish}. */
public final class ProfileWriter implements AutoCloseable {
  private static final String OWN_FILES =
      "relations|(item|run|parse|result)(\\.gz)?|\\.\\w+\\.partial";

  private final Path folder;
  private final boolean gzip;
  private final Map<TsdbTable, Writer> tables = new EnumMap<>(TsdbTable.class);
  private final List<PendingFile> files = new ArrayList<>();
  private final Set<Long> ids = new HashSet<>();
  private long highestId;

  /** Starts a profile in a folder that is new, or holds only the tables that this class writes. */
  public ProfileWriter(Path folder, boolean gzip) {
    this.folder = folder;
    this.gzip = gzip;
    try {
      Files.createDirectories(folder);
      refuseOtherContent();
      for (TsdbTable table : TsdbTable.values()) {
        OutputStream out = open(file(table, gzip));
        tables.put(
            table,
            new OutputStreamWriter(gzip ? new GZIPOutputStream(out) : out, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      close();
      throw IoErrors.at(folder, e);
    }
  }

  private OutputStream open(Path target) throws IOException {
    PendingFile file = PendingFile.open(target);
    files.add(file);
    return file.stream();
  }

  /** New results would silently invalidate the annotations of a treebank. */
  private void refuseOtherContent() throws IOException {
    try (Stream<Path> present = Files.list(folder)) {
      for (Path file : present.sorted().toList()) {
        if (!String.valueOf(file.getFileName()).matches(OWN_FILES) && Files.size(file) > 0) {
          throw new KakariException(
              folder + ": already holds " + file.getFileName() + "; write to a new folder");
        }
      }
    }
  }

  /** Adds an item with its parse and results. */
  public void write(Analysis analysis) {
    write(analysis, Map.of());
  }

  /** Adds an analysis of an item of another profile, keeping that item's fields. */
  public void write(Analysis analysis, Map<String, String> itemFields) {
    String id = itemId(analysis.id());
    Map<String, String> item = new HashMap<>();
    item.put("i-wf", "1");
    item.put("i-length", Integer.toString(analysis.words().size()));
    item.put("i-comment", id.equals(analysis.id()) ? "" : analysis.id());
    item.put("i-origin", Objects.requireNonNullElse(analysis.source(), ""));
    item.putAll(itemFields);
    item.putAll(Map.of("i-id", id, "i-input", analysis.text()));
    append(TsdbTable.ITEM, item);
    boolean exhaustive = analysis.status() == Status.FULL || analysis.status() == Status.NONE;
    append(
        TsdbTable.PARSE,
        Map.of(
            "parse-id",
            id,
            "run-id",
            "0",
            "i-id",
            id,
            "readings",
            Long.toString(analysis.readings()),
            "error",
            exhaustive ? "" : analysis.status().name().toLowerCase(Locale.ROOT)));
    for (int rank = 0; rank < analysis.parses().size(); rank++) {
      writeResult(id, rank, analysis.parses().get(rank));
    }
  }

  private void writeResult(String id, int rank, Parse parse) {
    DeepStructure deep = parse.deep();
    if (deep != null) {
      append(
          TsdbTable.RESULT,
          Map.of(
              "parse-id", id,
              "result-id", Integer.toString(rank),
              "derivation", deep.notations().getOrDefault(Notation.DERIVATION, ""),
              "mrs", deep.notations().getOrDefault(Notation.MRS, ""),
              "flags", String.format(Locale.ROOT, "((:probability . %.6f))", parse.probability())));
    }
  }

  /** Items need distinct numbers, so any other identifier gives way to the next free number. */
  private String itemId(String wanted) {
    boolean usable = wanted.matches("\\d{1,18}") && !ids.contains(Long.valueOf(wanted));
    long id = usable ? Long.parseLong(wanted) : highestId + 1;
    ids.add(id);
    highestId = Math.max(highestId, id);
    return Long.toString(id);
  }

  private void append(TsdbTable table, Map<String, String> values) {
    try {
      Objects.requireNonNull(tables.get(table)).write(table.line(values));
    } catch (IOException e) {
      throw IoErrors.at(file(table, gzip), e);
    }
  }

  /** Puts the tables and their schema in place, once all are written in full. */
  public void finish() {
    append(TsdbTable.RUN, Map.of("run-id", "0", "application", "Kakari", "items", "" + ids.size()));
    try {
      try (OutputStream schema = open(folder.resolve("relations"))) {
        for (Map.Entry<TsdbTable, Writer> table : tables.entrySet()) {
          table.getValue().close();
          schema.write(table.getKey().schema().getBytes(StandardCharsets.UTF_8));
        }
      }
      for (PendingFile file : files) {
        file.commit();
      }
      for (TsdbTable table : TsdbTable.values()) {
        Files.deleteIfExists(file(table, !gzip));
      }
    } catch (IOException e) {
      throw IoErrors.at(folder, e);
    }
  }

  /** Discards what {@link #finish} has not put in place. */
  @Override
  public void close() {
    try {
      for (PendingFile file : files) {
        file.close();
      }
    } catch (IOException e) {
      throw IoErrors.at(folder, e);
    }
  }

  private Path file(TsdbTable table, boolean zipped) {
    return folder.resolve(table.fileName() + (zipped ? ".gz" : ""));
  }
}
