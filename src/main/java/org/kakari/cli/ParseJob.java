package org.kakari.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.kakari.analysis.Analysis;
import org.kakari.format.AnalysisWriter;
import org.kakari.format.Utf8Buffer;
import org.kakari.format.html.HtmlWriter;
import org.kakari.format.tsdb.ProfileWriter;
import org.kakari.io.Lazy;
import org.kakari.io.text.Progress;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.DocumentStream;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.uima.internal.XmiCodec;

/** Takes sentences from their sources through the workers to an output, in order. */
record ParseJob(Sources sources, Pipeline pipeline, int threads, OutputFormat to) {
  /** Writes a profile, whose tables are gzipped if its name ends in {@code .gz}. */
  void writeProfile(Path folder) {
    try (ProfileWriter profile = new ProfileWriter(folder, folder.toString().endsWith(".gz"))) {
      process(
          task -> Map.entry(task.analysis().get(), task.item().fields()),
          parsed -> profile.write(parsed.getKey(), parsed.getValue()),
          () -> {});
      profile.finish();
    }
  }

  /** Writes any format that is one file. */
  void write(OutputStream out) throws IOException {
    if (to == OutputFormat.XMI) {
      List<Analysis> analyses = new ArrayList<>();
      process(task -> task.analysis().get(), analyses::add, () -> {});
      XmiCodec.write(analyses, out);
    } else {
      stream(out);
    }
  }

  private void stream(OutputStream stream) throws IOException {
    AnalysisWriter writer = to.writer();
    TimelyOutput out = new TimelyOutput(stream);
    try {
      out.write(Utf8Buffer.of(writer.header()));
      process(task -> render(task, writer), out::write, out::flush);
      out.write(Utf8Buffer.of(writer.footer()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      stream.flush();
    }
  }

  /** Runs on a worker, so that formatting and encoding scale with the threads too. */
  private static Utf8Buffer render(Task task, AnalysisWriter writer) {
    if (writer instanceof HtmlWriter html) {
      StringBuilder section = new StringBuilder();
      html.write(task.analysis().get(), task.lattices().get(), section);
      return Utf8Buffer.of(section.toString());
    }
    return writer.encode(task.analysis().get(), task.item().begin());
  }

  /** A sentence, and the work on it that a worker is to do. */
  private record Task(
      PendingSentence item, Supplier<List<Lattice>> lattices, Supplier<Analysis> analysis) {}

  /** Only the page draws lattices. Other formats must not keep them while the sentence waits. */
  private Task task(PendingSentence item, DocumentStream documents) {
    Supplier<List<Lattice>> fresh = () -> item.latticesOf(pipeline);
    Supplier<List<Lattice>> lattices = to == OutputFormat.HTML ? new Lazy<>(fresh) : fresh;
    Supplier<Analysis> parse = () -> item.parseWith(pipeline, lattices.get());
    return new Task(item, lattices, documents.defer(parse, item.opensDocument()));
  }

  private <R> void process(Function<Task, R> job, Consumer<R> sink, Runnable flush) {
    DocumentStream documents = pipeline.documents();
    List<Input> batch = new ArrayList<>();
    Supplier<Runnable> preparation =
        () -> {
          List<Input> inputs = List.copyOf(batch);
          batch.clear();
          return () -> pipeline.prepare(inputs);
        };
    try (Progress progress = Progress.start("sentences", 0);
        OrderedPool<R> pool =
            new OrderedPool<>(threads, sink.andThen(result -> progress.step()), preparation)) {
      Consumer<BooleanSupplier> answer =
          silent -> {
            pool.drainWhile(silent);
            flush.run();
          };
      try {
        // GiNZA writes no sent_id, so CoNLL-U has one only where the input did.
        sources.forEach(
            to != OutputFormat.CONLLU,
            answer,
            item -> {
              batch.add(item.input());
              Task task = task(item, documents);
              pool.submit(() -> job.apply(task), item.input().text().length());
            });
      } finally {
        // The sentences before a malformed line are still answered.
        pool.drain();
      }
    }
  }
}
