package org.kakari.io;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Lends scratch space to one thread at a time.
 *
 * <p>Unlike a thread-local, it lets no thread keep a discarded model alive. A thread gets back what
 * it had last, if that is free, as its core still has it in the cache.
 */
public final class ScratchPool<T> {
  private final Supplier<T> maker;
  private final List<Slot<T>> slots = new CopyOnWriteArrayList<>();

  private static final class Slot<T> {
    final T scratch;
    final AtomicBoolean taken = new AtomicBoolean(true);
    volatile long lastThread;

    Slot(T scratch) {
      this.scratch = scratch;
    }
  }

  /** Makes scratch space only when all that it has is in use. */
  public ScratchPool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Runs a job with scratch space, which the job must not keep. */
  public <R> R with(Function<T, R> job) {
    long thread = Thread.currentThread().getId();
    Slot<T> slot = take(thread);
    slot.lastThread = thread;
    try {
      return job.apply(slot.scratch);
    } finally {
      slot.taken.set(false);
    }
  }

  private Slot<T> take(long thread) {
    for (Slot<T> slot : slots) {
      if (slot.lastThread == thread && !slot.taken.getAndSet(true)) {
        return slot;
      }
    }
    for (Slot<T> slot : slots) {
      if (!slot.taken.getAndSet(true)) {
        return slot;
      }
    }
    Slot<T> made = new Slot<>(maker.get());
    slots.add(made);
    return made;
  }
}
