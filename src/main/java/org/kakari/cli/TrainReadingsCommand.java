package org.kakari.cli;

import java.nio.file.Path;
import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.format.Treebank;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.LatticeModel;
import org.kakari.lattice.Pruning;
import org.kakari.lattice.lexicon.JumanDictionary;
import org.kakari.project.reading.ReadingModel;
import org.kakari.train.RawSample;
import org.kakari.train.reading.ReadingTrainer;
import org.kakari.train.reading.Teacher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kakari train readings}. */
@Command(name = "readings", description = "Train the model of readings and normal forms.")
final class TrainReadingsCommand implements Runnable {
  /** The later lines of JSUT are held out. */
  private static final int SPOKEN_LINES = 4000;

  private static final int RAW_SENTENCES = 100_000;

  @Spec private CommandSpec command;
  @Mixin private DataOption data;

  @Option(
      names = "--unidic",
      paramLabel = "JAR",
      required = true,
      description = "The jar of com.atilika.kuromoji:kuromoji-unidic:0.9.0.")
  private Path unidic;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the model (default: ${DEFAULT-VALUE}).")
  private Path output = Path.of("models", ReadingModel.NAME);

  @Parameters(
      paramLabel = "RAW",
      description = "Text files, or directories of them, from which 100,000 sentences are drawn.")
  private List<Path> raw = List.of();

  @Override
  public void run() {
    Path jsut = data.directory().resolve("readings").resolve("jsut.tsv");
    List<List<String>> spoken = ReadingTrainer.readSpoken(jsut, SPOKEN_LINES);
    List<Teacher> teachers = List.of(Teacher.unidic(unidic), Teacher.ipadic());
    List<Analysis> treebank = Treebank.both(data.directory(), Treebank.Split.TRAIN);
    List<String> sample = RawSample.of(raw).stream().limit(RAW_SENTENCES).toList();
    ModelBundle models = ModelBundle.shipped();
    new ReadingTrainer(
            JumanDictionary.entries(),
            teachers,
            new LatticeBuilder(LatticeModel.from(models), Pruning.FAST, List.of()),
            command.commandLine().getErr()::println)
        .train(spoken, treebank, sample, Knowledge.from(models))
        .write(output);
  }
}
