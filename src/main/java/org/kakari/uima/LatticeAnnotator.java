package org.kakari.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Keep;
import org.kakari.analysis.UserWord;
import org.kakari.format.UserDictionary;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.type.StageResult;
import org.kakari.type.WordLattice;
import org.kakari.uima.internal.AnalysisLoader;
import org.kakari.uima.internal.Lattices;
import org.kakari.uima.internal.SentenceFinder;
import org.kakari.uima.internal.TypeNames;

/**
 * The first stage: finds each sentence's candidate words. It splits the text into sentences unless
 * the CAS has some, and respects any tokens that it has.
 */
@ResourceMetaData(name = "Kakari Lattice Annotator")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.LATTICE})
public final class LatticeAnnotator extends StageAnnotator {
  /** Whether to keep the spans of the CAS's bunsetsu and base phrases, as well as its words. */
  public static final String PARAM_KEEP_CHUNKS = "keepChunks";

  @ConfigurationParameter(name = PARAM_KEEP_CHUNKS, defaultValue = "false")
  private boolean keepChunks;

  /** Whether an outside grammar cuts each sentence by its own rules alone, as test items need. */
  public static final String PARAM_GRAMMAR_TOKENIZATION = "grammarTokenization";

  @ConfigurationParameter(name = PARAM_GRAMMAR_TOKENIZATION, defaultValue = "false")
  private boolean grammarTokenization;

  /** Whether the sentences that this engine finds run on over the ends of hard-wrapped lines. */
  public static final String PARAM_JOIN_LINES = "joinLines";

  @ConfigurationParameter(name = PARAM_JOIN_LINES, defaultValue = "false")
  private boolean joinLines;

  /** The path of a user dictionary, in any layout that the command line reads. */
  public static final String PARAM_USER_DICTIONARY_LOCATION = "userDictionaryLocation";

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATION, mandatory = false)
  private @Nullable String userDictionaryLocation;

  @Override
  Settings settings(@Nullable String grammar, @Nullable String model, Effort effort) {
    List<UserWord> words =
        userDictionaryLocation == null
            ? List.of()
            : UserDictionary.read(Path.of(userDictionaryLocation), null);
    return new Settings(grammar, model, effort, 1, false, words);
  }

  @Override
  void annotate(JCas cas) {
    PassedSettings choice = choose(PassedSettings.DEFAULT);
    Pipeline pipeline = pipeline(choice);
    cas.removeAllIncludingSubtypes(StageResult.type);
    SentenceFinder.ensure(cas, pipeline.protectedWords(), joinLines);
    AnalysisLoader supplied = new AnalysisLoader(cas);
    List<Sentence> sentences = supplied.sentences();
    pipeline.inBatches(
        sentences.stream().map(sentence -> input(supplied.load(sentence))).toList(),
        (input, i) -> {
          List<Lattice> pieces = pipeline.lattices(input);
          for (int piece = 0; piece < pieces.size(); piece++) {
            WordLattice stored = Lattices.store(cas, pieces.get(piece), sentences.get(i));
            stored.setPiece(piece);
            choice.publish(stored);
          }
        });
  }

  private Input input(Analysis supplied) {
    if (supplied.words().isEmpty()) {
      return grammarTokenization ? Input.line(supplied.text()) : Input.of(supplied.text());
    }
    return Input.of(supplied, keepChunks ? Keep.CHUNKS : Keep.WORDS);
  }
}
