package org.kakari.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.kakari.format.Utf8Buffer;

/** Lets results gather in a buffer while they come fast, and flushes them when they come slowly. */
final class TimelyOutput {
  private static final long MAX_DELAY = Duration.ofMillis(100).toNanos();

  private final OutputStream out;
  private long flushed = System.nanoTime();

  TimelyOutput(OutputStream out) {
    this.out = out;
  }

  void write(Utf8Buffer text) {
    try {
      text.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (System.nanoTime() - flushed > MAX_DELAY) {
      flush();
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    flushed = System.nanoTime();
  }
}
