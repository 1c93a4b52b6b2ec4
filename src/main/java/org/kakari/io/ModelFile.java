package org.kakari.io;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.kakari.analysis.KakariException;

/**
 * The container of every trained file: the magic string {@code KAKARI}, the kind of content, its
 * format version, and then the content under gzip, whose checksum catches damage.
 *
 * @param kind what the file holds, as messages name it
 * @param version the newest format of that kind
 */
public record ModelFile(String kind, int version) {
  private static final byte[] MAGIC = "KAKARI".getBytes(StandardCharsets.US_ASCII);
  private static final int BUFFER = 1 << 16;

  /** Decodes a file's content. */
  public interface Reader<T> {
    /** Reads exactly what the writer wrote. */
    T read(ModelInput in) throws IOException;
  }

  /** Encodes a file's content. */
  public interface Writer {
    /** Writes the content. */
    void write(ModelOutput out) throws IOException;
  }

  /** Writes a file atomically. */
  public void write(Path file, Writer writer) {
    try {
      AtomicFile.write(
          file,
          out -> {
            DataOutputStream header = new DataOutputStream(out);
            header.write(MAGIC);
            header.writeUTF(kind);
            header.writeInt(version);
            try (ModelOutput content = new ModelOutput(new GZIPOutputStream(out, BUFFER))) {
              writer.write(content);
            }
          });
    } catch (IOException e) {
      throw new KakariException(file + ": cannot write: " + e.getMessage(), e);
    }
  }

  /** Reads a file, and refuses one of another kind, a newer format, or with damage. */
  public <T> T read(Location location, Reader<T> reader) {
    try (InputStream in = new BufferedInputStream(location.open(), BUFFER)) {
      int found = readHeader(location, new DataInputStream(in));
      ModelInput content = new ModelInput(new GZIPInputStream(in, BUFFER), found);
      T model = reader.read(content);
      // Reaching the end makes gzip verify its checksum.
      if (content.read() != -1) {
        throw new ZipException("data after the end");
      }
      return model;
    } catch (KakariException e) {
      throw e;
    } catch (EOFException e) {
      throw new KakariException(location + ": the " + kind + " is truncated", e);
    } catch (ZipException | UTFDataFormatException | RuntimeException e) {
      // Damaged content can break a decoder in any way before the checksum is reached.
      throw new KakariException(location + ": the " + kind + " is damaged", e);
    } catch (IOException e) {
      throw new KakariException(location + ": cannot read: " + e.getMessage(), e);
    }
  }

  /** Whether a file starts as one of this kind does. */
  public boolean holds(Location location) {
    try (DataInputStream in = new DataInputStream(location.open())) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC) && in.readUTF().equals(kind);
    } catch (IOException e) {
      return false;
    }
  }

  private int readHeader(Location location, DataInputStream in) throws IOException {
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      throw new KakariException(location + ": not a Kakari model file");
    }
    String foundKind = in.readUTF();
    int found = in.readInt();
    if (!foundKind.equals(kind)) {
      throw new KakariException(
          location + ": holds a " + foundKind.replaceAll("\\p{Cntrl}", "?") + ", not a " + kind);
    }
    if (found > version) {
      throw new KakariException(
          "%s: format version %d is newer than this Kakari reads (%d)"
              .formatted(location, found, version));
    }
    return found;
  }
}
