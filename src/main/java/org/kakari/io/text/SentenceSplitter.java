package org.kakari.io.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts text into sentences: at line ends, at full stops outside brackets and quotations, between
 * lines of speech, and after an emoji, emoticon or ellipsis that closes a clause.
 *
 * <p>A bracket counts only if it closes on the same line within {@link #MAX_QUOTATION} characters,
 * so a stray one cannot swallow what follows. Only white space is left outside the sentences.
 */
public final class SentenceSplitter {
  /** The longest bracketed stretch that is kept whole. */
  static final int MAX_QUOTATION = 500;

  private SentenceSplitter() {}

  /** The sentences of a text, in order, without the white space around them. */
  public static List<Span> split(CharSequence text) {
    return split(text, ProtectedWords.NONE);
  }

  /** The sentences of a text, none of which ends at a stop that belongs to one of some words. */
  public static List<Span> split(CharSequence text, ProtectedWords words) {
    return split(text, words, false);
  }

  /**
   * As {@link #split(CharSequence, ProtectedWords)}.
   *
   * @param joinLines whether a sentence runs on over the line ends of hard-wrapped text
   */
  public static List<Span> split(CharSequence text, ProtectedWords words, boolean joinLines) {
    List<Span> sentences = new ArrayList<>();
    WrappedLines joined = new WrappedLines(text);
    int lineStart = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) == '\n' || text.charAt(i) == '\r') {
        Span line = new Span(lineStart, i);
        if (!joinLines || !joined.goOnIn(line)) {
          joined.drainTo(sentences, words);
        }
        joined.add(line);
        i += i + 1 < text.length() && text.charAt(i) == '\r' && text.charAt(i + 1) == '\n' ? 1 : 0;
        lineStart = i + 1;
      }
    }
    joined.drainTo(sentences, words);
    return sentences;
  }
}
