package org.kakari.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Parse;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
import org.kakari.format.Treebank;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.project.cases.CaseAnalyzer;

/** Loading of the shipped knowledge in a new JVM, and case analysis of gold trees. */
public final class KnowledgeBenchmark {
  private static final int PASSES = 20;

  private KnowledgeBenchmark() {}

  /** Takes KNP files, and prints thread CPU times and the case figure of each file. */
  public static void main(String[] args) {
    Knowledge knowledge = Knowledge.from(ModelBundle.shipped());
    report("load words", knowledge::lexicon);
    report("load vectors", knowledge::vectors);
    report("load valency", knowledge::valency);
    report("load associations", knowledge::associations);
    report("load frames", knowledge::frames);
    for (String file : args) {
      List<Analysis> gold = Treebank.read(Path.of(file));
      Runnable passes =
          () -> {
            for (int i = 0; i < PASSES; i++) {
              analyse(gold);
            }
          };
      passes.run();
      System.out.printf(
          Locale.ROOT,
          "%s: case %.2f, %.1f microseconds a sentence%n",
          file,
          Scorer.score(gold, analyse(gold)).get(Metric.CASE),
          nanoseconds(passes) / 1e3 / PASSES / gold.size());
    }
  }

  private static List<Analysis> analyse(List<Analysis> gold) {
    CaseAnalyzer analyzer = CaseAnalyzer.from(ModelBundle.shipped());
    return gold.stream()
        .map(
            tree -> {
              var found = analyzer.predicates(tree.words(), tree.phrases());
              Parse parse =
                  new Parse(1, tree.words(), tree.bunsetsu(), tree.phrases(), found, null);
              return new Analysis(tree.id(), tree.text(), tree.status(), 1, List.of(parse));
            })
        .toList();
  }

  private static void report(String label, Runnable work) {
    System.out.printf(Locale.ROOT, "%s: %.0f ms%n", label, nanoseconds(work) / 1e6);
  }

  private static double nanoseconds(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
  }
}
