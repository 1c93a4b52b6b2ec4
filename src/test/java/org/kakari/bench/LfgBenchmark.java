package org.kakari.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.kakari.analysis.Status;
import org.kakari.grammar.lfg.LfgGrammar;
import org.kakari.io.text.TextInput;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** {@code LfgBenchmark FILE} times the LFG pipeline on one thread, over a sentence a line. */
public final class LfgBenchmark {
  private LfgBenchmark() {}

  /**
   * Parses each sentence once, without a warm-up, so that no solution is remembered from before.
   */
  public static void main(String[] args) {
    List<String> lines = TextInput.readLines(Path.of(args[0]));
    Pipeline pipeline =
        new Pipeline(new Settings(LfgGrammar.JAPANESE, null, false, 1, false, List.of())).load();
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long cpu = clock.getCurrentThreadCpuTime();
    long wall = System.nanoTime();
    Map<Status, Integer> statuses = new TreeMap<>();
    for (String line : lines) {
      statuses.merge(pipeline.parse(Input.line(line)).status(), 1, Integer::sum);
    }
    System.out.printf(
        Locale.ROOT,
        "%s, heap limit %d MB: %.0f sentences a second of thread CPU time, %.0f of wall time%n",
        statuses,
        Runtime.getRuntime().maxMemory() >> 20,
        1e9 * lines.size() / (clock.getCurrentThreadCpuTime() - cpu),
        1e9 * lines.size() / (System.nanoTime() - wall));
  }
}
