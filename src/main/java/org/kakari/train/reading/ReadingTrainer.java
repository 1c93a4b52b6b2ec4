package org.kakari.train.reading;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.TextInput;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.learn.Choices;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;
import org.kakari.project.reading.Homographs;
import org.kakari.project.reading.ReadingModel;
import org.kakari.train.reading.Labeller.Labelled;

/** Trains a {@link ReadingModel} on people's readings, and on what the teachers make of text. */
public final class ReadingTrainer {
  private static final Trainer TRAINER = Trainer.online(18, 4, 0.1);

  /** How many times over a sentence that a person read is learnt. */
  private static final int CHECKED_WEIGHT = 3;

  /** More voted examples of one spelling would only drown the checked ones. */
  private static final int MOST_VOTED_EXAMPLES = 1500;

  private final List<DictionaryEntry> juman;
  private final DictionaryMerger merger;
  private final Labeller labeller;
  private final Consumer<String> progress;
  private final List<Labelled> sentences = new ArrayList<>();
  private final Object2IntOpenHashMap<String> used = new Object2IntOpenHashMap<>();

  /** Reads the dictionaries, of which the teachers are one or two. */
  public ReadingTrainer(
      List<DictionaryEntry> juman,
      List<Teacher> teachers,
      LatticeBuilder lattices,
      Consumer<String> progress) {
    this.juman = juman;
    this.merger = new DictionaryMerger(juman, teachers);
    this.labeller = new Labeller(lattices, teachers, merger.aligner());
    this.progress = progress;
    progress.accept("read the dictionaries");
  }

  /** The first lines of a file of text, a tab, and its pronunciation in hiragana. */
  public static List<List<String>> readSpoken(Path file, int lines) {
    List<List<String>> rows =
        TextInput.readLines(file).stream().limit(lines).map(l -> List.of(l.split("\t"))).toList();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() != 2) {
        throw new KakariException(file + ":" + (i + 1) + ": expected text, a tab and its reading");
      }
    }
    return rows;
  }

  /** Trains on what {@link #readSpoken} gave, on a treebank, and on raw sentences. */
  public ReadingModel train(
      List<List<String>> spoken, List<Analysis> treebank, List<String> raw, Knowledge knowledge) {
    // People's readings come first, since they show which votes not to trust.
    spoken.forEach(row -> sentences.add(labeller.spoken(row.get(0), row.get(1))));
    treebank.forEach(gold -> sentences.add(labeller.voted(gold.text(), gold.words())));
    raw.forEach(text -> sentences.add(labeller.voted(text, List.of())));
    progress.accept("labelled " + sentences.size() + " sentences");
    List<DictionaryEntry> homographs = HomographList.of(juman);
    ReadingModel blank =
        new ReadingModel(
            merger.build(labeller.readings, surface -> labeller.words(surface).size() == 1),
            new Homographs(Lexicon.of(homographs)),
            PreferenceCounter.count(homographs, labeller.normalForms, labeller.readings, knowledge),
            Weights.of(new float[Weights.capacity(0)]));
    List<Example> examples = new ArrayList<>();
    for (Labelled sentence : sentences) {
      Example example = example(blank, sentence);
      for (int i = sentence.checked() ? CHECKED_WEIGHT : 1; i > 0; i--) {
        examples.add(example);
      }
    }
    examples.removeIf(example -> example.features().factors() == 0);
    return blank.withWeights(TRAINER.train(examples, progress));
  }

  private Example example(ReadingModel model, Labelled sentence) {
    boolean[] wanted = new boolean[sentence.words().size()];
    for (int i = 0; i < wanted.length; i++) {
      wanted[i] =
          !sentence.answers().get(i).isEmpty()
              && (sentence.checked()
                  || used.addTo(sentence.words().get(i).surface(), 1) < MOST_VOTED_EXAMPLES);
    }
    FeatureTable table = new FeatureTable();
    Choices choices = new Choices(table);
    model.describe(
        sentence.words(),
        wanted,
        sentence.checked(),
        table,
        (options, word) -> {
          List<String> answers = sentence.answers().get(word);
          int[] right =
              IntStream.range(0, options.size())
                  .filter(i -> answers.stream().anyMatch(a -> Labeller.agree(options.get(i), a)))
                  .toArray();
          if (right.length > 0) {
            choices.add(table.factors() - options.size(), options.size(), right);
          }
        });
    table.trim();
    return choices;
  }
}
