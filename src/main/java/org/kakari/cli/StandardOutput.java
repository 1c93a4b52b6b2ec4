package org.kakari.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kakari.io.text.IoErrors;

/**
 * Standard output, whose failures end the run. They are unchecked, because a {@code PrintWriter}
 * would swallow anything else, and a full disk would pass for success.
 */
final class StandardOutput extends OutputStream {
  /** The reader of the output has gone, which is no error. */
  static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Closed(IOException cause) {
      super(cause);
    }
  }

  private final OutputStream out;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static RuntimeException failure(IOException cause) {
    return isOnPipe(cause) ? new Closed(cause) : IoErrors.at("cannot write the output", cause);
  }

  /** "Broken pipe" comes in the user's language, so any failure on a pipe is taken for it. */
  private static boolean isOnPipe(IOException failure) {
    try {
      return failure.getStackTrace()[0].getClassName().equals("java.io.FileOutputStream")
          && Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString().startsWith("pipe:");
    } catch (IOException unknown) {
      return false;
    }
  }
}
