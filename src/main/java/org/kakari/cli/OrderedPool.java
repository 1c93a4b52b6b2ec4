package org.kakari.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on several threads and hands their results on in the order given, with a bounded amount
 * of text in flight. One thread submits, and results arrive on that thread.
 */
final class OrderedPool<R> implements AutoCloseable {
  /** Jobs travel in batches of about this many characters, to spare thread switches. */
  private static final int BATCH_SIZE = 200;

  private static final int BATCHES_PER_THREAD = 64;
  private static final long LONGEST_REST_MILLIS = 50;
  private static final long STACK_BYTES = 256L << 20;

  /** The results of a batch, up to the job that failed if one did. */
  private record Outcome<R>(List<R> results, @Nullable RuntimeException failure) {}

  private record Pending<R>(CompletableFuture<Outcome<R>> outcome, int size) {}

  private final ExecutorService workers;
  private final long mostInFlight;
  private final Consumer<R> sink;
  private final Supplier<Runnable> preparation;
  private final Queue<Pending<R>> pending = new ArrayDeque<>();
  private List<Supplier<R>> batch = new ArrayList<>();
  private int batchSize;
  private long sizeInFlight;

  OrderedPool(int threads, Consumer<R> sink) {
    this(threads, sink, () -> () -> {});
  }

  /**
   * A pool whose batches have work in common.
   *
   * @param preparation is asked when a batch is full, for what its worker is to do before its jobs
   */
  OrderedPool(int threads, Consumer<R> sink, Supplier<Runnable> preparation) {
    this.preparation = preparation;
    this.mostInFlight = (long) threads * BATCHES_PER_THREAD * BATCH_SIZE;
    this.sink = sink;
    this.workers = Executors.newFixedThreadPool(threads, OrderedPool::worker);
  }

  /** Derivations are walked recursively, and stack that is not used costs nothing. */
  private static Thread worker(Runnable work) {
    Thread thread = new Thread(null, work, "kakari-parser", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Adds a job on a text of {@code size} characters. */
  void submit(Supplier<R> job, int size) {
    batch.add(job);
    batchSize += size + 1;
    if (batchSize >= BATCH_SIZE) {
      dispatch();
      deliverFinished();
      while (sizeInFlight > mostInFlight) {
        rest();
        deliverFinished();
      }
    }
  }

  /**
   * Sleeps until half of the batches are done, since waking for each would take a core from a
   * worker each time. Slow jobs still have their results handed on as they come.
   */
  private void rest() {
    Pending<R> middle = pending.stream().skip(pending.size() / 2).findFirst().orElseThrow();
    CompletableFuture.allOf(pending.element().outcome(), middle.outcome())
        .completeOnTimeout(null, LONGEST_REST_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  private void deliverFinished() {
    while (!pending.isEmpty() && pending.element().outcome().isDone()) {
      deliverOldest();
    }
  }

  /** Waits for every job so far, and hands on the results. */
  void drain() {
    drainWhile(() -> true);
  }

  /** As {@link #drain}, but only for as long as there is nothing else to do. */
  void drainWhile(BooleanSupplier idle) {
    dispatch();
    while (!pending.isEmpty() && idle.getAsBoolean()) {
      deliverOldest();
    }
  }

  private void dispatch() {
    if (!batch.isEmpty()) {
      List<Supplier<R>> jobs = batch;
      Runnable first = preparation.get();
      pending.add(
          new Pending<>(CompletableFuture.supplyAsync(() -> run(first, jobs), workers), batchSize));
      sizeInFlight += batchSize;
      batch = new ArrayList<>();
      batchSize = 0;
    }
  }

  private static <R> Outcome<R> run(Runnable first, List<Supplier<R>> jobs) {
    List<R> results = new ArrayList<>(jobs.size());
    try {
      first.run();
      jobs.forEach(job -> results.add(job.get()));
      return new Outcome<>(results, null);
    } catch (RuntimeException failure) {
      return new Outcome<>(results, failure);
    }
  }

  /** After a failure nothing more is handed on, so the output is a prefix of the right one. */
  private void deliverOldest() {
    Pending<R> oldest = pending.remove();
    sizeInFlight -= oldest.size();
    try {
      Outcome<R> outcome = oldest.outcome().join();
      outcome.results().forEach(sink);
      if (outcome.failure() != null) {
        throw outcome.failure();
      }
    } catch (RuntimeException failure) {
      pending.clear();
      throw failure;
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
