package org.kakari.cli;

import org.kakari.experiment.Headline;
import org.kakari.experiment.Kanayama2000;
import org.kakari.format.Treebank;
import org.kakari.train.hpsg.CandidateTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code kakari reproduce kanayama2000}. */
@Command(
    name = "kanayama2000",
    description = "Train the Triplet/Quadruplet model and three pair models, and compare them.")
final class Kanayama2000Command implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private DataOption data;
  @Mixin private TablesOption tables;

  @Override
  public void run() {
    Kanayama2000 experiment =
        new Kanayama2000(
            Treebank.both(data.directory(), Treebank.Split.TRAIN),
            Headline.testSet(data.directory()),
            CandidateTrainer.SETTINGS,
            command.commandLine().getErr()::println);
    tables.report(experiment.accuracies());
    tables.report(experiment.models());
    tables.report(experiment.candidates());
  }
}
