package org.kakari.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;

/**
 * The lines of a text, however it was saved: in any Japanese encoding, with any line ends, plain or
 * compressed with gzip or xz. Every text file that Kakari reads is opened here.
 */
public final class TextInput implements AutoCloseable {
  /** The longest line that {@link #readLine} returns, in UTF-16 units. */
  public static final int MAX_LINE = 1 << 24;

  /** Stands for a byte that cannot be decoded. It is a lone surrogate, so no valid text has it. */
  public static final char BAD_BYTE = 0xdcff;

  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final Decoder decoder;
  private final String name;
  private final CharBuffer buffer = CharBuffer.allocate(1 << 13).flip();
  private final StringBuilder line = new StringBuilder();
  private int lineNumber;
  private boolean insideLine;
  private boolean afterReturn;
  private boolean composing;
  private boolean marked;

  private TextInput(Decoder decoder, String name) {
    this.decoder = decoder;
    this.name = name;
  }

  /** Opens a file and recognises its encoding. */
  public static TextInput open(Path file) {
    return open(file, null);
  }

  /** Opens a file in the given encoding, or in the one recognised if that is null. */
  public static TextInput open(Path file, @Nullable Charset encoding) {
    return open(InputFiles.open(file), file.toString(), encoding);
  }

  /** Reads a stream, which error messages call {@code name}, and recognises its encoding. */
  public static TextInput open(InputStream stream, String name) {
    return open(stream, name, null);
  }

  /** Reads a stream in the given encoding, or in the one recognised if that is null. */
  public static TextInput open(InputStream stream, String name, @Nullable Charset encoding) {
    return new TextInput(new Decoder(stream, encoding), name);
  }

  /** Reads a string, which error messages call {@code name}. */
  public static TextInput of(String text, String name) {
    return open(new ByteArrayInputStream(text.getBytes(UTF_8)), name, UTF_8);
  }

  /** All lines of a grammar, dictionary or similar file, with decomposed kana composed. */
  public static List<String> readLines(Path file) {
    try (TextInput input = open(file).composingKana()) {
      return input.remainingLines();
    }
  }

  /** As {@link #readLines}, with a line feed after each line. */
  public static String readString(Path file) {
    try (TextInput input = open(file).composingKana()) {
      return input.remainingText();
    }
  }

  /**
   * Makes {@link #readLine} compose decomposed kana, for files whose exact text does not matter.
   */
  public TextInput composingKana() {
    composing = true;
    return this;
  }

  /** Makes undecodable bytes come out as {@link #BAD_BYTE}, for jobs that one must not end. */
  public TextInput markingBadBytes() {
    decoder.markBadBytes();
    return this;
  }

  /** The lines not yet read. */
  public List<String> remainingLines() {
    List<String> lines = new ArrayList<>();
    for (String next = readLine(); next != null; next = readLine()) {
      lines.add(next);
    }
    return lines;
  }

  /** The lines not yet read, with a line feed after each. */
  public String remainingText() {
    StringBuilder text = new StringBuilder();
    for (String next = readLine(); next != null; next = readLine()) {
      text.append(next).append('\n');
    }
    return text.toString();
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String readLine() {
    line.setLength(0);
    if (!readInto(line, MAX_LINE)) {
      return null;
    }
    if (insideLine) {
      throw error("the line is longer than " + MAX_LINE + " characters");
    }
    return composing ? Characters.composeKana(line.toString()) : line.toString();
  }

  /**
   * As {@link #readLine}, for formats with a word at the start of a line. There U+FEFF is a word,
   * and no byte-order mark, if a separator or a combining character follows it.
   */
  public @Nullable String readWordLine() {
    String next = readLine();
    if (!marked || next == null || next.isBlank()) {
      return next;
    }
    int first = next.codePointAt(0);
    boolean word = first == ' ' || first == '\t' || Characters.extendsPrevious(first);
    return word ? BYTE_ORDER_MARK + next : next;
  }

  /**
   * Appends the rest of the current line, or stops inside it once {@code target} holds {@code
   * limit} characters. Returns false if the input had already ended.
   */
  boolean readInto(StringBuilder target, int limit) {
    if (!insideLine && !startLine()) {
      return false;
    }
    while (insideLine && target.length() < limit) {
      if (!fill()) {
        insideLine = false;
        break;
      }
      char[] chars = buffer.array();
      int from = buffer.position();
      int to = from;
      int stop = Math.min(buffer.limit(), from + limit - target.length());
      while (to < stop && chars[to] != '\n' && chars[to] != '\r') {
        to++;
      }
      target.append(chars, from, to - from);
      if (to < stop) {
        afterReturn = chars[to++] == '\r';
        insideLine = false;
      }
      buffer.position(to);
    }
    return true;
  }

  /** Whether the last read stopped short of a line's end. */
  boolean insideLine() {
    return insideLine;
  }

  private boolean startLine() {
    lineNumber++;
    if (afterReturn) {
      afterReturn = false;
      skip('\n');
    }
    // Concatenated files carry a mark at the start of any line.
    marked = skip(BYTE_ORDER_MARK);
    insideLine = fill();
    if (!insideLine) {
      lineNumber--;
    }
    return insideLine;
  }

  private boolean skip(char unwanted) {
    boolean found = fill() && buffer.get(buffer.position()) == unwanted;
    if (found) {
      buffer.get();
    }
    return found;
  }

  private boolean fill() {
    if (buffer.hasRemaining()) {
      return true;
    }
    try {
      return decoder.read(buffer.clear());
    } catch (IOException e) {
      throw IoErrors.at(name + ":" + lineNumber, e);
    } finally {
      buffer.flip();
    }
  }

  /** What error messages call this input. */
  public String name() {
    return name;
  }

  /** The number of the line last read, from 1. */
  public int lineNumber() {
    return lineNumber;
  }

  /** An error that names this input and the line last read. */
  public KakariException error(String message) {
    return error(lineNumber, message);
  }

  /** An error that names this input and a line. */
  public KakariException error(int atLine, String message) {
    return new KakariException(name + ":" + atLine + ": " + message);
  }

  @Override
  public void close() {
    try {
      decoder.close();
    } catch (IOException e) {
      throw IoErrors.at(name, e);
    }
  }
}
