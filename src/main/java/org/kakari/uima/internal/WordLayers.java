package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.format.ud.UdConverter;
import org.kakari.format.ud.UdWord;
import org.kakari.type.JumanWord;

/** Writes the layers that have one annotation for each word. */
final class WordLayers {
  private final JCas view;
  private final Set<CasLayer> layers;
  private final PosMapping posMapping;

  WordLayers(JCas view, Set<CasLayer> layers, PosMapping posMapping) {
    this.view = view;
    this.layers = layers;
    this.posMapping = posMapping;
  }

  /**
   * Annotates the supplied tokens, or makes tokens if there are none.
   *
   * @return the sentence's tokens
   */
  List<Token> store(Parse parse, int offset, List<Token> supplied) {
    List<Word> words = parse.words();
    @Nullable Token[] tokenOf = new Token[words.size()];
    List<Token> tokens = new ArrayList<>(supplied);
    int next = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      while (next < supplied.size() && supplied.get(next).getBegin() < offset + word.begin()) {
        next++;
      }
      if (next < supplied.size() && supplied.get(next).getBegin() == offset + word.begin()) {
        tokenOf[i] = supplied.get(next);
      } else if (supplied.isEmpty() && layers.contains(CasLayer.TOKEN) && !Spaces.isSpace(word)) {
        Token token = new Token(view, offset + word.begin(), offset + word.end());
        token.addToIndexes();
        tokens.add(token);
        tokenOf[i] = token;
      }
      if (layers.contains(CasLayer.TOKEN)) {
        storeJumanWord(word, offset);
      }
    }
    annotate(parse, tokenOf);
    return tokens;
  }

  private void annotate(Parse parse, @Nullable Token[] tokenOf) {
    List<UdWord> tree = UdConverter.convert(parse);
    boolean parsed = layers.contains(CasLayer.DEPENDENCY) && !parse.bunsetsu().isEmpty();
    for (int i = 0; i < tokenOf.length; i++) {
      Token token = tokenOf[i];
      if (token == null) {
        continue;
      }
      Word word = parse.words().get(i);
      if (layers.contains(CasLayer.POS) && token.getPos() == null && !word.tag().equals(Tag.NONE)) {
        storePos(token, word.tag(), tree.get(i).upos());
      }
      if (layers.contains(CasLayer.LEMMA) && token.getLemma() == null) {
        storeLemma(token, word.lemma());
      }
      if (parsed) {
        int head = tree.get(i).head();
        storeDependency(token, head < 0 ? null : tokenOf[head], tree.get(i).relation());
      }
    }
  }

  private void storeJumanWord(Word word, int offset) {
    JumanWord stored = new JumanWord(view, offset + word.begin(), offset + word.end());
    stored.setLemma(word.lemma());
    stored.setReading(word.reading());
    stored.setPos(word.pos());
    stored.setSubpos(word.subpos());
    stored.setConjugationType(word.tag().conjugationType());
    stored.setConjugationForm(word.tag().conjugationForm());
    stored.setSemantics(word.semantics());
    stored.addToIndexes();
  }

  private void storePos(Token token, Tag tag, String upos) {
    PosMapping.Kind kind = posMapping.of(tag);
    POS pos = (POS) view.getCas().createAnnotation(kind.type(), token.getBegin(), token.getEnd());
    pos.setPosValue(kind.value());
    pos.setCoarseValue(upos);
    pos.addToIndexes();
    token.setPos(pos);
  }

  private void storeLemma(Token token, String value) {
    Lemma lemma = new Lemma(view, token.getBegin(), token.getEnd());
    lemma.setValue(value);
    lemma.addToIndexes();
    token.setLemma(lemma);
  }

  /** DKPro's root is a loop of the class {@code ROOT}. */
  private void storeDependency(Token dependent, @Nullable Token governor, String relation) {
    int begin = dependent.getBegin();
    int end = dependent.getEnd();
    Dependency dependency =
        governor == null ? new ROOT(view, begin, end) : new Dependency(view, begin, end);
    dependency.setDependent(dependent);
    dependency.setGovernor(governor == null ? dependent : governor);
    dependency.setDependencyType(relation);
    dependency.setFlavor(DependencyFlavor.BASIC);
    dependency.addToIndexes();
  }
}
