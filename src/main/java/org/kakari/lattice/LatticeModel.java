package org.kakari.lattice;

import java.nio.file.Path;
import java.util.List;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Word;
import org.kakari.io.Background;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.ModelFile;
import org.kakari.io.Shared;
import org.kakari.japanese.Folding;
import org.kakari.lattice.lexicon.Lexicon;

/** The lexicon, the word model and the link model. Shared between threads. */
public final class LatticeModel {
  /** The names of the two files in a model directory. */
  public static final String LEXICON = "lexicon.bin";

  /** See {@link #LEXICON}. */
  public static final String WEIGHTS = "lattice.bin";

  private static final ModelFile LEXICON_FILE = new ModelFile("lexicon", 1);
  private static final ModelFile WEIGHTS_FILE = new ModelFile("lattice model", 1);

  final WordModel words;
  final LinkModel links;

  LatticeModel(WordModel words, LinkModel links) {
    this.words = words;
    this.links = links;
  }

  /** The model of a bundle, which all who ask for it share. */
  public static LatticeModel from(ModelBundle models) {
    Location lexicon = models.locate(LEXICON);
    Location weights = models.locate(WEIGHTS);
    return Shared.get(LatticeModel.class, List.of(lexicon, weights), () -> read(lexicon, weights));
  }

  /** Reads the two files, side by side, as they are most of the time before a first result. */
  public static LatticeModel read(Location lexiconFile, Location weightsFile) {
    Background<Lexicon> lexicon =
        Background.start(() -> LEXICON_FILE.read(lexiconFile, Lexicon::read));
    return WEIGHTS_FILE.read(
        weightsFile,
        in -> {
          LinkModel links = LinkModel.read(in);
          WordModel words = WordModel.read(lexicon::get, in);
          if (!words.fitsLexicon()) {
            throw new KakariException(weightsFile + ": was not trained with " + lexiconFile);
          }
          return new LatticeModel(words, links);
        });
  }

  /** Whether the lexicon has an entry with a word's spelling and reading. */
  public boolean lists(Word word) {
    Lexicon lexicon = words.lexicon();
    String folded = Folding.fold(word.surface());
    int first = lexicon.trie().find(folded);
    int end = first < 0 ? first : lexicon.surfaceEnd(first);
    for (int entry = first; entry < end; entry++) {
      if (lexicon.word(entry, 0, word.surface(), folded).reading().equals(word.reading())) {
        return true;
      }
    }
    return false;
  }

  /** Writes the two files into a directory. */
  public void write(Path directory) {
    LEXICON_FILE.write(directory.resolve(LEXICON), words.lexicon()::write);
    WEIGHTS_FILE.write(
        directory.resolve(WEIGHTS),
        out -> {
          links.write(out);

          words.write(out);
        });
  }
}
