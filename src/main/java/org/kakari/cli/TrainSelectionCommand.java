package org.kakari.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.select.FeatureSet;
import org.kakari.grammar.delphin.sense.Ontology;
import org.kakari.grammar.delphin.sense.OntologyReader;
import org.kakari.grammar.delphin.sense.ValencyDictionary;
import org.kakari.train.selection.ItemReadings;
import org.kakari.train.selection.SelectionTrainer;
import org.kakari.train.selection.TreebankParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kakari train selection}. */
@Command(
    name = "selection",
    description = "Train parse selection for a DELPH-IN grammar on [incr tsdb()] treebanks.")
final class TrainSelectionCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private ThreadsOption threads;

  @Parameters(
      arity = "1..*",
      paramLabel = "PROFILE",
      description = "Profiles with preferred trees.")
  private List<Path> profiles;

  @Option(
      names = "--grammar",
      required = true,
      paramLabel = "FILE",
      description = "The config.tdl of the grammar that made the treebank.")
  private Path grammarFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Where to write the model.")
  private Path output;

  @Option(
      names = "--features",
      paramLabel = "SET",
      description = "Feature families joined by + (default: ${DEFAULT-VALUE}).")
  private String features = SelectionTrainer.DEFAULT_FEATURES;

  @Option(
      names = "--ontology",
      paramLabel = "DIR",
      description = "The folder of senses.tsv and hypernyms.tsv, for sense and class features.")
  private @Nullable Path ontologyFolder;

  @Option(names = "--valency", paramLabel = "FILE", description = "The valency dictionary, for SP.")
  private @Nullable Path valencyFile;

  @Override
  public void run() {
    FeatureSet set = featureSet();
    Ontology ontology =
        ontologyFolder == null ? Ontology.EMPTY : OntologyReader.read(ontologyFolder);
    ValencyDictionary valency =
        valencyFile == null ? ValencyDictionary.EMPTY : ValencyDictionary.read(valencyFile);
    DelphinGrammar grammar = DelphinGrammar.load(grammarFile);
    List<ItemReadings> items = new TreebankParser(grammar, threads.count()).forTraining(profiles);
    PrintWriter err = command.commandLine().getErr();
    SelectionTrainer trainer = new SelectionTrainer(items, ontology, valency, err::println);
    err.println("training on " + items.size() + " ambiguous items");
    trainer.restrictedTo(grammar).train(set).write(output);
  }

  private FeatureSet featureSet() {
    FeatureSet set;
    try {
      set = FeatureSet.parse(features);
    } catch (KakariException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
    if (set.needsOntology() && ontologyFolder == null) {
      throw new ParameterException(command.commandLine(), features + " needs --ontology");
    }
    if (set.needsValency() && valencyFile == null) {
      throw new ParameterException(command.commandLine(), features + " needs --valency");
    }
    return set;
  }
}
