package org.kakari.knowledge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kakari.analysis.KakariException;
import org.kakari.io.Lazy;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.ModelFile;
import org.kakari.io.ModelInput;
import org.kakari.io.Shared;

/** A directory of lexical knowledge. Each part is a file, which loads when it is first used. */
public final class Knowledge {
  /** Its directory in a model directory. */
  public static final String DIRECTORY = "knowledge";

  private static final Part WORDS = new Part("words.bin", "word list");
  private static final Part VECTORS = new Part("vectors.bin", "set of word vectors");
  private static final Part VALENCY = new Part("valency.bin", "valency table");
  private static final Part ASSOCIATIONS = new Part("associations.bin", "co-occurrence table");
  private static final Part FRAMES = new Part("frames.bin", "set of case frames");

  private final Supplier<CorpusWords> lexicon;
  private final Supplier<Vectors> vectors;
  private final Supplier<ValencyCounts> valency;
  private final Supplier<Associations> associations;
  private final Supplier<CaseFrames> frames;

  private Knowledge(
      Supplier<CorpusWords> lexicon,
      Supplier<Vectors> vectors,
      Supplier<ValencyCounts> valency,
      Supplier<Associations> associations,
      Supplier<CaseFrames> frames) {
    this.lexicon = lexicon;
    this.vectors = vectors;
    this.valency = valency;
    this.associations = associations;
    this.frames = frames;
  }

  /** The knowledge of a bundle, which loads once. Its parts never come from two directories. */
  public static Knowledge from(ModelBundle models) {
    ModelBundle source = models.supplierOf(DIRECTORY);
    Function<String, Location> files = name -> source.require(DIRECTORY + "/" + name);
    return Shared.get(
        Knowledge.class,
        Stream.of(WORDS, VECTORS, VALENCY, ASSOCIATIONS, FRAMES)
            .map(Part::file)
            .map(files)
            .toList(),
        () -> at(files));
  }

  /** The knowledge that {@link #write} left in a directory. */
  public static Knowledge in(Path directory) {
    return at(name -> Location.of(directory.resolve(name)));
  }

  /** Joins parts that were built on one lexicon. */
  public static Knowledge of(
      CorpusWords lexicon,
      Vectors vectors,
      ValencyCounts valency,
      Associations associations,
      CaseFrames frames) {
    return new Knowledge(
        () -> lexicon, () -> vectors, () -> valency, () -> associations, () -> frames);
  }

  private static Knowledge at(Function<String, Location> files) {
    Supplier<CorpusWords> words =
        new Lazy<>(() -> WORDS.format().read(files.apply(WORDS.file), CorpusWords::read));
    return new Knowledge(
        words,
        new Lazy<>(() -> VECTORS.read(files, words.get(), Vectors::read)),
        new Lazy<>(() -> VALENCY.read(files, words.get(), (in, unused) -> ValencyCounts.read(in))),
        new Lazy<>(() -> ASSOCIATIONS.read(files, words.get(), Associations::read)),
        new Lazy<>(() -> FRAMES.read(files, words.get(), CaseFrames::read)));
  }

  /** This knowledge with other vectors, such as those of {@link Word2vecFile}. */
  public Knowledge withVectors(Vectors others) {
    Supplier<Vectors> aligned = new Lazy<>(() -> others.alignedTo(lexicon().vocabulary()));
    return new Knowledge(lexicon, aligned, valency, associations, frames);
  }

  /** Word ids, counts and clusters. */
  public CorpusWords lexicon() {
    return lexicon.get();
  }

  /** Word vectors, by the lexicon's ids. */
  public Vectors vectors() {
    return vectors.get();
  }

  /** Predicate-case association. */
  public ValencyCounts valency() {
    return valency.get();
  }

  /** Noun-noun, predicate-predicate and noun-case-predicate association. */
  public Associations associations() {
    return associations.get();
  }

  /** Case frames, for {@link FrameMatch}. */
  public CaseFrames frames() {
    return frames.get();
  }

  /** Writes every part into a directory. */
  public void write(Path directory) {
    CorpusWords words = lexicon();
    WORDS.format().write(directory.resolve(WORDS.file), words::write);
    VECTORS.write(directory, words, vectors()::write);
    VALENCY.write(directory, words, valency()::write);
    ASSOCIATIONS.write(directory, words, associations()::write);
    FRAMES.write(directory, words, frames()::write);
  }

  private interface PartReader<T> {
    T read(ModelInput in, CorpusWords lexicon) throws IOException;
  }

  private record Part(String file, String kind) {
    ModelFile format() {
      return new ModelFile(kind, 1);
    }

    <T> T read(Function<String, Location> files, CorpusWords lexicon, PartReader<T> reader) {
      Location location = files.apply(file);
      return format()
          .read(
              location,
              in -> {
                if (in.readInt() != lexicon.fingerprint()) {
                  throw new KakariException(
                      location + ": was not acquired together with " + files.apply(WORDS.file));
                }
                return reader.read(in, lexicon);
              });
    }

    void write(Path directory, CorpusWords lexicon, ModelFile.Writer writer) {
      format()
          .write(
              directory.resolve(file),
              out -> {
                out.writeInt(lexicon.fingerprint());
                writer.write(out);
              });
    }
  }
}
