package org.kakari.project.reading;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.kakari.analysis.Word;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Weights;

/** Chooses the readings and normal forms of a run of words. Shared between threads. */
public final class ReadingModel {
  /** The name of its file in a model directory. */
  public static final String NAME = "readings.bin";

  private static final ModelFile FILE = new ModelFile("reading model", 1);

  final ReadingDictionary dictionary;
  final Preferences preferences;
  final Weights weights;
  final WordProfiles profiles;
  private final Homographs homographs;

  /** Joins what a trainer has made. */
  public ReadingModel(
      ReadingDictionary dictionary,
      Homographs homographs,
      Preferences preferences,
      Weights weights) {
    this.dictionary = dictionary;
    this.homographs = homographs;
    this.preferences = preferences;
    this.weights = weights;
    this.profiles = new WordProfiles(dictionary, homographs, preferences, weights);
  }

  /** This model with other weights. */
  public ReadingModel withWeights(Weights trained) {
    return new ReadingModel(dictionary, homographs, preferences, trained);
  }

  /**
   * The same words with their readings, and the lemmas and notes that go with those.
   *
   * @param keepsLemmas whether to leave out the choices that need another lemma or tag
   * @param listed whether a word is the lexicon's, and not a user's
   */
  public List<Word> read(List<Word> words, boolean keepsLemmas, Predicate<Word> listed) {
    ReadingChooser chooser = new ReadingChooser(this, new Passage(words, listed), keepsLemmas);
    Word[] chosen = new Word[words.size()];
    Arrays.setAll(chosen, chooser::choose);
    return List.of(chosen);
  }

  /**
   * For training: adds a factor for each option of each word that has several.
   *
   * @param wanted by word, whether it is to be an example
   * @param checked whether people have checked the answers
   * @param sink takes the readings of the factors just added, and the index of their word
   */
  public void describe(
      List<Word> words,
      boolean[] wanted,
      boolean checked,
      FeatureTable table,
      ObjIntConsumer<List<String>> sink) {
    Passage passage = new Passage(words, word -> true);
    ReadingChooser chooser = new ReadingChooser(this, passage, false);
    for (int i = 0; i < words.size(); i++) {
      List<ReadingOption> options = chooser.options(i);
      if (wanted[i] && options.size() > 1) {
        ReadingFeatures.add(table, passage, i, options, preferences, checked);
        sink.accept(options.stream().map(option -> option.entry().reading()).toList(), i);
      }
    }
  }

  /** Writes what {@link #load} reads. */
  public void write(Path file) {
    FILE.write(
        file,
        out -> {
          dictionary.write(out);
          homographs.lexicon().write(out);
          preferences.write(out);
          weights.write(out);
        });
  }

  /** Reads what {@link #write} wrote. */
  public static ReadingModel load(Location file) {
    return FILE.read(
        file,
        in ->
            new ReadingModel(
                ReadingDictionary.read(in),
                new Homographs(Lexicon.read(in)),
                Preferences.read(in),
                Weights.read(in)));
  }
}
