package org.kakari.grammar.lfg.notation;

import java.util.Comparator;
import org.kakari.analysis.KakariException;

/** A name or an operator of the notation, with its place. Glued means that no space precedes it. */
record XleToken(String text, boolean isName, boolean glued, String file, int line, int column) {
  static final Comparator<XleToken> BY_PLACE =
      Comparator.comparing(XleToken::file)
          .thenComparingInt(XleToken::line)
          .thenComparingInt(XleToken::column);

  boolean is(String operator) {
    return !isName && text.equals(operator);
  }

  XleToken as(String newText, boolean name) {
    return new XleToken(newText, name, glued, file, line, column);
  }

  String place() {
    return file + ":" + line + ":" + column;
  }

  KakariException error(String cause) {
    return new KakariException(place() + ": " + cause);
  }

  KakariException unsupported(String construct) {
    return error("not supported: " + construct);
  }
}
