package org.kakari.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.cpe.CpePipeline;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.format.tsdb.Profile;
import org.kakari.uima.Engines;
import org.kakari.uima.Fixtures;
import org.kakari.uima.eval.Evaluator;

/** No writer leaves half a file, or hides that it failed. */
class WholeOrNothingTest {
  private static final String KNP = new org.kakari.format.KnpWriter().format(Fixtures.gold());

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      classes = {KnpWriter.class, JumanWriter.class, CabochaWriter.class, TsdbWriter.class})
  void unfinishedOrFailedCollectionChangesNothing(Class<? extends AnalysisComponent> type)
      throws Exception {
    JCas sound = Fixtures.casOf(Fixtures.gold());
    AnalysisEngine writer = singular(type, directory.resolve("out"));
    writer.process(sound);
    writer.process(sound);
    writer.collectionProcessComplete();
    Map<Path, String> before = files();
    assertThat(before).isNotEmpty();

    JCas faulty = Fixtures.casOf("猫");
    new Sentence(faulty, 0, 9).addToIndexes();
    assertThatThrownBy(() -> writer.process(faulty)).hasStackTraceContaining("lies outside");
    writer.process(sound);
    assertThatThrownBy(writer::collectionProcessComplete).hasStackTraceContaining("not written");
    assertThat(files()).isEqualTo(before);

    writer.process(sound);
    assertThat(files()).containsAllEntriesOf(before);
    writer.destroy();
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void documentsFileIsReplacedOnlyIfAskedAndNeverInPlace() throws Exception {
    Path file = Files.writeString(directory.resolve("doc.knp"), "old");
    JCas cas = Fixtures.casOf(Fixtures.gold());
    AnalysisEngine careful = createEngine(KnpWriter.class, "targetLocation", directory.toString());
    assertThatThrownBy(() -> careful.process(cas))
        .hasStackTraceContaining("doc.knp: the file exists");

    Path sameFile = Files.createLink(directory.resolve("link"), file);
    createEngine(KnpWriter.class, "targetLocation", directory.toString(), "overwrite", true)
        .process(cas);
    assertThat(files()).isEqualTo(Map.of(file, KNP, sameFile, "old"));
  }

  @ParameterizedTest
  @CsvSource({"GZIP, gz", "XZ, xz", "BZIP2, bz2"})
  void compressedFileReadsBack(String method, String extension) throws Exception {
    createEngine(KnpWriter.class, "targetLocation", directory.toString(), "compression", method)
        .process(Fixtures.casOf(Fixtures.gold()));
    Path file = directory.resolve("doc.knp." + extension);
    assertThat(Files.size(file)).isLessThan(KNP.getBytes(UTF_8).length / 2);
    JCas back =
        SimplePipeline.iteratePipeline(
                createReaderDescription(KnpReader.class, "sourceLocation", file.toString()))
            .iterator()
            .next();
    assertThat(new org.kakari.format.KnpWriter().format(Engines.analyses(back))).isEqualTo(KNP);
  }

  @Test
  void archiveAppearsWhenTheCollectionEnds() throws Exception {
    Path archive = directory.resolve("a b.zip");
    AnalysisEngine writer =
        createEngine(KnpWriter.class, "targetLocation", "jar:" + archive.toUri() + "!/knp");
    writer.process(Fixtures.casOf(Fixtures.gold()));
    assertThat(archive).doesNotExist();
    writer.collectionProcessComplete();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("knp/doc.knp")))
          .hasBinaryContent(KNP.getBytes(UTF_8));
    }
  }

  @Test
  void threadsOfCpeFillOneTarget() throws Exception {
    for (String name : List.of("a", "b", "c", "d")) {
      Files.copy(Fixtures.GOLD, directory.resolve(name + ".knp"));
    }
    Path all = directory.resolve("all");
    CpePipeline.runPipeline(
        3,
        createReaderDescription(KnpReader.class, "sourceLocation", directory + "/*.knp"),
        createEngineDescription(
            KnpWriter.class, "targetLocation", all.toString(), "singularTarget", true),
        createEngineDescription(TsdbWriter.class, "targetLocation", directory + "/profile"));
    assertThat(Files.readString(all)).isEqualTo(KNP.repeat(4));
    assertThat(Profile.open(directory.resolve("profile")).items()).hasSize(8);
  }

  @ParameterizedTest
  @ValueSource(classes = {KnpWriter.class, Evaluator.class})
  void fullDiskIsAnError(Class<? extends AnalysisComponent> type) throws Exception {
    Path full = Path.of("/dev/full");
    assumeThat(full).exists();
    AnalysisEngine writer = singular(type, full);
    assertThatThrownBy(() -> writeCollection(writer))
        .hasStackTraceContaining("cannot write /dev/full");
  }

  @ParameterizedTest
  @ValueSource(classes = {KnpWriter.class, Evaluator.class})
  void failingStandardOutputIsAnError(Class<? extends AnalysisComponent> type) throws Exception {
    AnalysisEngine writer = createEngine(type);
    PrintStream original = System.out;
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    System.setOut(new PrintStream(closed, false, UTF_8));
    try {
      assertThatThrownBy(() -> writeCollection(writer)).hasStackTraceContaining("standard output");
    } finally {
      System.setOut(original);
    }
  }

  private static void writeCollection(AnalysisEngine writer) throws Exception {
    JCas cas = Fixtures.casOf(Fixtures.gold());
    cas.createView("gold").setDocumentText(cas.getDocumentText());
    writer.process(cas);
    writer.collectionProcessComplete();
  }

  private static AnalysisEngine singular(Class<? extends AnalysisComponent> type, Path target)
      throws Exception {
    return createEngine(
        type, "targetLocation", target.toString(), "singularTarget", true, "overwrite", true);
  }

  private Map<Path, String> files() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(file, Files.readString(file));
      }
    }
    return files;
  }
}
