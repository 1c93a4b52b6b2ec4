package org.kakari.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.WordSense;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.io.penntree.PennTreeUtils;
import org.dkpro.core.testing.AssertAnnotations;
import org.dkpro.core.testing.TestRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Status;
import org.kakari.format.ud.UdConverter;
import org.kakari.lattice.Lattice;
import org.kakari.type.Bunsetsu;
import org.kakari.type.CaseLink;
import org.kakari.type.ForestRanking;
import org.kakari.type.ParseForest;
import org.kakari.type.StageResult;
import org.kakari.type.WordLattice;
import org.kakari.uima.internal.Lattices;

/** DKPro's conventions, checked with DKPro's own testing module. */
class EnginesTest {
  private static final String TEXT = "私は新しい魚を食べた。";

  @Test
  void suppliedTokensGetEveryLayer() throws Exception {
    JCas cas = TestRunner.runTest(Engines.aggregate(), "ja", "私 は 新しい 魚 を 食べ た 。");
    AssertAnnotations.assertToken(
        new String[] {"私", "は", "新しい", "魚", "を", "食べ", "た", "。"}, cas.select(Token.class).asList());
    AssertAnnotations.assertLemma(
        new String[] {"私", "は", "新しい", "魚", "を", "食べる", "た", "。"},
        cas.select(Lemma.class).asList());
    AssertAnnotations.assertDependencies(
        new String[] {
          "[  0,  1]Dependency(nsubj,basic) D[0,1](私) G[12,14](食べ)",
          "[  2,  3]Dependency(case,basic) D[2,3](は) G[0,1](私)",
          "[  4,  7]Dependency(acl,basic) D[4,7](新しい) G[8,9](魚)",
          "[  8,  9]Dependency(obj,basic) D[8,9](魚) G[12,14](食べ)",
          "[ 10, 11]Dependency(case,basic) D[10,11](を) G[8,9](魚)",
          "[ 12, 14]ROOT(root,basic) D[12,14](食べ) G[12,14](食べ)",
          "[ 15, 16]Dependency(aux,basic) D[15,16](た) G[12,14](食べ)",
          "[ 17, 18]Dependency(punct,basic) D[17,18](。) G[12,14](食べ)"
        },
        cas.select(Dependency.class).asList());
  }

  @Test
  void rawTextGetsChunksConstituentsAndPredicates() throws Exception {
    JCas cas = parse(TEXT);
    AssertAnnotations.assertChunks(
        new String[] {
          "[  0,  2]Bunsetsu(PP) (私は)",
          "[  2,  5]Bunsetsu(ADJP) (新しい)",
          "[  5,  7]Bunsetsu(PP) (魚を)",
          "[  7, 11]Bunsetsu(VP) (食べた。)"
        },
        cas.select(Chunk.class).asList());
    assertThat(
            PennTreeUtils.toPennTree(PennTreeUtils.convertPennTree(cas.select(ROOT.class).single()))
                .replaceAll("\\(\\S+ ([^()]+)\\)", "$1"))
        .isEqualTo("(ROOT (VP (PP 私 は) (PP (ADJP 新しい) 魚 を) 食べた 。))");
    SemPred eat = cas.select(SemPred.class).backwards().get(0);
    assertThat(eat.getCategory()).isEqualTo("食べる");
    assertThat(
            eat.getArguments().stream()
                .map(
                    link -> ((CaseLink) link).getSurfaceCase() + link.getTarget().getCoveredText()))
        .containsExactlyInAnyOrder("ガ私は", "ヲ魚を");
    AssertAnnotations.assertTagset(
        Dependency.class, "universal", UdConverter.RELATIONS.toArray(String[]::new), cas);
    AssertAnnotations.assertTagsetMapping(POS.class, "juman", new String[0], cas);
  }

  @Test
  void aggregateDescriptorPassesItsParametersOn() throws Exception {
    JCas cas = Fixtures.casOf(TEXT);
    createEngine("org.kakari.descriptors.Kakari", "writeLemma", false, "deleteStageResults", true)
        .process(cas);
    assertThat(Fixtures.covered(cas, Token.class)).hasSize(7);
    assertThat(Fixtures.covered(cas, Lemma.class)).isEmpty();
    assertThat(Fixtures.covered(cas, StageResult.class)).isEmpty();
  }

  @Test
  void secondRunReplacesTheFirst() throws Exception {
    JCas cas = parse(TEXT);
    long annotations = cas.select(Annotation.class).count();
    createEngine(Engines.aggregate()).process(cas);
    AssertAnnotations.assertValid(cas);
    assertThat(cas.select(Annotation.class).count()).isEqualTo(annotations);
  }

  @Test
  void suppliedChunksAreKeptOnRequest() throws Exception {
    JCas cas = Fixtures.casOf(Fixtures.gold());
    cas.select(Bunsetsu.class).get(5).removeFromIndexes();
    createEngine(Engines.aggregate("keepChunks", true)).process(cas);
    assertThat(Fixtures.covered(cas, Bunsetsu.class)).endsWith("犬と", "野生動物について", "勉強した");
  }

