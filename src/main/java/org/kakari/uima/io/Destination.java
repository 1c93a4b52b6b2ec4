package org.kakari.uima.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.kakari.io.PendingFile;
import org.kakari.io.text.TextOutput;

/** A file or ZIP archive that takes documents, and appears only once it is complete. */
final class Destination implements Closeable {
  private static final String ARCHIVE = "jar:file:";

  private final PendingFile file;
  private final OutputStream out;
  private final String folderInArchive;

  private Destination(PendingFile file, OutputStream out, String folderInArchive) {
    this.file = file;
    this.out = out;
    this.folderInArchive = folderInArchive;
  }

  /** Whether a location is DKPro's {@code jar:file:PATH}, perhaps with {@code !FOLDER}. */
  static boolean isArchive(String location) {
    return location.startsWith(ARCHIVE);
  }

  /** Starts an archive, or a file that is compressed as its name says. */
  static Destination open(String location, boolean overwrite) throws IOException {
    if (!isArchive(location)) {
      PendingFile file = start(Path.of(location), overwrite);
      return new Destination(file, compressed(file.stream(), location), "");
    }
    String[] parts = decoded(location.substring(ARCHIVE.length())).split("!", 2);
    String folder = parts.length == 1 ? "" : (parts[1] + "/").replaceAll("^/+|(?<=/)/+", "");
    PendingFile file = start(Path.of(parts[0]), overwrite);
    return new Destination(file, new ZipOutputStream(file.stream()), folder);
  }

  private static PendingFile start(Path path, boolean overwrite) throws IOException {
    if (!overwrite && Files.exists(path)) {
      throw new IOException("the file exists, and the parameter overwrite is not set");
    }
    return PendingFile.open(path);
  }

  /** DKPro takes the path with or without URL escapes. */
  private static String decoded(String path) {
    try {
      return URI.create("file:" + path).getSchemeSpecificPart();
    } catch (IllegalArgumentException unescaped) {
      return path;
    }
  }

  private static OutputStream compressed(OutputStream out, String name) throws IOException {
    return name.endsWith(".bz2") || name.endsWith(".bzip2")
        ? new BZip2CompressorOutputStream(out)
        : TextOutput.compressed(out, name);
  }

  /** Appends a document to a file. */
  void append(byte[] document) throws IOException {
    out.write(document);
  }

  /** Adds a document to an archive. */
  void addEntry(String name, byte[] document) throws IOException {
    ((ZipOutputStream) out).putNextEntry(new ZipEntry(folderInArchive + name));
    try (OutputStream entry = compressed(CloseShieldOutputStream.wrap(out), name)) {
      entry.write(document);
    }
  }

  void commit() throws IOException {
    out.close();
    file.commit();
  }

  /** Discards what was not committed. */
  @Override
  public void close() throws IOException {
    file.close();
  }
}
