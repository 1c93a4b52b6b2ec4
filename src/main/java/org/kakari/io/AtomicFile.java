package org.kakari.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Writes a file so that readers see either the old content or all of the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces a file's content. */
  public interface Content {
    /** Writes the content, and may close the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes beside the target and then renames; a failure leaves the target as it was. */
  public static void write(Path target, Content content) throws IOException {
    try (PendingFile pending = PendingFile.open(target)) {
      content.writeTo(pending.stream());
      pending.commit();
    }
  }
}
