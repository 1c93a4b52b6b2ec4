package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OrderedPoolTest {
  private final List<Integer> results = new ArrayList<>();

  @Test
  void keepsTheOrderWithLittleInFlight() {
    int jobs = 20_000;
    try (OrderedPool<Integer> pool = new OrderedPool<>(2, results::add)) {
      for (int i = 0; i < jobs; i++) {
        int job = i;
        pool.submit(() -> job, 30);
        assertThat(i - results.size()).isLessThan(1000);
      }
      pool.drain();
    }
    assertThat(results).isEqualTo(IntStream.range(0, jobs).boxed().toList());
  }

  @Test
  void slowJobHoldsBackNoInputThatHasArrived() {
    CompletableFuture<Integer> slow = new CompletableFuture<>();
    try (OrderedPool<Integer> pool = new OrderedPool<>(2, results::add)) {
      pool.submit(slow::join, 1);
      pool.drainWhile(() -> false);
      pool.submit(() -> slow.complete(1) ? 2 : 0, 1);
      pool.drain();
    }
    assertThat(results).containsExactly(1, 2);
  }
}
