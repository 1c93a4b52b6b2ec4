package org.kakari.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.kakari.experiment.ResultTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where {@code reproduce} puts its tables. */
final class TablesOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where the tables go, as Markdown and CSV (default: ${DEFAULT-VALUE}).")
  private Path directory = Path.of("results");

  Path directory() {
    return directory;
  }

  /** Prints a table to standard output, and writes its files. */
  void report(ResultTable table) {
    PrintWriter out = command.commandLine().getOut();
    out.println(table.markdown());
    out.flush();
    table.write(directory);
  }
}
