package org.kakari.project.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.forest.Reading;
import org.kakari.io.Background;
import org.kakari.io.Lazy;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;
import org.kakari.japanese.SetAside;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.LatticeModel;
import org.kakari.project.Layer;

/**
 * Chooses the reading and the normal form of each word that the grammar saw. It runs before
 * predicates are found, since a reading can change a lemma: 通った is 通う or 通る.
 */
public record ReadingLayer(Supplier<ReadingModel> model, Predicate<Word> listed) implements Layer {
  /** Starts to load a bundle's model, which the first sentence needs only once it is parsed. */
  public static ReadingLayer from(ModelBundle models) {
    Location file = models.locate(ReadingModel.NAME);
    Background<ReadingModel> model =
        Background.start(() -> Shared.read(ReadingModel.class, file, ReadingModel::load));
    if (models.overrides(ReadingModel.NAME)) {
      // A user's file may be damaged, and that is to be reported before any text is read.
      model.get();
    }
    Supplier<LatticeModel> lexicon = new Lazy<>(() -> LatticeModel.from(models));
    return new ReadingLayer(model::get, word -> lexicon.get().lists(word));
  }

  @Override
  public Parse addTo(Parse parse, Reading reading, Lattice lattice) {
    // A grammar that gives its own predicates has already built them on the lemmas.
    return hasSuppliedWords(lattice)
        ? parse
        : parse.withWords(model.get().read(parse.words(), reading.frames() != null, listed));
  }

  /** The layer that does the same for the skipped words, once they are back in the parse. */
  public Layer forSkippedWords() {
    return (parse, reading, lattice) ->
        lattice.skipped().isEmpty() || hasSuppliedWords(lattice)
            ? parse
            : readSkipped(parse, lattice.skipped());
  }

  private Parse readSkipped(Parse parse, List<Word> skipped) {
    List<Word> read =
        model
            .get()
            .read(
                skipped.stream().map(w -> SetAside.holds(w) ? SetAside.lift(w) : w).toList(),
                false,
                listed);
    List<Word> words = new ArrayList<>(parse.words());
    for (int i = 0, next = 0; i < words.size() && next < read.size(); i++) {
      while (next < read.size() - 1 && skipped.get(next).begin() < words.get(i).begin()) {
        next++;
      }
      if (words.get(i).equals(skipped.get(next)) && SetAside.of(words.get(i)) == SetAside.ASIDE) {
        words.set(i, SetAside.ASIDE.put(read.get(next)));
      }
    }
    return parse.withWords(words);
  }

  /**
   * Whether the words are a kept annotation's or another analyser's, whose readings stand. The word
   * model has scored none of those, and that shows in a lattice that was stored in a CAS too.
   */
  private static boolean hasSuppliedWords(Lattice lattice) {
    for (float score : lattice.scores()) {
      if (score != 0) {
        return false;
      }
    }
    return lattice.size() > 0;
  }
}
