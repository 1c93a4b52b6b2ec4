package org.kakari.knowledge;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.IoErrors;
import org.kakari.io.text.TextInput;
import org.tukaani.xz.XZInputStream;

/**
 * Reads the text and binary files of word2vec, and text files without its header, as GloVe writes
 * them. Words become {@link WordKey}s, and the first vector of each key stands.
 */
public final class Word2vecFile {
  private static final Pattern HEADER = Pattern.compile("(\\d{1,9})[ \t]+(\\d{1,5})[ \t\r]*");
  private static final Pattern SPACES = Pattern.compile("[ \t]+");
  private static final int SAMPLE = 1 << 16;
  private static final int MAX_WORD_BYTES = 1 << 12;

  /** Keeps a dot product of bytes within an int. */
  private static final int MAX_DIMENSION = 99_999;

  private final Set<String> keys = new LinkedHashSet<>();
  private final ByteArrayList values = new ByteArrayList();
  private int dimension;
  private long found;

  private Word2vecFile() {}

  /** Reads a file, which may be compressed with gzip or xz; its content tells the format. */
  public static Vectors read(Path file) {
    Word2vecFile reader = new Word2vecFile();
    try (InputStream raw = InputFiles.open(file);
        InputStream in = decompressed(new BufferedInputStream(raw))) {
      if (isBinary(in)) {
        reader.readBinary(in, file);
      } else {
        reader.readText(TextInput.open(in, file.toString()));
      }
    } catch (EOFException e) {
      throw new KakariException(file + ": ends after " + reader.found + " vectors", e);
    } catch (IOException e) {
      throw IoErrors.at(file, e);
    }
    if (reader.keys.isEmpty()) {
      throw new KakariException(file + ": holds no vectors");
    }
    return new Vectors(
        new WordNumbers(List.copyOf(reader.keys)), reader.dimension, reader.values.toByteArray());
  }

  private static InputStream decompressed(InputStream in) throws IOException {
    String start = peek(in, 2);
    if (start.equals("\u001f\u008b")) {
      return new BufferedInputStream(new GZIPInputStream(in, SAMPLE));
    }
    return start.equals("\u00fd7") ? new BufferedInputStream(new XZInputStream(in)) : in;
  }

  private static String peek(InputStream in, int length) throws IOException {
    in.mark(length);
    String start = new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    in.reset();
    return start;
  }

  /** A text file may hold any word, so it is told by the numbers after its first. */
  private static boolean isBinary(InputStream in) throws IOException {
    String[] lines = peek(in, SAMPLE).split("\n", 2);
    Matcher header = HEADER.matcher(lines[0]);
    String[] entry = lines[lines.length - 1].split("[ \t]", 2);
    if (lines.length < 2 || !header.matches() || entry.length < 2) {
      return false;
    }
    int dimension = Integer.parseInt(header.group(2));
    String numbers = entry[1].split("[\r\n]", 2)[0];
    if (dimension == 0 || numbers.chars().anyMatch(c -> c > '~' || isControl(c))) {
      return dimension > 0;
    }
    // A float can hold the byte of a line end.
    return SPACES.split(numbers.trim(), -1).length != dimension
        && entry[1].chars().anyMatch(Word2vecFile::isControl);
  }

  private static boolean isControl(int c) {
    return c < ' ' && c != '\t' && c != '\r' && c != '\n';
  }

  private void readBinary(InputStream in, Path file) throws IOException {
    long expected = readHeader(readUntil(in, '\n', file));
    while (found < expected) {
      String word = readUntil(in, ' ', file).replaceFirst("^\n", "");
      byte[] bytes = in.readNBytes(dimension * Float.BYTES);
      if (bytes.length < dimension * Float.BYTES) {
        throw new EOFException();
      }
      float[] vector = new float[dimension];
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(vector);
      if (!add(word, vector)) {
        throw new KakariException(file + ": vector " + found + " is not finite");
      }
    }
    if (!peek(in, 2).isBlank()) {
      throw new KakariException(
          file + ": has more than the " + expected + " vectors of its header");
    }
  }

  /** word2vec cuts long words in mid-character, so bad bytes are replaced and not refused. */
  private String readUntil(InputStream in, char end, Path file) throws IOException {
    ByteArrayList bytes = new ByteArrayList();
    for (int next = in.read(); next != end; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (bytes.size() == MAX_WORD_BYTES) {
        throw new KakariException(file + ": vector " + (found + 1) + " has no word before it");
      }
      bytes.add((byte) next);
    }
    return new String(bytes.toByteArray(), StandardCharsets.UTF_8);
  }

  /** Takes the dimension and returns the number of vectors, or -1 if the line is no header. */
  private long readHeader(String line) {
    Matcher header = HEADER.matcher(line);
    if (!header.matches() || Integer.parseInt(header.group(2)) == 0) {
      return -1;
    }
    dimension = Integer.parseInt(header.group(2));
    return Long.parseLong(header.group(1));
  }

  private void readText(TextInput input) {
    long expected = -1;
    for (String raw = input.readLine(); raw != null; raw = input.readLine()) {
      // U+3000 can be a word, so only ASCII space is trimmed.
      String line = raw.trim();
      if (dimension == 0 && (expected = readHeader(line)) >= 0) {
        continue;
      }
      if (!line.isEmpty()) {
        readLine(SPACES.split(line, -1), input);
      }
    }
    if (expected >= 0 && found != expected) {
      throw input.error("the header promises " + expected + " vectors, but there are " + found);
    }
  }

  private void readLine(String[] fields, TextInput input) {
    dimension = dimension == 0 ? fields.length - 1 : dimension;
    if (dimension == 0 || dimension > MAX_DIMENSION) {
      throw input.error("expected a word and its numbers, with spaces between");
    }
    if (fields.length != dimension + 1) {
      throw input.error(
          "expected a word and %d numbers, found %d".formatted(dimension, fields.length - 1));
    }
    float[] vector = new float[dimension];
    for (int i = 0; i < dimension; i++) {
      try {
        vector[i] = Float.parseFloat(fields[i + 1]);
      } catch (NumberFormatException e) {
        throw input.error("field " + (i + 2) + " is not a number");
      }
    }
    if (!add(fields[0], vector)) {
      throw input.error("the vector is not finite");
    }
  }

  private boolean add(String word, float[] vector) {
    found++;
    for (float value : vector) {
      if (!Float.isFinite(value)) {
        return false;
      }
    }
    if (keys.add(WordKey.of(word))) {
      values.addElements(values.size(), Vectors.round(vector));
    }
    return true;
  }
}
