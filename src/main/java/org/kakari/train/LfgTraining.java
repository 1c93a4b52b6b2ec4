package org.kakari.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Keep;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.grammar.lfg.LfgGrammar;
import org.kakari.grammar.lfg.select.FrameLexicon;
import org.kakari.grammar.lfg.select.LfgSelector;
import org.kakari.grammar.lfg.select.SelectorTrainer;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.text.IoErrors;
import org.kakari.io.text.Progress;
import org.kakari.io.text.TextOutput;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** Builds the trained files of the Japanese LFG grammar: its frames, and its selection model. */
public final class LfgTraining {
  private LfgTraining() {}

  /** Writes both files into the directory that holds the grammar's other files. */
  public static void train(List<Analysis> treebank, Path directory, Consumer<String> messages) {
    Location main = Location.of(directory.resolve("japanese.lfg"));
    if (!main.exists()) {
      throw new KakariException(main + ": no such file; copy the grammar from models/lfg first");
    }
    FrameLexicon frames = new FrameLexicon();
    treebank.forEach(frames::add);
    frames.add(Knowledge.from(ModelBundle.shipped()));
    Path file = directory.resolve("frames.lfg");
    try {
      byte[] before = Files.exists(file) ? Files.readAllBytes(file) : null;
      TextOutput.write(file, out -> out.write(frames.text()));
      try {
        selector(main, treebank, messages).write(directory.resolve("selection.bin"));
      } catch (KakariException e) {
        // The model that is still there was trained with the earlier frames.
        if (before == null) {
          Files.delete(file);
        } else {
          TextOutput.writeBytes(file, out -> out.write(before));
        }
        throw e;
      }
    } catch (IOException e) {
      throw IoErrors.at("cannot replace " + file, e);
    }
  }

  private static LfgSelector selector(
      Location main, List<Analysis> treebank, Consumer<String> messages) {
    LfgGrammar grammar = new LfgGrammar(main);
    SelectorTrainer trainer =
        new SelectorTrainer(grammar.network(), Knowledge.from(ModelBundle.shipped()));
    Pipeline pipeline = new Pipeline(Settings.DEFAULT);
    boolean parsed = false;
    try (Progress progress = Progress.start("parsing", treebank.size())) {
      for (Analysis gold : treebank) {
        List<Lattice> lattices = pipeline.lattices(Input.of(gold, Keep.CHUNKS));
        if (lattices.size() == 1 && lattices.get(0).size() > 0) {
          Forest forest = grammar.parse(lattices.get(0));
          parsed |= forest.status() == Status.FULL;
          trainer.add(gold, lattices.get(0), forest);
        }
        progress.step();
      }
    }
    if (!parsed) {
      throw new KakariException("the treebank has no sentence that the grammar parses");
    }
    return trainer.train(messages);
  }
}
