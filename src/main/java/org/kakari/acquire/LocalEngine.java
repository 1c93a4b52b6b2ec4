package org.kakari.acquire;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.Progress;
import org.kakari.io.text.TextInput;

/**
 * Acquisition on this machine, where only parsing is worth several threads.
 *
 * @param files the raw text
 * @param encoding its encoding, or null if that is to be recognised
 * @param directory the workspace
 */
public record LocalEngine(List<Path> files, @Nullable Charset encoding, Path directory, int threads)
    implements Engine {
  /** The events counted in memory at a time; they take about 100 MB. */
  private static final int EVENTS = 1_000_000;

  @Override
  public Workspace workspace() {
    return new LocalWorkspace(directory);
  }

  @Override
  public void parse(SentenceParser parser, Consumer<Receipt> receipts) {
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    Queue<CompletableFuture<Receipt>> pending = new ArrayDeque<>();
    try (Progress progress = Progress.start("parsing, sentences", 0)) {
      for (Path file : files) {
        try (TextInput input = TextInput.open(file, encoding)) {
          Iterator<Block> blocks = Block.cut(new CorpusReader(input, false));
          while (blocks.hasNext()) {
            Block block = blocks.next();
            pending.add(
                CompletableFuture.supplyAsync(() -> block.digest(parser, workspace()), workers));
            drain(pending, 2 * threads, progress, receipts);
          }
        }
      }
      drain(pending, 0, progress, receipts);
    } finally {
      workers.shutdownNow();
    }
  }

  private static void drain(
      Queue<CompletableFuture<Receipt>> pending,
      int allowed,
      Progress progress,
      Consumer<Receipt> receipts) {
    while (pending.size() > allowed) {
      try {
        Receipt receipt = pending.remove().join();
        for (int i = 0; i < receipt.sentences(); i++) {
          progress.step();
        }
        receipts.accept(receipt);
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
  }

  @Override
  public <R extends Serializable> void run(List<String> shards, Job<R> job, Consumer<R> results) {
    try (SpillingCounter counter = new SpillingCounter(directory, EVENTS)) {
      try (Progress progress = Progress.start("counting, blocks", shards.size())) {
        for (String shard : shards) {
          job.emit(Shard.load(workspace(), shard), counter::add);
          progress.step();
        }
      }
      try (Progress progress = Progress.start("merging, entries", 0)) {
        job.reduceAll(counter.sorted(), results.andThen(unused -> progress.step()));
      }
    }
  }
}
