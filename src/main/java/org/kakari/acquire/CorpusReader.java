package org.kakari.acquire;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.InputSentence;
import org.kakari.io.text.ProtectedWords;
import org.kakari.io.text.SentenceReader;
import org.kakari.io.text.TextInput;

/** Reads the sentences of a file; one with bytes that cannot be decoded comes with a problem. */
public final class CorpusReader implements Iterator<CorpusSentence> {
  private static final int REPLACEMENT = 0xfffd;

  private final TextInput input;
  private final SentenceReader sentences;
  private @Nullable InputSentence next;
  private long count;

  /** Reads an input that the caller closes; with {@code lines}, no line is split. */
  public CorpusReader(TextInput input, boolean lines) {
    this(input, lines, false);
  }

  /** The same; with {@code joinLines}, a sentence runs on over the ends of hard-wrapped lines. */
  public CorpusReader(TextInput input, boolean lines, boolean joinLines) {
    this.input = input.markingBadBytes();
    this.sentences =
        lines
            ? SentenceReader.ofLines(input)
            : SentenceReader.ofText(input, ProtectedWords.NONE, joinLines);
  }

  @Override
  public boolean hasNext() {
    next = next == null ? sentences.read() : next;
    return next != null;
  }

  @Override
  public CorpusSentence next() {
    InputSentence sentence = next == null ? sentences.read() : next;
    if (sentence == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return checked(input.name(), sentences.lineNumber(), ++count, sentence)
        .opening(sentences.opensDocument());
  }

  /** A sentence of an input that marks bad bytes, with a problem if it has one of them. */
  public static CorpusSentence checked(
      String source, int line, long number, InputSentence sentence) {
    String text = withoutBadBytes(sentence.text());
    String problem = text.equals(sentence.text()) ? "" : "not valid in the encoding of its file";
    return new CorpusSentence(source, line, number, sentence.begin(), text, problem);
  }

  /** Puts U+FFFD for each bad byte. The mark is also the second half of some valid pairs. */
  public static String withoutBadBytes(String text) {
    if (text.indexOf(TextInput.BAD_BYTE) < 0) {
      return text;
    }
    int[] points = text.codePoints().map(c -> c == TextInput.BAD_BYTE ? REPLACEMENT : c).toArray();
    return new String(points, 0, points.length);
  }
}
