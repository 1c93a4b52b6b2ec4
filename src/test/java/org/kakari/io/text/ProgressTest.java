package org.kakari.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String run(int steps, int total) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress("work", total, new PrintStream(err, true, UTF_8), clock::get)) {
      for (int i = 0; i < steps; i++) {
        clock.addAndGet(1_000_000_000);
        progress.step();
      }
    }
    return err.toString(UTF_8);
  }

  @Test
  void shortWorkIsSilent() {
    assertThat(run(9, 9)).isEmpty();
  }

  @Test
  void longWorkReportsWhatIsLeft() {
    assertThat(run(15, 15).lines())
        .containsExactly("work: 10 of 15, about 5 s left", "work: 15 in 15 s");
  }

  @Test
  void workOfUnknownSizeReportsItsRate() {
    assertThat(run(10, 0)).startsWith("work: 10, 1.0 a second");
  }
}
