package org.kakari.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kakari.experiment.Headline;
import org.kakari.experiment.Yoshida2005;
import org.kakari.format.Treebank;
import org.kakari.grammar.treebank.TreebankGrammar;
import org.kakari.io.ModelBundle;
import org.kakari.train.hpsg.HpsgTreebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kakari reproduce yoshida2005}. */
@Command(
    name = "yoshida2005",
    description = "Convert the treebank to HPSG, and evaluate the grammar extracted from it.")
final class Yoshida2005Command implements Runnable {
  @Mixin private DataOption data;
  @Mixin private TablesOption tables;

  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      description = "A grammar from `kakari train treebank` (default: the shipped one).")
  private @Nullable Path grammar;

  @Override
  public void run() {
    Yoshida2005 experiment =
        new Yoshida2005(
            grammar == null
                ? TreebankGrammar.from(ModelBundle.shipped())
                : TreebankGrammar.read(grammar),
            Headline.testSet(data.directory()));
    HpsgTreebank train = HpsgTreebank.of(Treebank.both(data.directory(), Treebank.Split.TRAIN));
    tables.report(experiment.conversion(train));
    tables.report(experiment.coverageAndRoles());
    tables.report(experiment.dependencies());
  }
}
