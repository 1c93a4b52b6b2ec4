package org.kakari.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.uima.internal.XmiCodec;

/**
 * What release 0.1.0 saved after each stage still opens, and can be finished. The files were made
 * by {@code mvn test -Dtest=StoredCasTest -Dkakari.writeStoredCas=true}, and a later release must
 * not remake them.
 */
class StoredCasTest {
  private static final Path STORED = Path.of("src/test/resources/org/kakari/uima/0.1.0");

  @BeforeAll
  static void storeIfAsked() throws Exception {
    if (!Boolean.getBoolean("kakari.writeStoredCas")) {
      return;
    }
    Files.createDirectories(STORED);
    JCas cas = Fixtures.casOf("猫が 魚を食べた。");
    for (Class<? extends StageAnnotator> stage : Engines.STAGES) {
      createEngine(stage).process(cas);
      try (OutputStream out = Files.newOutputStream(fileAfter(stage))) {
        XmiCasSerializer.serialize(cas.getCas(), null, out, true, null);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        LatticeAnnotator.class,
        ChartParser.class,
        ParseDisambiguator.class,
        BunsetsuProjector.class
      })
  void opensAndFinishes(Class<? extends StageAnnotator> stage) throws Exception {
    JCas cas = XmiCodec.newCas();
    try (InputStream in = Files.newInputStream(fileAfter(stage))) {
      XmiCasDeserializer.deserialize(in, cas.getCas(), false);
    }
    for (int next = Engines.STAGES.indexOf(stage) + 1; next < Engines.STAGES.size(); next++) {
      createEngine(Engines.STAGES.get(next)).process(cas);
    }

    List<Analysis> sentences = Engines.analyses(cas);
    assertThat(sentences).map(Analysis::status).containsExactly(Status.FULL);
    Analysis sentence = sentences.get(0);
    assertThat(sentence.words())
        .map(Word::lemma)
        .containsExactly("猫", "が", " ", "魚", "を", "食べる", "。");
    assertThat(sentence.bunsetsu()).map(sentence::textOf).containsExactly("猫が ", "魚を", "食べた。");
    assertThat(sentence.bunsetsu()).map(Chunk::head).containsExactly(2, 2, -1);
    assertThat(sentence.predicates().get(0).arguments())
        .map(argument -> argument.lemma() + argument.surfaceCase())
        .containsExactly("猫ガ", "魚ヲ");
  }

  private static Path fileAfter(Class<?> stage) {
    return STORED.resolve(stage.getSimpleName() + ".xmi");
  }
}
