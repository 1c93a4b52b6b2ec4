package org.kakari.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Text that is encoded as it is appended. A {@code StringBuilder} would copy Japanese output three
 * more times on its way to a stream.
 */
public final class Utf8Buffer {
  private static final int MOST_BYTES_OF_A_CHAR = 3;

  private byte[] bytes;
  private int size;

  /** An empty buffer with room for so many bytes, which grows as needed. */
  Utf8Buffer(int capacity) {
    bytes = new byte[capacity];
  }

  /** A buffer that holds a text. */
  public static Utf8Buffer of(String text) {
    Utf8Buffer buffer = new Utf8Buffer(0);
    buffer.bytes = text.getBytes(UTF_8);
    buffer.size = buffer.bytes.length;
    return buffer;
  }

  /** Appends text. A lone surrogate becomes a question mark, as in {@link String#getBytes}. */
  Utf8Buffer append(String text) {
    int length = text.length();
    byte[] out = reserve(MOST_BYTES_OF_A_CHAR * length);
    int at = size;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        out[at++] = (byte) c;
      } else if (c >= 0x800 && !Character.isSurrogate(c)) {
        out[at++] = (byte) (0xe0 | c >> 12);
        out[at++] = (byte) (0x80 | (c >> 6 & 0x3f));
        out[at++] = (byte) (0x80 | (c & 0x3f));
      } else {
        // Neither ASCII nor everyday Japanese, and rare enough to leave to the library.
        return append(text.getBytes(UTF_8));
      }
    }
    size = at;
    return this;
  }

  /** Appends text that is already encoded. */
  Utf8Buffer append(byte[] encoded) {
    System.arraycopy(encoded, 0, reserve(encoded.length), size, encoded.length);
    size += encoded.length;
    return this;
  }

  Utf8Buffer appendAscii(char c) {
    reserve(1)[size++] = (byte) c;
    return this;
  }

  Utf8Buffer appendNumber(int number) {
    if (number < 0) {
      return number == -1 ? append("-1") : append(Integer.toString(number));
    }
    if (number >= 10) {
      appendNumber(number / 10);
    }
    return appendAscii((char) ('0' + number % 10));
  }

  private byte[] reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
    return bytes;
  }

  /** Writes the bytes. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, UTF_8);
  }
}
