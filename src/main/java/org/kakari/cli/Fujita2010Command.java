package org.kakari.cli;

import org.kakari.experiment.fujita.Fujita2010;
import org.kakari.experiment.fujita.LearningCurves;
import org.kakari.io.text.TextOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kakari reproduce fujita2010}. */
@Command(
    name = "fujita2010",
    description = "Parse selection with Jacy: Tables 7 and 8, and the learning curves.")
final class Fujita2010Command implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private DataOption data;
  @Mixin private TablesOption tables;
  @Mixin private ThreadsOption threads;

  @Option(names = "--dev", description = "Test on the development profile, tc-013.")
  private boolean dev;

  @Override
  public void run() {
    Fujita2010 paper =
        new Fujita2010(
            data.directory(),
            dev ? "tc-013" : "tc-014",
            threads.count(),
            command.commandLine().getErr()::println);
    tables.report(paper.table7());
    tables.report(paper.significance());
    tables.report(paper.shipped());
    tables.report(paper.table8());
    LearningCurves curves = paper.learningCurves();
    tables.report(curves.table());
    TextOutput.write(
        tables.directory().resolve("fujita2010-curve.svg"), out -> out.write(curves.svg()));
  }
}
