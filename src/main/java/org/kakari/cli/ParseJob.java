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
import org.kakari.io.text.Progress;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.uima.internal.XmiCodec;

/** Takes sentences from their sources through the workers to an output, in order. */
record ParseJob(Sources sources, Pipeline pipeline, int threads, OutputFormat to) {
  /** Writes a profile, whose tables are gzipped if its name ends in {@code .gz}. */
  void writeProfile(Path folder) {
    try (ProfileWriter profile = new ProfileWriter(folder, folder.toString().endsWith(".gz"))) {
      process(
          item -> Map.entry(item.parseWith(pipeline), item.fields()),
          parsed -> profile.write(parsed.getKey(), parsed.getValue()),
          () -> {});
      profile.finish();
    }
  }

  /** Writes any format that is one file. */
  void write(OutputStream out) throws IOException {
    if (to == OutputFormat.XMI) {
      List<Analysis> analyses = new ArrayList<>();
      process(item -> item.parseWith(pipeline), analyses::add, () -> {});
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
      process(item -> render(item, writer), out::write, out::flush);
      out.write(Utf8Buffer.of(writer.footer()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      stream.flush();
    }
  }

  /** Runs on a worker, so that formatting and encoding scale with the threads too. */
  private Utf8Buffer render(PendingSentence item, AnalysisWriter writer) {
    if (writer instanceof HtmlWriter html) {
      List<Lattice> lattices = item.latticesOf(pipeline);
      StringBuilder section = new StringBuilder();
      html.write(item.parseWith(pipeline, lattices), lattices, section);
      return Utf8Buffer.of(section.toString());
    }
    return writer.encode(item.parseWith(pipeline), item.begin());
  }

  private <R> void process(Function<PendingSentence, R> job, Consumer<R> sink, Runnable flush) {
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
              pool.submit(() -> job.apply(item), item.input().text().length());
            });
      } finally {
        // The sentences before a malformed line are still answered.
        pool.drain();
      }
    }
  }
}
