package org.kakari.io.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * Turns a stream of bytes, perhaps compressed, into characters.
 *
 * <p>ASCII passes through until the first byte that tells encodings apart, and only bytes that have
 * already arrived are sampled. So a long ASCII preamble misleads nothing, and a pipe never waits.
 */
final class Decoder implements Closeable {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int XZ_MEMORY_KIB = 256 << 10;
  private static final int GZIP_FIRST_BYTE = 0x1f;
  private static final int XZ_FIRST_BYTE = 0xfd;

  private final ByteBuffer bytes = ByteBuffer.allocate(SAMPLE_BYTES).flip();
  private final @Nullable Charset declared;
  private InputStream source;
  private @Nullable CharsetDecoder decoder;
  private boolean started;
  private boolean exhausted;
  private boolean marking;

  Decoder(InputStream source, @Nullable Charset declared) {
    this.source = source;
    this.declared = declared;
  }

  /**
   * Adds at least one character to an empty buffer, or returns false at the end. Characters ahead
   * of a bad byte are delivered before it is reported.
   */
  boolean read(CharBuffer out) throws IOException {
    if (!started) {
      start();
    }
    while (true) {
      if (decoder == null) {
        passAscii(out);
      }
      if (decoder != null) {
        CoderResult result = decoder.decode(bytes, out, exhausted);
        if (result.isError() && out.position() == 0) {
          if (!marking) {
            throw undecodable(decoder.charset());
          }
          // Skipping more than one byte could swallow the line end after a cut character.
          bytes.get();
          out.put(TextInput.BAD_BYTE);
        }
      }
      if (out.position() > 0 || exhausted) {
        return out.position() > 0;
      }
      fill();
    }
  }

  void markBadBytes() {
    marking = true;
  }

  private void start() throws IOException {
    started = true;
    source = decompressed(new BufferedInputStream(source));
    fill();
    while (!exhausted && bytes.remaining() < 4 && !endsLine()) {
      fill();
    }
    fillWithArrived();
    if (Encodings.startsWith(bytes, 'P', 'K', 3, 4)
        || Encodings.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)
        || Encodings.startsWith(bytes, '%', 'P', 'D', 'F', '-')) {
      throw new IOException("this is a ZIP, Office or PDF file; save it as plain text");
    }
    decoder =
        Encodings.marked(bytes)
            .or(() -> Optional.ofNullable(declared))
            .or(() -> Encodings.unmarkedUtf16(bytes, exhausted))
            .map(Charset::newDecoder)
            .orElse(null);
  }

  private static InputStream decompressed(BufferedInputStream in) throws IOException {
    in.mark(2);
    int first = in.read();
    int second = first == GZIP_FIRST_BYTE || first == XZ_FIRST_BYTE ? in.read() : -1;
    in.reset();
    if (first == GZIP_FIRST_BYTE && second == 0x8b) {
      return new GZIPInputStream(in, SAMPLE_BYTES);
    }
    return first == XZ_FIRST_BYTE && second == '7' ? Xz.open(in) : in;
  }

  private void passAscii(CharBuffer out) throws IOException {
    while (bytes.hasRemaining() && out.hasRemaining()) {
      byte next = bytes.get(bytes.position());
      if (next < 0 || next == Encodings.ESCAPE) {
        if (out.position() > 0) {
          return;
        }
        awaitSample();
        if (next < 0 || Encodings.startsShift(bytes)) {
          decoder = Encodings.recognise(bytes, exhausted).newDecoder();
          return;
        }
      }
      out.put((char) bytes.get());
    }
  }

  /** Waits for the end of the current line, without which nothing could be answered anyway. */
  private void awaitSample() throws IOException {
    while (!exhausted && bytes.remaining() < bytes.capacity() && !endsLine()) {
      fill();
    }
    fillWithArrived();
  }

  private boolean endsLine() {
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      if (bytes.get(i) == '\n' || bytes.get(i) == '\r') {
        return true;
      }
    }
    return false;
  }

  private void fillWithArrived() throws IOException {
    while (!exhausted && bytes.remaining() < bytes.capacity() && source.available() > 0) {
      fill();
    }
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
    exhausted = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private IOException undecodable(Charset charset) {
    return new IOException(
        "byte 0x%02X is not valid %s; save the file as UTF-8, or for input text use --encoding"
            .formatted(bytes.get(bytes.position()), Encodings.commonName(charset)));
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Keeps the XZ library unloaded until a file needs it. */
  private static final class Xz {
    static InputStream open(InputStream in) throws IOException {
      return new XZInputStream(in, XZ_MEMORY_KIB);
    }
  }
}
