package org.kakari.cli;

import java.util.List;
import org.kakari.format.Utf8Buffer;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.explain.Explainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kakari explain}. */
@Command(
    name = "explain",
    description = "Show why each sentence got its parse, or why it got none.")
final class ExplainCommand implements Runnable {
  @Mixin private ParseOptions options;

  private final Console console;

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Sources sources = options.sources(console);
    Explainer explainer =
        new Explainer(options.pipeline(options.nbest(1), false), options.nbest(1));
    options.write(console, out -> write(sources, explainer, new TimelyOutput(out)));
  }

  private void write(Sources sources, Explainer explainer, TimelyOutput out) {
    try (OrderedPool<Utf8Buffer> pool = new OrderedPool<>(options.threads(), out::write)) {
      try {
        sources.forEach(
            true,
            silent -> {
              pool.drainWhile(silent);
              out.flush();
            },
            item -> pool.submit(() -> explain(explainer, item), item.input().text().length()));
      } finally {
        pool.drain();
        out.flush();
      }
    }
  }

  private static Utf8Buffer explain(Explainer explainer, PendingSentence item) {
    Pipeline pipeline = explainer.pipeline();
    Lattice given = item.lattice();
    List<Lattice> lattices =
        given == null ? pipeline.lattices(item.input()) : List.of(pipeline.adopt(given));
    return Utf8Buffer.of(explainer.explain(item.id(), item.input(), lattices));
  }
}
