package org.kakari.format.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.TextInput;

/** The formats that hold a text in each row. */
public enum TableFormat {
  CSV,
  TSV,
  JSONL;

  /** The format that a file's name announces, perhaps before that of a compression, or null. */
  public static @Nullable TableFormat ofFile(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|xz|bz2)$", "");
    for (TableFormat format : values()) {
      if (plain.endsWith(format.extension())) {
        return format;
      }
    }
    return plain.endsWith(".ndjson") ? JSONL : null;
  }

  /** The extension of the files that a directory stands for. */
  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /**
   * Finds the columns in an input, which the caller closes.
   *
   * @throws org.kakari.analysis.KakariException if one is missing
   */
  public TableRows open(TextInput input, Columns columns) {
    LineQueue lines = new LineQueue(input);
    return switch (this) {
      case CSV -> new DelimitedRows(lines, ',', columns);
      case TSV -> new DelimitedRows(lines, '\t', columns);
      case JSONL -> new JsonRows(lines, columns);
    };
  }
}
