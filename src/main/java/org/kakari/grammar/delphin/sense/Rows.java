package org.kakari.grammar.delphin.sense;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.kakari.io.text.TextInput;

/** Reads a tab-separated file, plain or compressed. Blank lines and "# " comments are skipped. */
final class Rows {
  private Rows() {}

  /** Passes on each row, which must have the named columns, and the input for its errors. */
  static void read(Path file, List<String> columns, BiConsumer<List<String>, TextInput> action) {
    try (TextInput in = TextInput.open(file).composingKana()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.isBlank() || line.startsWith("# ")) {
          continue;
        }
        List<String> fields = Stream.of(line.split("\t")).map(String::strip).toList();
        if (fields.size() < columns.size() || fields.subList(0, columns.size()).contains("")) {
          throw in.error("expected " + String.join(", ", columns) + ", separated by tabs");
        }
        action.accept(fields, in);
      }
    }
  }
}
