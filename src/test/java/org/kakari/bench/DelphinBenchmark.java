package org.kakari.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.format.tsdb.Profile;
import org.kakari.grammar.delphin.DelphinProvider;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.parse.GoldProfiles;
import org.kakari.grammar.delphin.parse.GoldProfiles.AceRow;
import org.kakari.grammar.delphin.select.DelphinSelector;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.Lattice;

/**
 * Jacy against ACE. {@code DelphinBenchmark DATA speed} times loading and tc-014; run it twice, so
 * that the grammar comes from its cache. {@code DATA readings} compares all counts and gold trees.
 */
public final class DelphinBenchmark {
  private static final List<String> COUNTED =
      List.of("mrs", "tc-006", "tc-007", "tc-008", "tc-009", "tc-014");

  private DelphinBenchmark() {}

  /** Takes the data directory, and "speed" or "readings". */
  public static void main(String[] args) {
    Path hpsg = Path.of(args[0], "hpsg");
    long start = cpu();
    DelphinGrammar jacy = DelphinGrammar.load(hpsg.resolve("jacy-2009/ace/config.tdl"));
    DelphinSelector selector = DelphinProvider.selector(jacy, ModelBundle.named("jacy"));
    print("load grammar and model: %.0f ms of CPU", (cpu() - start) / 1e6);
    if (args[1].equals("speed")) {
      speed(hpsg, jacy, selector);
    } else {
      readings(hpsg, new GoldProfiles(jacy));
    }
  }

  private static void speed(Path hpsg, DelphinGrammar jacy, DelphinSelector selector) {
    List<AceRow> rows = GoldProfiles.aceRows(hpsg, "tc-014", "tc-014");
    double ace = rows.stream().mapToDouble(AceRow::milliseconds).average().orElseThrow();
    print(
        "%d items; ACE: %.1f ms an item; heap limit %d MB",
        rows.size(), ace, Runtime.getRuntime().maxMemory() >> 20);
    time(
        "best reading, with its MRS and the count of all",
        rows,
        text -> {
          Lattice lattice = jacy.ownLattice(text, true);
          Forest forest = jacy.parse(lattice);
          for (Derivation best : selector.rank(lattice, forest, 1).derivations()) {
            jacy.read(lattice, forest, best.tree(), true);
          }
        });
    time("all readings, each with its MRS", rows, new GoldProfiles(jacy)::allMrs);
  }

  /** The process's time includes the collector and the compiler. The first task starts cold. */
  private static void time(String task, List<AceRow> rows, Consumer<String> work) {
    long thread = cpu();
    long process = processCpu();
    rows.forEach(row -> work.accept(row.text()));
    print(
        "%s: %.1f ms an item on its thread, %.1f ms in the whole process",
        task, (cpu() - thread) / 1e6 / rows.size(), (processCpu() - process) / 1e6 / rows.size());
  }

  private static void readings(Path hpsg, GoldProfiles jacy) {
    COUNTED.forEach(name -> compare(name, GoldProfiles.aceRows(hpsg, name, name), jacy));
    DelphinGrammar newer = DelphinGrammar.load(hpsg.resolve("jacy-2023/ace/config.tdl"));
    compare(
        "mrs, jacy-2023",
        GoldProfiles.aceRows(hpsg, "mrs", "mrs-jacy-2023"),
        new GoldProfiles(newer));
    int trees = 0;
    int rebuilt = 0;
    for (int number = 6; number <= 14; number++) {
      Path folder = hpsg.resolve(String.format(Locale.ROOT, "hinoki/tc-%03d", number));
      for (List<Profile.Result> results : Profile.open(folder).preferred().values()) {
        trees += results.size();
        rebuilt += (int) results.stream().filter(gold -> jacy.rebuilds(gold.derivation())).count();
      }
    }
    print("gold trees that rebuild: %d of %d", rebuilt, trees);
  }

  private static void compare(String name, List<AceRow> rows, GoldProfiles grammar) {
    int same = 0;
    for (AceRow row : rows) {
      long readings = grammar.readings(row.text());
      if (readings == row.readings()) {
        same++;
      } else {
        print("  %d, but ACE %d: %s", readings, row.readings(), row.text());
      }
    }
    print("%s: ACE's count on %d of %d", name, same, rows.size());
  }

  private static long cpu() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static long processCpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
