package org.kakari.experiment.masuichi;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.kakari.analysis.Status;
import org.kakari.experiment.ResultTable;
import org.kakari.forest.Forest;
import org.kakari.pipeline.Piece;

/** Table 1: how many sentences each grammar covers, and at what cost. */
final class Coverage {
  private final int fragmentRoot;
  private final LongArrayList readings = new LongArrayList();

  /** Sentences by whether they needed fragments, and then by whether they were skimmed. */
  private final int[][] covered = new int[2][2];

  private int sentences;
  private int words;
  private long nanoseconds;

  Coverage(int fragmentRoot) {
    this.fragmentRoot = fragmentRoot;
  }

  void add(List<Piece> pieces, int sentenceWords, long cpuNanoseconds) {
    sentences++;
    words += sentenceWords;
    nanoseconds += cpuNanoseconds;
    // A sentence that was cut into pieces has no f-structure of its own, and is not covered.
    if (pieces.size() == 1 && pieces.get(0).forest().nodes() > 0) {
      cover(pieces.get(0).forest());
    }
  }

  private void cover(Forest forest) {
    boolean fragment = forest.label()[forest.left()[forest.edges() - 1]] == fragmentRoot;
    covered[fragment ? 1 : 0][forest.status() == Status.SKIMMED ? 1 : 0]++;
    if (!fragment) {
      readings.add(forest.count());
    }
  }

  ResultTable table(String text) {
    int standard = covered[0][0] + covered[0][1];
    int fragment = covered[1][0] + covered[1][1];
    long median = readings.longStream().sorted().skip(readings.size() / 2).findFirst().orElse(0);
    return new ResultTable(
            "masuichi2003-table1",
            "Table 1: coverage (%)",
            "text",
            "sentences",
            "words a sentence",
            "total",
            "STANDARD",
            "FRAGMENT",
            "skimmed STANDARD",
            "skimmed FRAGMENT",
            "ms a sentence",
            "median STANDARD results")
        .row(
            text,
            sentences,
            (double) words / sentences,
            percent(standard + fragment),
            percent(standard),
            percent(fragment),
            percent(covered[0][1]),
            percent(covered[1][1]),
            nanoseconds / 1e6 / sentences,
            median)
        .row("paper, EDR", 10_000, 22.6, 97.3, 91.6, 5.7, 4.7, 1.2, 1900.0, "14.6 (mean)")
        .note(
            "Skimmed sentences count in STANDARD and FRAGMENT too. The time is this thread's CPU time for all four stages."
                + " Results are the analyses that the OT marks leave, over all the lattice's words; a few long sentences would swamp a mean.");
  }

  private double percent(int count) {
    return 100.0 * count / sentences;
  }
}
