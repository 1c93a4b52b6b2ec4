package org.kakari.unify.tdl;

import org.kakari.analysis.KakariException;
import org.kakari.io.text.Characters;
import org.kakari.io.text.Strings;

/** The characters of a TDL file: spacing, comments, names, strings and punctuation. */
final class Scanner {
  /**
   * The specification bars more characters from names, but the Grammar Matrix writes some of those
   * into them, so only what would be ambiguous ends a name.
   */
  private static final String DELIMITERS = "<>[],.&;:#\"";

  private static final String DOCSTRING = "\"\"\"";
  private static final char END = '\0';

  private final TdlSource source;
  private final String text;
  private int offset;

  Scanner(TdlSource source) {
    this.source = source;
    this.text = source.text();
  }

  /** Returns where the next token starts. */
  Position position() {
    skipSpacing();
    return new Position(source, offset);
  }

  String textSince(Position start) {
    return text.substring(start.offset(), offset);
  }

  boolean atEnd() {
    skipSpacing();
    return offset == text.length();
  }

  /** Returns the first character of the next token. */
  char peek() {
    return atEnd() ? END : text.charAt(offset);
  }

  boolean sees(String token) {
    skipSpacing();
    return text.regionMatches(true, offset, token, 0, token.length());
  }

  boolean accept(String token) {
    boolean seen = sees(token);
    if (seen) {
      offset += token.length();
    }
    return seen;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  KakariException expected(String what) {
    String found =
        atEnd() ? "the end of the file" : "'" + Character.toString(text.codePointAt(offset)) + "'";
    return position().error("expected " + what + " but found " + found);
  }

  String name(String what) {
    skipSpacing();
    int start = offset;
    while (offset < text.length() && !endsName(text.charAt(offset))) {
      offset++;
    }
    if (offset == start) {
      throw expected(what);
    }
    return text.substring(start, offset);
  }

  private boolean endsName(char c) {
    return isSpace(c) || DELIMITERS.indexOf(c) >= 0 || (c == '!' && text.startsWith("!>", offset));
  }

  /** Reads a quoted string and removes its escapes. */
  String string() {
    return Strings.unescape(between("\"", "\"", "string"));
  }

  /** Reads a delimited token and returns its inside, escapes and all. */
  String between(String open, String close, String what) {
    expect(open);
    return upTo(close, offset - open.length(), what);
  }

  private String upTo(String close, int opening, String what) {
    int start = offset;
    while (!text.startsWith(close, offset)) {
      if (offset >= text.length()) {
        throw new Position(source, opening).error("this " + what + " is never closed");
      }
      offset += text.charAt(offset) == '\\' ? 2 : 1;
    }
    offset += close.length();
    return text.substring(start, offset - close.length());
  }

  boolean skipDocstrings() {
    boolean any = false;
    while (sees(DOCSTRING)) {
      between(DOCSTRING, DOCSTRING, "docstring");
      any = true;
    }
    return any;
  }

  private void skipSpacing() {
    while (offset < text.length()) {
      char next = text.charAt(offset);
      if (isSpace(next)) {
        offset++;
      } else if (next == ';') {
        int lineEnd = text.indexOf('\n', offset);
        offset = lineEnd < 0 ? text.length() : lineEnd;
      } else if (next == '#' && text.startsWith("#|", offset)) {
        skipBlockComment();
      } else {
        return;
      }
    }
  }

  private void skipBlockComment() {
    int start = offset;
    int depth = 0;
    do {
      if (offset >= text.length()) {
        throw new Position(source, start).error("this comment is never closed");
      }
      int change = text.startsWith("#|", offset) ? 1 : text.startsWith("|#", offset) ? -1 : 0;
      depth += change;
      offset += change == 0 ? 1 : 2;
    } while (depth > 0);
  }

  private static boolean isSpace(char c) {
    return Characters.isSpace(c) || c == '\uFEFF';
  }
}
