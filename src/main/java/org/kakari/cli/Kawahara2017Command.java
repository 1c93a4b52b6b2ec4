package org.kakari.cli;

import org.kakari.experiment.Headline;
import org.kakari.experiment.Kawahara2017;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kakari reproduce kawahara2017}. */
@Command(
    name = "kawahara2017",
    description = "Joint word and dependency analysis with lexical knowledge: Table 4.")
final class Kawahara2017Command implements Runnable {
  @Mixin private DataOption data;
  @Mixin private TablesOption tables;

  @Override
  public void run() {
    Kawahara2017.run(Headline.testSet(data.directory())).forEach(tables::report);
  }
}
