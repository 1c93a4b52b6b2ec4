package org.kakari.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.kakari.analysis.Analysis;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.io.text.TextInput;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Piece;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Time per sentence in each stage, for JMH. Give the text with {@code -p text=FILE}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class StageBenchmark {
  private static final int MOST_SENTENCES = 10_000;

  @Param("sentences.txt")
  public String text = "";

  @Param({"false", "true"})
  public boolean fast;

  private Pipeline pipeline = new Pipeline(Settings.DEFAULT);
  private final List<Piece> pieces = new ArrayList<>();
  private int next;

  /** Runs all stages once, so that each can be timed on the output of the one before. */
  @Setup
  public void prepare() {
    pipeline = new Pipeline(new Settings(null, null, fast, 1, false, List.of()));
    for (String line : TextInput.readLines(Path.of(text)).stream().limit(MOST_SENTENCES).toList()) {
      Lattice lattice = pipeline.lattices(Input.of(line)).get(0);
      Forest forest = pipeline.forest(lattice, 0);
      pieces.add(new Piece(lattice, forest, pipeline.rank(lattice, forest)));
    }
  }

  private Piece next() {
    next = (next + 1) % pieces.size();
    return pieces.get(next);
  }

  /** The first stage. */
  @Benchmark
  public List<Lattice> lattice() {
    return pipeline.lattices(Input.of(next().lattice().text()));
  }

  /** The second stage. */
  @Benchmark
  public Forest chart() {
    return pipeline.forest(next().lattice(), 0);
  }

  /** The third stage. */
  @Benchmark
  public Ranking disambiguator() {
    Piece piece = next();
    return pipeline.rank(piece.lattice(), piece.forest());
  }

  /** The fourth stage. */
  @Benchmark
  public Analysis projector() {
    Piece piece = next();
    return pipeline.project(Input.of(piece.lattice().text()), List.of(piece));
  }
}
