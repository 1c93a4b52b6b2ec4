package org.kakari.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.kakari.io.text.TextPattern;
import org.kakari.japanese.Folding;
import org.kakari.lattice.Cut.Kind;

/** Finds what may stand inside a word: line ends, Markdown's marks, ruby and Aozora notes. */
final class Cuts {
  private final String text;
  private final List<Cut> found = new ArrayList<>(0);

  /** The closing marks of the pairs that are open, by their first offset. */
  private final NavigableMap<Integer, Cut> awaited = new TreeMap<>();

  private Cuts(String text) {
    this.text = text;
  }

  /** The candidates in a text, in order and without overlap. */
  static List<Cut> in(String text) {
    Cuts cuts = new Cuts(text);
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      at = c >= 'ぁ' && c <= '鿿' ? at + 1 : Math.max(cuts.cutAt(at), at + 1);
    }
    return cuts.found;
  }

  /** Adds any cut that begins at an offset. Returns where the search goes on, or that offset. */
  private int cutAt(int at) {
    Cut closing = awaited.remove(at);
    if (closing != null) {
      return add(at, closing.end(), closing.kind());
    }
    return switch (text.charAt(at)) {
      case '\n', '\r' -> lineEnd(at);
      case '*', '_', '~' -> emphasis(at);
      case '`' -> code(at);
      case '[', '!' -> link(at);
      case '｜', '|' -> bar(at);
      case '《' -> add(at, TextPattern.RUBY.end(text, at), Kind.RUBY);
      case '(', '（' -> add(at, TextPattern.READING.end(text, at), Kind.READING);
      case '［' -> add(at, TextPattern.NOTE.end(text, at), Kind.NOTE);
      default -> at;
    };
  }

  /** Between Latin words, a line end stands for a space and stays. */
  private int lineEnd(int at) {
    int begin = at;
    while (begin > 0 && Folding.isSpace(text.charAt(begin - 1))) {
      begin--;
    }
    int end = at;
    while (end < text.length() && Folding.isSpace(text.charAt(end))) {
      end++;
    }
    if (begin == 0 || end == text.length()) {
      return end;
    }
    char before = text.charAt(begin - 1);
    char after = text.charAt(end);
    if (before <= '~' && after <= '~' && !(Character.isDigit(before) && Character.isDigit(after))) {
      return end;
    }
    return add(begin, end, Kind.LINE_END);
  }

  private int emphasis(int at) {
    int end = TextPattern.EMPHASIS.end(text, at);
    if (end == at) {
      int lone = TextPattern.LONE_EMPHASIS.end(text, at);
      return add(at, lone, at == 0 ? Kind.OPENING : Kind.CLOSING);
    }
    int width = 1;
    while (text.charAt(at + width) == text.charAt(at)
        && text.charAt(end - width - 1) == text.charAt(at)
        && 2 * width + 2 < end - at) {
      width++;
    }
    await(end - width, end, Kind.CLOSING);
    return add(at, at + width, Kind.OPENING);
  }

  /** Nothing between the backquotes is a mark. */
  private int code(int at) {
    int end = TextPattern.CODE.end(text, at);
    if (end > at) {
      add(at, at + 1, Kind.OPENING);
      add(end - 1, end, Kind.CLOSING);
    }
    return end;
  }

  private int link(int at) {
    int end = TextPattern.LINK_OPENING.end(text, at);
    if (end > at) {
      int closer = text.indexOf(']', end);
      await(closer, TextPattern.LINK_CLOSING.end(text, closer), Kind.CLOSING);
    }
    return add(at, end, Kind.OPENING);
  }

  private int bar(int at) {
    int end = TextPattern.BARRED_RUBY.end(text, at);
    if (end == at) {
      return at;
    }
    await(text.indexOf('《', at), end, Kind.RUBY);
    return add(at, at + 1, Kind.BAR);
  }

  private void await(int begin, int end, Kind kind) {
    awaited.put(begin, new Cut(begin, end, kind));
  }

  /** Adds a range unless it is empty, or would part a character from its combining marks. */
  private int add(int begin, int end, Kind kind) {
    if (begin < end && Folding.unitEnd(text, end - 1, text.length()) == end) {
      found.add(new Cut(begin, end, kind));
    }
    return end;
  }
}
