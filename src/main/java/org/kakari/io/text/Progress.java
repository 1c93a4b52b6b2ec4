package org.kakari.io.text;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Tells standard error how long work is going. Short work prints nothing, and each report is a
 * whole line, so it reads the same in a terminal and in a log. Any thread may call {@link #step}.
 */
public final class Progress implements AutoCloseable {
  private static final long INTERVAL = Duration.ofSeconds(10).toNanos();

  private final String label;
  private final long total;
  private final PrintStream out;
  private final LongSupplier clock;
  private final long started;
  private final AtomicLong done = new AtomicLong();
  private final AtomicLong lastReport;

  Progress(String label, long total, PrintStream out, LongSupplier clock) {
    this.label = label;
    this.total = total;
    this.out = out;
    this.clock = clock;
    this.started = clock.getAsLong();
    this.lastReport = new AtomicLong(started);
  }

  /** Starts work of {@code total} steps; 0 stands for an unknown number. */
  public static Progress start(String label, long total) {
    return new Progress(label, total, System.err, System::nanoTime);
  }

  /** Counts one finished step. */
  public void step() {
    long count = done.incrementAndGet();
    long now = clock.getAsLong();
    long last = lastReport.get();
    if (now - last >= INTERVAL && lastReport.compareAndSet(last, now)) {
      double seconds = (now - started) / 1e9;
      if (total > count) {
        double left = seconds * (total - count) / count;
        out.printf(Locale.ROOT, "%s: %,d of %,d, about %.0f s left%n", label, count, total, left);
      } else {
        out.printf(Locale.ROOT, "%s: %,d, %,.1f a second%n", label, count, count / seconds);
      }
    }
  }

  /** Sums up, if anything was reported before. */
  @Override
  public void close() {
    if (lastReport.get() != started) {
      double seconds = (clock.getAsLong() - started) / 1e9;
      out.printf(Locale.ROOT, "%s: %,d in %.0f s%n", label, done.get(), seconds);
    }
  }
}