  @Test
  void overLongSentenceIsChainedAndMarked() throws Exception {
    Analysis analysis = Engines.analyses(parse(TEXT, "maxSentenceLength", 3)).get(0);
    assertThat(analysis.status()).isEqualTo(Status.FALLBACK);
    assertThat(analysis.bunsetsu()).extracting(chunk -> chunk.head()).containsExactly(1, 2, 3, -1);
  }

  @Test
  void sentenceInPiecesMatchesTheFacade() throws Exception {
    String text = "私は魚を食べて".repeat(300);
    JCas cas = Fixtures.casOf(text);
    createEngine(Engines.aggregate()).process(cas);
    assertThat(cas.select(WordLattice.class).count()).isGreaterThan(1);
    assertThat(Engines.analyses(cas)).isEqualTo(Kakari.create().parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n\u3000", "\uFEFF"})
  void blankDocumentHasNoSentences(String text) throws Exception {
    assertThat(Engines.analyses(parse(text))).isEmpty();
  }

  @Test
  void userDictionaryAndMappingAreRead(@TempDir Path directory) throws Exception {
    Path words = Files.writeString(directory.resolve("words.csv"), "魚を食べ隊。,さかなをたべたい,名詞,組織名\n");
    Path mapping = Files.writeString(directory.resolve("pos.map"), "*=" + POS.class.getName());
    JCas cas =
        parse(
            "魚を食べ隊。が来た。",
            "userDictionaryLocation",
            words.toString(),
            "POSMappingLocation",
            mapping.toString());
    assertThat(Fixtures.covered(cas, Token.class)).startsWith("魚を食べ隊。");
    assertThat(cas.select(POS.class).asList()).allMatch(pos -> pos.getClass().equals(POS.class));
  }

  @Test
  void modelIsFoundOnTheClassPath() throws Exception {
    JCas cas =
        parse(
            TEXT,
            "grammar",
            "hpsg",
            "modelLocation",
            "classpath:/org/kakari/models/hpsg/forest.bin");
    assertThat(Engines.analyses(cas))
        .isEqualTo(Kakari.builder().grammar("hpsg").build().parse(TEXT));
  }

  @Test
  void sensesReachTheWordsThatStartWithThem() throws Exception {
    JCas cas = parse(TEXT);
    WordSense sense = new WordSense(cas, 5, 6);
    sense.setValue("02512053-n");
    Lattice lattice =
        ParseDisambiguator.withSenses(
            Lattices.load(cas.select(WordLattice.class).single()), List.of(sense), 0);
    assertThat(lattice.words())
        .allMatch(word -> word.semantics().endsWith(" SENSE:02512053-n") == (word.begin() == 5));
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> createEngine(ChartParser.class).process(Fixtures.casOf(TEXT)))
        .rootCause()
        .hasMessage("ChartParser found no WordLattice: run LatticeAnnotator first");
    assertThatThrownBy(() -> parse(TEXT, "language", "de"))
        .rootCause()
        .hasMessageContaining("not for de");
    assertThatThrownBy(() -> parse(TEXT, "modelLocation", "classpath:/none.bin"))
        .hasStackTraceContaining("classpath:/none.bin: no such model");
    assertThatThrownBy(() -> parse(TEXT, "nBest", 2)).hasMessageEndingWith("but found nBest");
    assertThatThrownBy(
            () ->
                createEngine(ParseDisambiguator.class, "grammar", "lfg")
                    .process(parse(TEXT, "grammar", "hpsg")))
        .rootCause()
        .hasMessageEndingWith("the forest was made by hpsg");
  }

  @Test
  void damagedStageResultsAreRefused() throws Exception {
    assertRefused(cas -> cas.select(WordLattice.class).single().setLinkTo(0, 99), "WordLattice");
    assertRefused(
        cas -> cas.select(WordLattice.class).single().getWords().setEnds(0, 99), "WordLattice");
    assertRefused(cas -> cas.select(ParseForest.class).single().setLefts(0, 0), "ParseForest");
    assertRefused(cas -> cas.select(ParseForest.class).single().setRules(null), "ParseForest");
    assertRefused(cas -> cas.select(ForestRanking.class).single().setEdges(0, 0), "ForestRanking");
    assertRefused(
        cas -> cas.select(ForestRanking.class).single().setDerivationEnds(0, 2), "ForestRanking");
  }

  private static void assertRefused(Consumer<JCas> damage, String type) throws Exception {
    JCas cas = parse(TEXT);
    damage.accept(cas);
    assertThatThrownBy(() -> createEngine(BunsetsuProjector.class).process(cas))
        .rootCause()
        .hasMessageStartingWith("the " + type + " at 0-11 is damaged");
  }

  private static JCas parse(String text, Object... settings) throws Exception {
    JCas cas = Fixtures.casOf(text);
    createEngine(Engines.aggregate(settings)).process(cas);
    AssertAnnotations.assertValid(cas);
    return cas;
  }
}
