package org.kakari.grammar.lfg;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.kakari.analysis.KakariException;
import org.kakari.io.Location;

/**
 * Runs work on a thread with a large stack. The engine recurses once for each level of a tree, and
 * a user's grammar can make trees far deeper than a caller's own stack allows.
 */
final class DeepStack {
  /** Address space only: a thread takes memory for no more of its stack than it uses. */
  private static final long BYTES = 256L << 20;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "kakari-lfg", BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private DeepStack() {}

  /** Waits for the result, and throws what the work threw. */
  static <T> T call(Location grammar, Supplier<T> work) {
    if (grammar.shipped()) {
      // Its trees are shallow, so it is spared the change of thread.
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, THREADS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw new KakariException(grammar + ": its rules nest too deeply", e);
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    }
  }
}
