package org.kakari.uima.internal;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.kakari.uima.Fixtures;

class SentenceFinderTest {
  @Test
  void sentenceEndsAtTheEdgeOfZone() {
    JCas cas = Fixtures.casOf("\uFEFF見出し本文だ。 次だ。");
    new Heading(cas, 0, 4).addToIndexes();
    SentenceFinder.ensure(cas);
    assertThat(Fixtures.covered(cas, Sentence.class)).containsExactly("見出し", "本文だ。", "次だ。");
  }

  @Test
  void sentenceNeverEndsInsideToken() {
    JCas cas = Fixtures.casOf("夏色娘。組が歌う。次だ。");
    new Token(cas, 0, 5).addToIndexes();
    SentenceFinder.ensure(cas);
    assertThat(Fixtures.covered(cas, Sentence.class)).containsExactly("夏色娘。組が歌う。", "次だ。");
  }

  @Test
  void suppliedSentencesStay() {
    JCas cas = Fixtures.casOf("一つだ。二つだ。");
    new Sentence(cas, 0, 8).addToIndexes();
    SentenceFinder.ensure(cas);
    assertThat(Fixtures.covered(cas, Sentence.class)).containsExactly("一つだ。二つだ。");
  }
}
