package org.kakari.io.text;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Streams the sentences of an input in bounded memory. Unless it joins lines, it never reads past
 * the current one.
 */
public final class SentenceReader {
  /** The most UTF-16 units that are held at once; a longer sentence is cut. */
  public static final int MAX_SENTENCE = 200_000;

  /** How much a cut looks back for a place between two characters as readers see them. */
  private static final int MAX_CLUSTER = 64;

  private final TextInput input;
  private final boolean splits;
  private final boolean joins;
  private final ProtectedWords words;
  private final StringBuilder window = new StringBuilder();
  private final Queue<Placed> ready = new ArrayDeque<>();
  private final Paragraphs paragraphs = new Paragraphs();
  private long windowBegin;
  private int windowLine;
  private int line;
  private boolean opensDocument;

  private record Placed(InputSentence sentence, int line, boolean opensParagraph) {}

  private SentenceReader(TextInput input, boolean splits, ProtectedWords words, boolean joins) {
    this.joins = joins;
    this.words = words;
    this.input = input;
    this.splits = splits;
  }

  /** Reads running text, cut by the {@link SentenceSplitter}. */
  public static SentenceReader ofText(TextInput input) {
    return ofText(input, ProtectedWords.NONE);
  }

  /** Reads running text, and ends no sentence inside one of some words. */
  public static SentenceReader ofText(TextInput input, ProtectedWords words) {
    return ofText(input, words, false);
  }

  /**
   * As {@link #ofText(TextInput, ProtectedWords)}. With {@code joinLines}, a sentence runs on over
   * the line ends of hard-wrapped text, and the input is read up to a line that is blank or ends in
   * 。.
   */
  public static SentenceReader ofText(TextInput input, ProtectedWords words, boolean joinLines) {
    return new SentenceReader(input, true, words, joinLines);
  }

  /** Reads each line that is not blank as one sentence. */
  public static SentenceReader ofLines(TextInput input) {
    return new SentenceReader(input, false, ProtectedWords.NONE, false);
  }

  /** The next sentence, or null after the last. */
  public @Nullable InputSentence read() {
    while (ready.isEmpty()) {
      int lineStart = window.length();
      if (!input.readInto(window, MAX_SENTENCE)) {
        emit(sentencesOf(window.toString()), window.length());
        break;
      }
      windowLine = lineStart == 0 ? input.lineNumber() : windowLine;
      if (input.insideLine()) {
        emitStartOfLine();
      } else if (joins && mayGoOn(lineStart)) {
        window.append('\n');
      } else {
        emit(sentencesOf(window.toString()), window.length());
        windowBegin++;
        paragraphs.skip("\n", 0, 1);
      }
    }
    Placed next = ready.poll();
    if (next == null) {
      return null;
    }
    line = next.line();
    opensDocument = !splits || next.opensParagraph();
    return next.sentence();
  }

  /** The number of the line on which the sentence last read begins, from 1. */
  public int lineNumber() {
    return line;
  }

  /**
   * Whether the sentence last read opens a {@link Paragraphs paragraph}, or is a line by itself.
   */
  public boolean opensDocument() {
    return opensDocument;
  }

  /** Whether the line that closes the window has to wait for the next. */
  private boolean mayGoOn(int lineStart) {
    return window.length() < MAX_SENTENCE / 2
        && !Characters.isBlank(window.substring(lineStart))
        && !WrappedLines.areClosed(window, 0, window.length());
  }

  /** Emits the sentences that the rest of the line cannot change, or else cuts the first. */
  private void emitStartOfLine() {
    int settled = window.length() - SentenceSplitter.MAX_QUOTATION;
    List<Span> whole =
        sentencesOf(window.toString()).stream().filter(span -> span.end() < settled).toList();
    if (!whole.isEmpty()) {
      emit(whole, whole.get(whole.size() - 1).end());
      return;
    }
    int cut = settled;
    while (!Characters.isBoundary(window, cut)
        && (cut > settled - MAX_CLUSTER || Character.isLowSurrogate(window.charAt(cut)))) {
      cut--;
    }
    emit(sentencesOf(window.substring(0, cut)), cut);
  }

  private List<Span> sentencesOf(String line) {
    if (splits) {
      return SentenceSplitter.split(line, words, joins);
    }
    return Characters.isBlank(line) ? List.of() : List.of(new Span(0, line.length()));
  }

  private void emit(List<Span> sentences, int consumed) {
    int counted = 0;
    int end = 0;
    for (Span span : sentences) {
      advance(counted, span.begin());
      counted = span.begin();
      paragraphs.skip(window, end, span.begin());
      end = span.end();
      InputSentence sentence = new InputSentence(span.of(window), windowBegin);
      ready.add(new Placed(sentence, windowLine, paragraphs.sentence()));
    }
    paragraphs.skip(window, end, consumed);
    advance(counted, consumed);
    window.delete(0, consumed);
  }

  private void advance(int from, int to) {
    windowBegin += window.codePointCount(from, to);
    for (int at = from; joins && at < to; at++) {
      windowLine += window.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
