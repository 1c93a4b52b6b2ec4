package org.kakari.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.cpe.CpePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.text.TextReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.uima.io.KnpWriter;

/** Each thread of a CPE has engines of its own, and all share one copy of each model. */
class SharedModelsTest {
  private static final int THREADS = 3;
  private static final String MODELS = "org/kakari/models/";

  @TempDir Path directory;

  @Test
  void threadsThatStartTogetherReadEachModelOnce() throws Exception {
    for (int i = 0; i < THREADS; i++) {
      Files.writeString(directory.resolve(i + ".txt"), "猫が魚を食べた。");
    }
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    Map<String, Long> bytesRead = new ConcurrentHashMap<>();
    try (CountingLoader fresh = new CountingLoader(bytesRead)) {
      Thread.currentThread().setContextClassLoader(fresh);
      fresh.loadClass(Job.class.getName()).getMethod("run", Path.class).invoke(null, directory);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }

    assertThat(directory.resolve("out").toFile().list()).hasSize(THREADS);
    assertThat(bytesRead)
        .containsKeys(
            "lexicon.bin",
            "hpsg/forest.bin",
            "phrase/joint.bin",
            "treebank/treebank.bin",
            "lfg/selection.bin")
        // Telling a model's kind takes a look at its header, so a little is read twice.
        .allSatisfy(
            (name, bytes) ->
                assertThat(bytes).as(name).isLessThan(2 * new File("models", name).length()));
  }

  /** Runs every shipped grammar on every thread. */
  public static final class Job {
    private Job() {}

    public static void run(Path folder) throws Exception {
      CpePipeline.runPipeline(
          THREADS,
          createReaderDescription(TextReader.class, "sourceLocation", folder + "/*.txt"),
          createEngineDescription(
              createEngineDescription(Gate.class),
              Engines.aggregate("grammar", "hpsg"),
              Engines.aggregate("grammar", "phrase"),
              Engines.aggregate("grammar", "treebank"),
              Engines.aggregate("grammar", "lfg")),
          createEngineDescription(KnpWriter.class, "targetLocation", folder + "/out"));
    }
  }

  /** Holds each document back until every thread has one, so that they race for the models. */
  public static final class Gate extends JCasAnnotator_ImplBase {
    private static final Phaser ALL = new Phaser(THREADS);

    @Override
    public void process(JCas cas) throws AnalysisEngineProcessException {
      try {
        ALL.awaitAdvanceInterruptibly(ALL.arrive(), 2, TimeUnit.MINUTES);
      } catch (InterruptedException | TimeoutException e) {
        throw new AnalysisEngineProcessException(e);
      }
    }
  }

  /** Loads all classes anew, so that no model is loaded yet, and counts what is read of each. */
  private static final class CountingLoader extends URLClassLoader {
    private final Map<String, Long> bytesRead;

    CountingLoader(Map<String, Long> bytesRead) throws IOException {
      super(new URL[0], ClassLoader.getPlatformClassLoader());
      this.bytesRead = bytesRead;
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        addURL(Path.of(entry).toUri().toURL());
      }
    }

    @Override
    public InputStream getResourceAsStream(String name) {
      InputStream in = super.getResourceAsStream(name);
      if (in == null || !name.startsWith(MODELS)) {
        return in;
      }
      return new ProxyInputStream(in) {
        @Override
        protected void afterRead(int count) {
          bytesRead.merge(name.substring(MODELS.length()), (long) Math.max(0, count), Long::sum);
        }
      };
    }
  }
}
