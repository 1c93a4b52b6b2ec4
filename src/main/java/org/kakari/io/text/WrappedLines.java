package org.kakari.io.text;

import java.util.ArrayList;
import java.util.List;

/** The lines of one paragraph, which are split into sentences as if they were one line. */
final class WrappedLines {
  /** The shortest line beside which a line of half its length is taken for a heading. */
  private static final int FULL_LINE = 20;

  private static final List<String> POLITE_ENDINGS =
      List.of("です", "ます", "ました", "でした", "ません", "ください");

  private final CharSequence text;
  private final List<Span> lines = new ArrayList<>();

  WrappedLines(CharSequence text) {
    this.text = text;
  }

  void add(Span line) {
    lines.add(line);
  }

  /** Whether the next line of the text goes on with these, and opens nothing of its own. */
  boolean goOnIn(Span line) {
    if (lines.isEmpty()) {
      return false;
    }
    Span previous = lines.get(lines.size() - 1);
    if (areClosed(text, lines.get(0).begin(), previous.end())) {
      return false;
    }
    String before = trimmed(previous).of(text);
    String after = trimmed(line).of(text);
    if (isRule(before) || isRule(after) || before.startsWith("#") || before.startsWith("|")) {
      return false;
    }
    boolean indented = text.charAt(line.begin()) == '　' && text.charAt(previous.begin()) != '　';
    if (opensItem(before, after) || (indented && !isItem(before))) {
      return false;
    }
    return TextPattern.AFTER_DECORATION.isAt(after, 0) || !standsAlone(before, after);
  }

  /** Whether the lines in a range end in a full stop that is outside all brackets. */
  static boolean areClosed(CharSequence text, int from, int to) {
    if (to == from || text.charAt(to - 1) != '。') {
      return false;
    }
    int closers = 0;
    int limit = Math.max(from, to - SentenceSplitter.MAX_QUOTATION);
    for (int at = to - 1; at >= limit && closers >= 0; at--) {
      closers += LineSplitter.CLOSERS.indexOf(text.charAt(at)) >= 0 ? 1 : 0;
      closers -= LineSplitter.OPENERS.indexOf(text.charAt(at)) >= 0 ? 1 : 0;
    }
    return closers >= 0;
  }

  /** A blank line, a row of dashes or the fence of a block of code. */
  private static boolean isRule(String line) {
    return line.startsWith("```") || line.chars().allMatch(c -> "-=*_~─━―＝".indexOf(c) >= 0);
  }

  /** A middle dot between katakana is part of a name that the line end has cut. */
  private static boolean opensItem(String before, String after) {
    boolean name =
        after.length() > 1
            && after.charAt(0) == '・'
            && !isItem(before)
            && isKatakana(after.charAt(1))
            && isKatakana(before.charAt(before.length() - 1));
    return isItem(after) && !name;
  }

  private static boolean isItem(String line) {
    return TextPattern.LIST_MARKER.isAt(line, 0);
  }

  /** A heading, a label, a line of speech, or a polite sentence without its full stop. */
  private boolean standsAlone(String line, String next) {
    char last = line.charAt(line.length() - 1);
    char first = trimmed(lines.get(0)).of(text).charAt(0);
    if ((last == '」' && first == '「') || (last == '】' && line.startsWith("【")) || last == '：') {
      return true;
    } else if (POLITE_ENDINGS.stream().anyMatch(line::endsWith)) {
      return !isHiragana(next.charAt(0)) || TextPattern.OPENING_WORD.isAt(next, 0);
    }
    return next.length() >= FULL_LINE
        && 2 * line.length() < next.length()
        && Character.isLetterOrDigit(last)
        && !isHiragana(last);
  }

  /** Adds the sentences of these lines, with their offsets in the text, and forgets the lines. */
  void drainTo(List<Span> sentences, ProtectedWords words) {
    StringBuilder joined = new StringBuilder();
    int[] starts = new int[lines.size() + 1];
    for (int i = 0; i < lines.size(); i++) {
      lines.set(i, trimmed(lines.get(i)));
      starts[i] = joined.length();
      joined.append(text, lines.get(i).begin(), lines.get(i).end());
    }
    starts[lines.size()] = joined.length();
    int line = 0;
    for (Span span : new LineSplitter(joined.toString(), words).sentences()) {
      while (starts[line + 1] <= span.begin()) {
        line++;
      }
      int begin = lines.get(line).begin() + span.begin() - starts[line];
      while (starts[line + 1] < span.end()) {
        line++;
      }
      sentences.add(new Span(begin, lines.get(line).begin() + span.end() - starts[line]));
    }
    lines.clear();
  }

  private Span trimmed(Span line) {
    int begin = line.begin();
    int end = line.end();
    while (begin < end && Characters.isSpace(text.charAt(begin))) {
      begin++;
    }
    while (begin < end && Characters.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return new Span(begin, end);
  }

  private static boolean isHiragana(char c) {
    return c >= 'ぁ' && c <= 'ゖ';
  }

  private static boolean isKatakana(char c) {
    return c >= 'ァ' && c <= 'ー';
  }
}
