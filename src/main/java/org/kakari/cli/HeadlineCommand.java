package org.kakari.cli;

import org.kakari.experiment.Headline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kakari reproduce accuracy}. */
@Command(
    name = "accuracy",
    description = "The accuracy of the default, --fast and the phrase grammar.")
final class HeadlineCommand implements Runnable {
  @Mixin private DataOption data;
  @Mixin private TablesOption tables;

  @Option(names = "--accurate", description = "Also score the encoder, which takes minutes.")
  private boolean accurate;

  @Override
  public void run() {
    tables.report(Headline.run(data.directory(), accurate));
  }
}
