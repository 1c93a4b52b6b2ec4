package org.kakari.format.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.kakari.format.table.LineQueue.Line;
import org.kakari.io.text.TextInput;

/** Cuts lines into cells at one separator, with quotes as Excel writes them. */
final class Dialect {
  private static final String UNCLOSED = "a cell opens with a quote that is never closed";
  private static final String STRAY =
      "a quoted cell goes on after its closing quote; write a quote inside a cell as \"\"";

  /** A row of more lines than these is taken for a quote left open, which bounds the memory. */
  private static final int MAX_LINES = 100_000;

  private final char separator;
  private final CSVFormat format;

  /** With {@code padded}, the spaces around a cell are no part of it, as in {@code 1, "猫"}. */
  Dialect(char separator, boolean padded) {
    this.separator = separator;
    this.format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(padded)
            .get();
  }

  char separator() {
    return separator;
  }

  /**
   * The next row, or null after the last. One with faulty quotes takes up only its first line.
   * Between tabs such quotes are part of the text, as many programs write TSV without quoting.
   */
  @Nullable CutRow read(LineQueue lines) {
    Line first = lines.take();
    if (first == null) {
      return null;
    }
    Feed feed = new Feed(first, lines);
    try (CSVParser parser = format.parse(feed)) {
      List<String> values = parser.iterator().next().toList();
      return new CutRow(feed.taken, values, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CSVException)) {
        throw e;
      }
      lines.putBack(feed.taken.subList(1, feed.taken.size()));
      return separator == '\t'
          ? new CutRow(List.of(first), List.of(first.text().split("\t", -1)), "")
          : new CutRow(List.of(first), List.of(), feed.problem());
    }
  }

  /** Hands the parser a line at a time, so that it takes none beyond the end of its row. */
  private static final class Feed extends Reader {
    private final LineQueue lines;
    private final List<Line> taken = new ArrayList<>();
    private String current = "";
    private int position;
    private long size;
    private boolean ended;

    Feed(Line first, LineQueue lines) {
      this.lines = lines;
      start(first);
    }

    private void start(Line line) {
      taken.add(line);
      current = line.text() + '\n';
      position = 0;
      size += current.length();
    }

    @Override
    public int read(char[] target, int offset, int length) {
      if (position == current.length()) {
        Line next = size > TextInput.MAX_LINE || taken.size() >= MAX_LINES ? null : lines.take();
        if (next == null) {
          ended = true;
          return -1;
        }
        start(next);
      }
      int count = Math.min(length, current.length() - position);
      current.getChars(position, position + count, target, offset);
      position += count;
      return count;
    }

    /** A quote that was left open is closed by the next row's, and text follows that one. */
    String problem() {
      if (ended) {
        return UNCLOSED;
      }
      int last = taken.get(taken.size() - 1).number();
      return taken.size() == 1 ? STRAY : UNCLOSED + ", or on line " + last + " " + STRAY;
    }

    @Override
    public void close() {
      // The input is its opener's to close.
    }
  }
}
