package org.kakari.unify.tdl;

import org.kakari.analysis.KakariException;

/** A place in a source, as an offset into its text. */
public record Position(TdlSource source, int offset) {
  /** Returns an error that gives the file, line and column, and then the cause. */
  public KakariException error(String cause) {
    return new KakariException(this + ": " + cause);
  }

  /** Returns {@code file:line:column}, counting lines and code points from 1. */
  @Override
  public String toString() {
    String text = source.text();
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    long line = 1 + text.chars().limit(lineStart).filter(c -> c == '\n').count();
    return source.name() + ":" + line + ":" + (1 + text.codePointCount(lineStart, offset));
  }
}
