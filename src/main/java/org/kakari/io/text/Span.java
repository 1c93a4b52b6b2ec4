package org.kakari.io.text;

/** A stretch of a Java string: UTF-16 offsets, with the end excluded. */
public record Span(int begin, int end) {
  /** The part of {@code text} that this span covers. */
  public String of(CharSequence text) {
    return text.subSequence(begin, end).toString();
  }
}
