package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Aside;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.format.ud.Retokenizer;
import org.kakari.type.BasePhrase;
import org.kakari.type.Bunsetsu;
import org.kakari.type.JumanWord;
import org.kakari.type.ParseSummary;

/**
 * Writes analyses into a view. Tokens that are there stay, with their parts of speech and lemmas;
 * any other layer that is written replaces what the view had of it.
 */
public final class AnalysisStorer {
  private final JCas view;
  private final Set<CasLayer> layers;
  private final WordLayers wordLayers;
  private final Snapshot<Token> tokens;
  private final SemPreds semPreds;

  /** Where each sentence that has been written begins, for the arguments that point into it. */
  private final IntArrayList begins = new IntArrayList();

  /** Clears the layers that will be replaced. */
  public AnalysisStorer(JCas view, Set<CasLayer> layers, PosMapping posMapping)
      throws AnalysisEngineProcessException {
    this.view = view;
    this.layers = layers;
    posMapping.configure(view);
    wordLayers = new WordLayers(view, layers, posMapping);
    semPreds = new SemPreds(view);
    tokens = Snapshot.of(view, Token.class);
    view.removeAllIncludingSubtypes(ParseSummary.type);
    clear(CasLayer.TOKEN, JumanWord.type);
    clear(CasLayer.CHUNK, Bunsetsu.type, BasePhrase.type);
    clear(CasLayer.DEPENDENCY, Dependency.type);
    clear(CasLayer.CONSTITUENT, Constituent.type);
    clear(CasLayer.SEM_PRED, SemPred.type, SemArg.type);
    if (layers.contains(CasLayer.NAMED_ENTITY) && NamedEntities.fit(view)) {
      NamedEntities.clear(view);
    }
  }

  private void clear(CasLayer layer, int... types) {
    if (layers.contains(layer)) {
      Arrays.stream(types).forEach(view::removeAllIncludingSubtypes);
    }
  }

  /** Gives an empty view the sentences as its text, one a line, with their analyses. */
  public void storeDocument(List<Analysis> analyses) {
    view.setDocumentText(
        analyses.stream().map(analysis -> analysis.text() + "\n").collect(Collectors.joining()));
    SourceDivs sources = new SourceDivs(view);
    // A treebank's argument may point into a later sentence.
    begins.add(0);
    analyses.forEach(analysis -> begins.add(begins.topInt() + analysis.text().length() + 1));
    for (int index = 0; index < analyses.size(); index++) {
      Analysis analysis = analyses.get(index);
      int begin = begins.getInt(index);
      int end = begin + analysis.text().length();
      if (end > begin) {
        Sentence sentence = new Sentence(view, begin, end);
        sentence.setId(analysis.id().isEmpty() ? null : analysis.id());
        sentence.addToIndexes();
        sources.add(analysis.source(), begin, end);
        store(analysis, sentence, index);
      }
    }
  }

  /** Writes the analysis of the view's next sentence. */
  public void store(Analysis analysis, Sentence sentence) {
    begins.add(sentence.getBegin());
    store(analysis, sentence, begins.size() - 1);
  }

  private void store(Analysis analysis, Sentence sentence, int index) {
    int offset = sentence.getBegin();
    List<Token> supplied = tokens.within(sentence);
    Parse parse = onto(analysis.best(), AnalysisLoader.untagged(supplied, analysis.text(), offset));
    List<Token> leaves = wordLayers.store(parse, offset, supplied);
    Chunks chunks = new Chunks(parse.words(), offset);
    if (layers.contains(CasLayer.CHUNK)) {
      chunks.storeBunsetsu(view, parse.bunsetsu());
      chunks.storePhrases(view, parse.phrases());
      Summaries.store(view, analysis, sentence);
    }
    if (layers.contains(CasLayer.CONSTITUENT)) {
      new Constituents(view, leaves, offset).store(parse, chunks);
    }
    if (layers.contains(CasLayer.NAMED_ENTITY) && NamedEntities.fit(view)) {
      NamedEntities.store(view, parse.entities(), offset);
    }
    if (layers.contains(CasLayer.SEM_PRED)) {
      storePredicates(parse, offset, index);
    }
  }

  private void storePredicates(Parse parse, int offset, int index) {
    semPreds.store(parse, new Chunks(parse.words(), offset), back -> begins.getInt(index - back));
    for (Aside aside : parse.marks(Aside.class)) {
      storePredicates(aside.sentence().best(), offset + aside.sentence().begin(), index);
    }
  }

  private static Parse onto(Parse parse, List<Word> supplied) {
    return supplied.isEmpty() || Spaces.sameSpans(parse.words(), supplied)
        ? parse
        : Retokenizer.onto(parse, supplied);
  }
}
