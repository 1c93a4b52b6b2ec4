package org.kakari.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.kakari.Kakari;
import org.kakari.format.KnpWriter;
import org.kakari.io.text.TextInput;

/**
 * CPU time per sentence from text to KNP output on one thread, beside MeCab's on the same text.
 *
 * <p>Arguments: a text to warm up on and a text to time, each with a sentence a line; and
 * optionally the settings to time (default, fast, accurate, or a grammar's name). No sentence is
 * parsed twice. The two programs take turns, as a shared machine's speed drifts.
 */
public final class SpeedBenchmark {
  private static final Path JUMANDIC = Path.of("/var/lib/mecab/dic/juman-utf8");
  private static final Pattern SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

  private static final int SENTENCES_A_TURN = 20_000;

  private SpeedBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Set<String> timed = new LinkedHashSet<>(TextInput.readLines(Path.of(args[1])));
    List<String> warmUp =
        TextInput.readLines(Path.of(args[0])).stream()
            .filter(line -> !timed.contains(line))
            .toList();
    List<String> settings =
        args.length > 2 ? List.of(args).subList(2, args.length) : List.of("default", "fast");
    for (String setting : settings) {
      Kakari kakari =
          (switch (setting) {
                case "default" -> Kakari.builder();
                case "fast" -> Kakari.builder().fast(true);
                case "accurate" -> Kakari.builder().accurate(true);
                default -> Kakari.builder().grammar(setting);
              })
              .build();
      time(kakari, warmUp);
      compare(setting, kakari, List.copyOf(timed));
    }
  }

  private static void compare(String setting, Kakari kakari, List<String> lines)
      throws IOException, InterruptedException {
    double own = 0;
    double mecab = 0;
    for (int from = 0; from < lines.size(); from += SENTENCES_A_TURN) {
      List<String> turn = lines.subList(from, Math.min(from + SENTENCES_A_TURN, lines.size()));
      mecab += warmMecab(turn) / 2;
      own += time(kakari, turn);
      mecab += warmMecab(turn) / 2;
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d sentences, %.1f us each, %.0f a second; mecab %.1f us; ratio %.2f%n",
        setting,
        lines.size(),
        1e6 * own / lines.size(),
        lines.size() / own,
        1e6 * mecab / lines.size(),
        own / mecab);
  }

  /** MeCab's seconds for a pass after the first, which maps its dictionary; NaN without MeCab. */
  private static double warmMecab(List<String> lines) throws IOException, InterruptedException {
    if (!Files.isDirectory(JUMANDIC)) {
      return Double.NaN;
    }
    return (mecab(Collections.nCopies(3, lines).stream().flatMap(List::stream).toList())
            - mecab(lines))
        / 2;
  }

  /** The thread's CPU seconds, plus the time that garbage collection stopped it. */
  private static double time(Kakari kakari, List<String> lines) throws IOException {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    KnpWriter writer = new KnpWriter();

    double start = threads.getCurrentThreadCpuTime() / 1e9 + collecting();
    try (OutputStream out = OutputStream.nullOutputStream()) {
      for (String line : lines) {
        writer.encode(kakari.parseSentence(line), 0).writeTo(out);
      }
    }
    return threads.getCurrentThreadCpuTime() / 1e9 + collecting() - start;
  }

  private static double collecting() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(bean -> bean.getCollectionTime())
            .sum()
        / 1e3;
  }

  /** MeCab's user and system seconds, as the shell counts them. */
  private static double mecab(List<String> lines) throws IOException, InterruptedException {
    Path input = Files.createTempFile("kakari", ".txt");
    try {
      Files.write(input, lines);
      Process process =
          new ProcessBuilder("sh", "-c", "mecab -d \"$0\" >/dev/null && times", JUMANDIC.toString())
              .redirectInput(input.toFile())
              .start();
      String times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        return Double.NaN;
      }
      return SECONDS
          .matcher(times)
          .results()
          .mapToDouble(m -> 60 * Double.parseDouble(m.group(1)) + Double.parseDouble(m.group(2)))
          .sum();
    } finally {
      Files.delete(input);
    }
  }
}
