package org.kakari.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kakari.Kakari;
import org.kakari.TestData;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.examples.ParseInParallel;
import org.kakari.examples.ResumeSavedCas;
import org.kakari.format.KnpWriter;
import org.kakari.type.ParseSummary;
import org.kakari.type.ScoredParse;
import org.kakari.uima.internal.XmiCodec;

/** The engines give the facade's results with every grammar, however they are deployed. */
class EveryGrammarTest {
  private static final String TEXT =
      "太郎は京都大学で買った本を友達に貸した。 猫（三歳）が Java と𠮷野家を 好む😀\nがをにの。\ncats saw dogs near cats\n猫が寝た。";
  private static final List<String> PIECES =
      List.of(
          "猫",
          "が",
          "て",
          "いる",
          "食べ",
          "に",
          "ついて",
          "と",
          "（",
          "）",
          "「",
          "。",
          "、",
          " ",
          "\u3000",
          "\t",
          "\n",
          "New York",
          "cats",
          "12",
          "😀",
          "ｶﾞ",
          "葛\udb40\udd00",
          "\u0001");
  private static final List<SerialFormat> FORMATS =
      List.of(SerialFormat.XMI, SerialFormat.BINARY, SerialFormat.COMPRESSED_FILTERED_TSI);

  @TempDir Path directory;

  static List<String> grammars() {
    List<String> grammars = new ArrayList<>(List.of("hpsg", "phrase", "treebank", "lfg"));
    grammars.add("src/test/resources/org/kakari/grammar/delphin/parse/toy/config.tdl");
    String jacy = "hpsg/jacy-2009/ace/config.tdl";
    if (TestData.has(jacy)) {
      grammars.add(TestData.path(jacy).toString());
    }
    return grammars;
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void enginesAgreeWithTheFacade(String grammar) throws Exception {
    AnalysisEngine engine =
        createEngine(Engines.aggregate("grammar", grammar, "nbest", 3, "writeDeepStructure", true));
    JCas cas = Fixtures.casOf(TEXT);
    engine.process(cas);
    AssertAnnotations.assertValid(cas);
    List<Analysis> expected =
        Fixtures.withoutAsides(
            Kakari.builder().grammar(grammar).nbest(3).deep(true).build().parse(TEXT));
    List<Analysis> found = Engines.analyses(cas);
    assertThat(found).hasSameSizeAs(expected).map(Analysis::status).contains(Status.FULL);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(found.get(i).best())
          .usingRecursiveComparison()
          .ignoringFields("deep.tree", "deep.matrices")
          .isEqualTo(expected.get(i).best());
      assertThat(
              cas.select(ParseSummary.class).get(i).getParses().stream()
                  .map(ScoredParse::getProbability))
          .isEqualTo(expected.get(i).parses().stream().map(Parse::probability).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void awkwardTextGivesValidLayersWithOrWithoutTokens(String grammar) throws Exception {
    AnalysisEngine engine =
        createEngine(Engines.aggregate("grammar", grammar, "writeDeepStructure", true));
    JCas cas = engine.newJCas();
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      List<String> pieces =
          random.ints(1 + random.nextInt(10), 0, PIECES.size()).mapToObj(PIECES::get).toList();
      String text = String.join("", pieces);
      cas.reset();
      cas.setDocumentText(text);
      List<String> supplied = round % 2 == 0 ? List.of() : supplyTokens(cas, pieces);
      engine.process(cas);
      AssertAnnotations.assertValid(cas);
      List<String> tokens = Fixtures.covered(cas, Token.class);
      assertThat(Fixtures.covered(cas, Dependency.class)).as(text).isEqualTo(tokens);
      assertThat(String.join("", tokens).replaceAll("(?U)\\s", ""))
          .isEqualTo(text.replaceAll("(?U)\\s", ""));
      if (!supplied.isEmpty()) {
        assertThat(tokens).isEqualTo(supplied);
      }
    }
  }

  private static List<String> supplyTokens(JCas cas, List<String> pieces) {
    int at = 0;
    for (String piece : pieces) {
      if (!piece.isBlank()) {
        new Token(cas, at, at + piece.length()).addToIndexes();
      }
      at += piece.length();
    }
    return Fixtures.covered(cas, Token.class);
  }

  @Test
  void savedCasResumesInAnotherJvm() throws Exception {
    Map<Path, List<Analysis>> expected = new LinkedHashMap<>();
    for (String grammar : grammars()) {
      List<Analysis> analyses = Kakari.builder().grammar(grammar).deep(true).build().parse(TEXT);
      assertThat(analyses).as(grammar).map(Analysis::status).contains(Status.FULL);
      saveAfterEachStage(grammar)
          .forEach(file -> expected.put(file, Fixtures.withoutAsides(analyses)));
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ResumeSavedCas.class.getName()));
    // Backwards, so that the last stages start on a grammar that has parsed nothing yet.
    List<Path> files = new ArrayList<>(expected.keySet());
    Collections.reverse(files);
    files.forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(Path.of(file + ".done.xmi"))) {
        assertThat(XmiCodec.read(in, file.toString()))
            .as(file.toString())
            .usingRecursiveComparison()
            .ignoringFields("parses.deep.tree", "parses.deep.matrices")
            .isEqualTo(expected.get(file));
      }
    }
  }

  private List<Path> saveAfterEachStage(String grammar) throws Exception {
    List<Path> files = new ArrayList<>();
    JCas cas = Fixtures.casOf(TEXT);
    for (String stage : Engines.STAGES.stream().map(Class::getSimpleName).toList()) {
      Object[] settings = files.isEmpty() ? new Object[] {"grammar", grammar} : new Object[0];
      createEngine("org.kakari.descriptors." + stage, settings).process(cas);
      for (SerialFormat format : FORMATS) {
        Path file =
            Files.createTempFile(directory, Path.of(grammar).getFileName() + stage, "." + format);
        try (OutputStream out = Files.newOutputStream(file)) {
          CasIOUtils.save(cas.getCas(), out, format);
        }
        files.add(file);
      }
    }
    return files;
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void threadsOfCpeChangeNothing(String grammar) throws Exception {
    for (int i = 0; i < 8; i++) {
      Files.writeString(directory.resolve(i + ".txt"), TEXT.substring(i));
    }
    ParseInParallel.main(new String[] {directory.toString(), directory + "/out", grammar});
    Kakari kakari = Kakari.builder().grammar(grammar).build();
    for (int i = 0; i < 8; i++) {
      assertThat(Files.readString(directory.resolve("out/" + i + ".txt.knp")))
          .isEqualTo(new KnpWriter().format(kakari.parse(TEXT.substring(i))));
    }
  }
}
