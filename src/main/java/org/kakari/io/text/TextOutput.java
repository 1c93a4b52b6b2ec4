package org.kakari.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.kakari.analysis.KakariException;
import org.kakari.io.PendingFile;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Writes a file whole or not at all: a failure leaves what was there before. A name that ends in
 * {@code .gz} or {@code .xz} is compressed, and missing directories are made.
 */
public final class TextOutput {
  private TextOutput() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes the content. */
    void writeTo(T out) throws IOException;
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, Content<Writer> content) {
    writeBytes(
        file,
        stream -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Writes text that is already encoded. */
  public static void writeBytes(Path file, Content<OutputStream> content) {
    if (Files.isDirectory(file)) {
      throw new KakariException(file + ": is a directory, not a file");
    }
    try (PendingFile pending = PendingFile.open(file)) {
      try (OutputStream out = compressed(pending.stream(), file.toString())) {
        content.writeTo(out);
      }
      pending.commit();
    } catch (IOException e) {
      throw IoErrors.at("cannot write " + file, e);
    }
  }

  /** Writes text as UTF-8 to {@link System#out}, which would keep a failure to itself. */
  public static void print(String text) {
    System.out.writeBytes(text.getBytes(UTF_8));
    if (System.out.checkError()) {
      throw new KakariException("cannot write to standard output");
    }
  }

  /** A stream that compresses if a file's name asks for it. */
  public static OutputStream compressed(OutputStream out, String name) throws IOException {
    if (name.endsWith(".gz")) {
      return new GZIPOutputStream(out);
    }
    return name.endsWith(".xz") ? new XZOutputStream(out, new LZMA2Options(3)) : out;
  }
}
