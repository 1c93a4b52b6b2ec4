package org.kakari.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The three standard streams of one run. */
record Console(InputStream in, OutputStream out, PrintStream err) {
  /** Whether a run failed because the reader of its output has gone, as with {@code | head}. */
  static boolean isClosedPipe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StandardOutput.Closed
          || (cause instanceof IOException && "Broken pipe".equals(cause.getMessage()))) {
        return true;
      }
    }
    return false;
  }
}
