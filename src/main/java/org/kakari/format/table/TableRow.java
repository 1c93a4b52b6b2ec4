package org.kakari.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.InputSentence;
import org.kakari.io.text.Span;

/**
 * A row of a table.
 *
 * @param number its place among the rows that hold anything, from 1 and without the header
 * @param line the line of its file where it begins
 * @param id its id, or null if the table has no column of ids
 * @param text its text, which may be empty; or its first line, if it has a problem
 * @param problem why it could not be read, or empty
 */
public record TableRow(long number, int line, @Nullable String id, String text, String problem) {
  /** Its id, or else its number after a prefix that tells its file from others. */
  public String idOrNumber(String prefix) {
    return Objects.requireNonNullElse(id, prefix + number);
  }

  /** The sentences that a splitter finds in its text, each with its place there. */
  public List<InputSentence> sentences(Function<String, List<Span>> splitter) {
    List<InputSentence> sentences = new ArrayList<>();
    int counted = 0;
    long begin = 0;
    for (Span span : splitter.apply(text)) {
      begin += text.codePointCount(counted, span.begin());
      counted = span.begin();
      sentences.add(new InputSentence(span.of(text), begin));
    }
    return sentences;
  }
}
