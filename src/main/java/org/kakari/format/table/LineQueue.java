package org.kakari.format.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.TextInput;

/** The lines of an input, which a reader that has looked ahead can put back. */
final class LineQueue {
  /** A line without its end, and its number from 1. */
  record Line(int number, String text) {}

  private final TextInput input;
  private final Deque<Line> returned = new ArrayDeque<>();

  LineQueue(TextInput input) {
    this.input = input;
  }

  /** The next line, or null after the last. */
  @Nullable Line take() {
    if (!returned.isEmpty()) {
      return returned.pop();
    }
    String text = input.readLine();
    return text == null ? null : new Line(input.lineNumber(), text);
  }

  /** Makes the lines that were taken last the next ones again. */
  void putBack(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      returned.push(lines.get(i));
    }
  }

  KakariException error(int line, String message) {
    return input.error(line, message);
  }
}
