package org.kakari.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ScratchPoolTest {
  private final ScratchPool<Integer> pool = new ScratchPool<>(new AtomicInteger()::incrementAndGet);

  private int borrow() {
    return pool.with(scratch -> scratch);
  }

  @Test
  void lendsNothingTwiceAtOnce() {
    List<Integer> lent = pool.with(outer -> List.of(outer, borrow(), borrow()));
    assertThat(lent).containsExactly(1, 2, 2);
  }

  @Test
  void givesEachThreadWhatItHadLast() {
    assertThat(pool.<Integer>with(first -> borrow())).isEqualTo(2);
    assertThat(Background.start(this::borrow).get()).isEqualTo(1);
    assertThat(borrow()).isEqualTo(2);
  }

  @Test
  void takesScratchBackFromFailedJobs() {
    assertThatThrownBy(() -> pool.with(scratch -> List.of().get(scratch)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(borrow()).isEqualTo(1);
  }
}
