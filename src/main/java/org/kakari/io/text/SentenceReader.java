package org.kakari.io.text;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Streams the sentences of an input in bounded memory, and never reads past the current line. */
public final class SentenceReader {
  /** The most UTF-16 units that are held at once; a longer sentence is cut. */
  public static final int MAX_SENTENCE = 200_000;

  /** How much a cut looks back for a place between two characters as readers see them. */
  private static final int MAX_CLUSTER = 64;

  private final TextInput input;
  private final boolean splits;
  private final ProtectedWords words;
  private final StringBuilder window = new StringBuilder();
  private final Queue<InputSentence> ready = new ArrayDeque<>();
  private long windowBegin;

  private SentenceReader(TextInput input, boolean splits, ProtectedWords words) {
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
    return new SentenceReader(input, true, words);
  }

  /** Reads each line that is not blank as one sentence. */
  public static SentenceReader ofLines(TextInput input) {
    return new SentenceReader(input, false, ProtectedWords.NONE);
  }

  /** The next sentence, or null after the last. */
  public @Nullable InputSentence read() {
    while (ready.isEmpty() && input.readInto(window, MAX_SENTENCE)) {
      if (input.insideLine()) {
        emitStartOfLine();
      } else {
        emit(sentencesOf(window.toString()), window.length());
        windowBegin++;
      }
    }
    return ready.poll();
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
      return SentenceSplitter.split(line, words);
    }
    return Characters.isBlank(line) ? List.of() : List.of(new Span(0, line.length()));
  }

  private void emit(List<Span> sentences, int consumed) {
    int counted = 0;
    for (Span span : sentences) {
      windowBegin += window.codePointCount(counted, span.begin());
      counted = span.begin();
      ready.add(new InputSentence(span.of(window), windowBegin));
    }
    windowBegin += window.codePointCount(counted, consumed);
    window.delete(0, consumed);
  }
}
