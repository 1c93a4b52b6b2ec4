package org.kakari.cli;

import org.kakari.experiment.Headline;
import org.kakari.experiment.masuichi.Masuichi2003;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kakari reproduce masuichi2003}. */
@Command(
    name = "masuichi2003",
    description = "Coverage and accuracy of the LFG parser on KWDLC test.")
final class Masuichi2003Command implements Runnable {
  @Mixin private DataOption data;
  @Mixin private TablesOption tables;

  @Override
  public void run() {
    new Masuichi2003(Headline.testSet(data.directory()))
        .tables("KWDLC test")
        .forEach(tables::report);
  }
}
