package org.kakari.io;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.kakari.analysis.KakariException;

/** A value that another thread is loading. */
public final class Background<T> {
  private final FutureTask<T> task;

  private Background(FutureTask<T> task) {
    this.task = task;
  }

  /** Starts to load. */
  public static <T> Background<T> start(Callable<T> loader) {
    FutureTask<T> task = new FutureTask<>(loader);
    Thread thread = new Thread(task, "kakari-loader");
    thread.setDaemon(true);
    thread.start();
    return new Background<>(task);
  }

  /** Waits for the value, and throws what its loader threw. */
  public T get() {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new KakariException("interrupted while loading a model", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new KakariException("cannot load a model: " + e.getCause(), e);
    }
  }
}
