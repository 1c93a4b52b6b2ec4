package org.kakari.cli;

import java.nio.file.Path;
import org.kakari.grammar.hpsg.HpsgGrammar;
import org.kakari.io.ModelBundle;
import org.kakari.rank.triplet.CandidateModel;
import org.kakari.rank.triplet.Scheme;
import org.kakari.train.hpsg.CandidateTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kakari train triplet}. */
@Command(
    name = "triplet",
    description = "Train the Triplet/Quadruplet model or the pair model for the hpsg grammar.")
final class TrainTripletCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private TrainingSet sentences;

  @Option(names = "--pair", description = "Train the pair model.")
  private boolean pair;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Where to write the model, for --model FILE.")
  private Path output;

  @Override
  public void run() {
    HpsgGrammar hpsg = HpsgGrammar.shared(HpsgGrammar.top(ModelBundle.shipped()), true);
    CandidateModel.train(
            pair ? Scheme.PAIR : Scheme.TRIPLET,
            CandidateTrainer.samples(hpsg, hpsg.marks(), sentences.read()),
            CandidateTrainer.SETTINGS,
            command.commandLine().getErr()::println)
        .write(output);
  }
}
