package org.kakari.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.format.Treebank;
import org.kakari.grammar.ModelNames;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.lexicon.JumanDictionary;
import org.kakari.train.ParserTrainer;
import org.kakari.train.RawSample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code kakari train parser}. */
@Command(
    name = "parser",
    description = "Train the lattice, the projector, and the hpsg and phrase models.")
final class TrainParserCommand implements Runnable {
  private static final List<String> GRAMMARS = List.of(ModelNames.HPSG, ModelNames.PHRASE);

  @Spec private CommandSpec command;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "A directory with kwdlc/ and wac/, whose train splits are used, and perhaps raw/.")
  private @Nullable Path data;

  @Option(
      names = "--treebank",
      paramLabel = "PATH",
      description = "A KNP file or directory of your own, alone or besides --data.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--raw",
      paramLabel = "PATH",
      description =
          "Plain text to distil the hpsg model on (default: raw/ of --data, if it has one).")
  private List<Path> raw = new ArrayList<>();

  @Option(
      names = "--grammar",
      paramLabel = "NAME",
      split = ",",
      description = "The grammars to train for: hpsg, phrase or both (default).")
  private List<String> grammars = GRAMMARS;

  @Option(
      names = "--knowledge",
      paramLabel = "DIR",
      description =
          "What `kakari acquire` wrote (default: the shipped knowledge). It is copied to the output.")
  private @Nullable Path knowledge;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The model directory to write.")
  private Path output;

  @Override
  public void run() {
    if (data == null && treebanks.isEmpty()) {
      throw new ParameterException(command.commandLine(), "give --data, --treebank or both");
    }
    if (!GRAMMARS.containsAll(grammars)) {
      throw new ParameterException(
          command.commandLine(), "--grammar takes hpsg or phrase, not " + grammars);
    }
    List<Analysis> primary = new ArrayList<>();
    treebanks.forEach(path -> primary.addAll(Treebank.read(path)));
    List<Analysis> secondary = List.of();
    if (data != null) {
      primary.addAll(Treebank.kwdlc(data, Treebank.Split.TRAIN));
      secondary = Treebank.wac(data, Treebank.Split.TRAIN);
    }
    Knowledge used =
        knowledge == null ? Knowledge.from(ModelBundle.shipped()) : Knowledge.in(knowledge);
    ParserTrainer trainer =
        new ParserTrainer(primary, secondary, used, command.commandLine().getErr()::println);
    if (knowledge != null) {
      used.write(output.resolve(Knowledge.DIRECTORY));
    }
    trainer.train(JumanDictionary.entries(), rawSample(), Set.copyOf(grammars), output);
  }

  private List<String> rawSample() {
    if (!grammars.contains(ModelNames.HPSG)) {
      return List.of();
    }
    if (raw.isEmpty() && data != null && Files.isDirectory(data.resolve("raw"))) {
      return RawSample.of(List.of(data.resolve("raw")));
    }
    return RawSample.of(raw);
  }
}
