package org.kakari.uima.io;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.io.text.InputFiles;
import org.kakari.type.Bunsetsu;
import org.kakari.uima.Fixtures;

class ReaderWriterTest {
  @TempDir Path directory;

  @Test
  void knpBecomesValidDkproLayers() throws Exception {
    JCas cas = read(KnpReader.class, Fixtures.GOLD);
    AssertAnnotations.assertValid(cas);
    Sentence first = cas.select(Sentence.class).get(0);
    assertThat(first.getId()).isEqualTo("doc-1");
    AssertAnnotations.assertPOS(
        new String[] {
          "POS_NOUN", "POS_ADP", "POS_NOUN", "POS_ADP", "POS_VERB", "POS_AUX", "POS_PUNCT"
        },
        new String[] {"名詞-普通名詞", "助詞-格助詞", "名詞-普通名詞", "助詞-格助詞", "動詞", "接尾辞-動詞性接尾辞", "特殊-句点"},
        JCasUtil.selectCovered(POS.class, first));
    assertThat(cas.select(Bunsetsu.class).get(3).getLabel()).isEqualTo("P");
    assertThat(cas.select(Bunsetsu.class).get(3).getHead().getCoveredText()).isEqualTo("野生動物に");
  }

  @Test
  void knpRoundTrips() throws Exception {
    assertThat(copy(KnpReader.class, Fixtures.GOLD, KnpWriter.class))
        .isEqualTo(new org.kakari.format.KnpWriter().format(Fixtures.gold()));
  }

  @Test
  void jumanRoundTrips() throws Exception {
    String juman = copy(KnpReader.class, Fixtures.GOLD, JumanWriter.class);
    assertThat(juman).contains("食べて たべて 食べる 動詞").doesNotContain("* -1D");
    assertThat(
            copy(
                JumanReader.class,
                Files.writeString(directory.resolve("in"), juman),
                JumanWriter.class))
        .isEqualTo(juman);
  }

  @Test
  void cabochaRoundTrips() throws Exception {
    String cabocha = copy(KnpReader.class, Fixtures.GOLD, CabochaWriter.class);
    assertThat(cabocha).startsWith("* 0 2D 0/1");
    assertThat(
            copy(
                CabochaReader.class,
                Files.writeString(directory.resolve("in"), cabocha),
                CabochaWriter.class))
        .isEqualTo(cabocha);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-31j", "EUC-JP", "UTF-16"})
  void encodingIsRecognised(String encoding) throws Exception {
    Path file =
        Files.writeString(
            directory.resolve("in.knp"),
            Files.readString(Fixtures.GOLD).replace("\n", "\r\n"),
            Charset.forName(encoding));
    assertThat(copy(KnpReader.class, file, KnpWriter.class))
        .isEqualTo(copy(KnpReader.class, Fixtures.GOLD, KnpWriter.class));
  }

  @Test
  void wordsCanBeLeftOut() throws Exception {
    JCas cas =
        SimplePipeline.iteratePipeline(
                createReaderDescription(
                    KnpReader.class,
                    KnpReader.PARAM_SOURCE_LOCATION,
                    Fixtures.GOLD.toString(),
                    KnpReader.PARAM_READ_TOKEN,
                    false))
            .iterator()
            .next();
    assertThat(Fixtures.covered(cas, Sentence.class)).hasSize(2);
    assertThat(Fixtures.covered(cas, Token.class)).isEmpty();
    assertThat(Fixtures.covered(cas, Bunsetsu.class)).isEmpty();
  }

  @Test
  void splitOfCorpusKeepsItsLayout() throws Exception {
    for (String name : List.of("w-0/w-01.knp", "w-0/w-02.knp", "w-1/w-11.knp")) {
      Path file = directory.resolve("knp").resolve(name);
      Files.createDirectories(file.getParent());
      Files.copy(Fixtures.GOLD, file);
    }
    Path ids = Files.writeString(directory.resolve("test.id"), "w-11\nw-01\n");
    Path out = directory.resolve("out");
    SimplePipeline.runPipeline(
        createReaderDescription(
            KnpReader.class,
            KnpReader.PARAM_SOURCE_LOCATION,
            directory + "/knp/**/*.knp",
            KnpReader.PARAM_ID_LIST_LOCATION,
            ids.toString()),
        createEngineDescription(
            KnpWriter.class,
            KnpWriter.PARAM_TARGET_LOCATION,
            out.toString(),
            KnpWriter.PARAM_STRIP_EXTENSION,
            true));
    assertThat(InputFiles.under(out, ".knp"))
        .containsExactly(out.resolve("w-0/w-01.knp"), out.resolve("w-1/w-11.knp"));
  }

  @Test
  void malformedInputNamesFileAndLine() throws Exception {
    Path file = Files.writeString(directory.resolve("bad.knp"), "* -1D\n+ -1D\nbroken\nEOS\n");
    assertThatThrownBy(() -> read(KnpReader.class, file)).hasMessageContaining("bad.knp:3:");
  }

  private static JCas read(Class<? extends SentenceFileReader> reader, Path file) throws Exception {
    return SimplePipeline.iteratePipeline(
            createReaderDescription(reader, KnpReader.PARAM_SOURCE_LOCATION, file.toString()))
        .iterator()
        .next();
  }

  private String copy(
      Class<? extends SentenceFileReader> reader,
      Path file,
      Class<? extends SentenceFileWriter> writer)
      throws Exception {
    Path out = directory.resolve("copy");
    SimplePipeline.runPipeline(
        createReaderDescription(reader, KnpReader.PARAM_SOURCE_LOCATION, file.toString()),
        createEngineDescription(
            writer,
            KnpWriter.PARAM_TARGET_LOCATION,
            out.toString(),
            KnpWriter.PARAM_SINGULAR_TARGET,
            true,
            KnpWriter.PARAM_OVERWRITE,
            true));
    return Files.readString(out);
  }
}
