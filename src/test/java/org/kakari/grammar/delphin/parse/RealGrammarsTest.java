package org.kakari.grammar.delphin.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kakari.TestData;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.format.tsdb.Profile;
import org.kakari.grammar.delphin.DelphinProvider;
import org.kakari.grammar.delphin.mrs.SimpleMrs;
import org.kakari.grammar.delphin.mrs.SimpleMrsReader;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.Lattice;

class RealGrammarsTest {
  @TempDir private static Path cache;

  private static Path hpsg;

  @BeforeAll
  static void findData() {
    hpsg = TestData.path("hpsg");
  }

  private static DelphinGrammar load(Path grammar) {
    return DelphinGrammar.load(grammar.resolve("ace/config.tdl"), cache, ToyGrammar.ROOMY);
  }

  static List<Path> matrixSuites() throws IOException {
    try (Stream<Path> suites = Files.list(hpsg.resolve("matrix"))) {
      return suites.filter(Files::isDirectory).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("matrixSuites")
  void givesTheGoldReadingsAndSemanticsOfAMatrixSuite(Path suite) {
    GoldProfiles grammar = new GoldProfiles(load(suite.resolve("grammar")));
    Profile gold = Profile.open(suite.resolve("gold"));
    Map<String, Long> readings = gold.readings();
    Map<String, List<Profile.Result>> results = gold.results();
    for (Profile.Item item : gold.items()) {
      assertThat(grammar.readings(item.text())).as(item.text()).isEqualTo(readings.get(item.id()));
      List<MrsGraph> unmatched = new ArrayList<>();
      for (String mrs : grammar.allMrs(item.text())) {
        assertThat(SimpleMrs.format(SimpleMrsReader.parse(mrs))).isEqualTo(mrs);
        unmatched.add(new MrsGraph(mrs));
      }
      for (Profile.Result result : results.getOrDefault(item.id(), List.of())) {
        MrsGraph expected = new MrsGraph(result.mrs());
        MrsGraph match = unmatched.stream().filter(expected::isIsomorphicTo).findAny().orElse(null);
        assertThat(unmatched.remove(match)).as(result.mrs()).isTrue();
      }
      assertThat(unmatched).as(item.text()).isEmpty();
    }
  }

  @Test
  void isomorphismSeesSwappedArgumentsAndProperties() {
    String text =
        "[ INDEX: e0 RELS: < [ a LBL: h1 ARG0: x2 [ x N: sg ] ] [ b LBL: h1 ARG1: x2 ARG2: x3 ] > ]";
    MrsGraph graph = new MrsGraph(text);
    assertThat(graph.isIsomorphicTo(new MrsGraph(text.replace("x2", "x9")))).isTrue();
    assertThat(graph.isIsomorphicTo(new MrsGraph(text.replace("sg", "pl")))).isFalse();
    assertThat(graph.isIsomorphicTo(new MrsGraph(text.replace("x2 ARG2: x3", "x3 ARG2: x2"))))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"jacy-2009, mrs", "jacy-2023, mrs-jacy-2023"})
  void countsAsAceDoesWithJacy(String version, String table) {
    GoldProfiles grammar = new GoldProfiles(load(hpsg.resolve(version)));
    assertThat(GoldProfiles.aceRows(hpsg, "mrs", table))
        .hasSizeGreaterThan(100)
        .allSatisfy(row -> assertThat(grammar.readings(row.text())).isEqualTo(row.readings()));
  }

  @Test
  void cutsRawTextAsTheLexiconDoes() {
    Lattice lattice = load(hpsg.resolve("jacy-2009")).ownLattice("看護婦が10人来た。", false);
    assertThat(InputWord.of(lattice))
        .flatExtracting(InputWord::forms)
        .containsExactly("看護婦", "が", "１０", "人", "来", "た");
    assertThat(lattice.skipped()).extracting(Word::surface).containsExactly("。");
  }

  @Test
  void parsesRawTextWithAnUnknownWord() {
    DelphinGrammar jacy = load(hpsg.resolve("jacy-2023"));
    Lattice lattice = jacy.ownLattice("太郎が新しいｸﾞﾖﾝﾎﾟを買った。", false);
    Forest forest = jacy.parse(lattice);
    Tree best =
        DelphinProvider.selector(jacy, ModelBundle.shipped())
            .rank(lattice, forest, 1)
            .derivations()
            .get(0)
            .tree();
    Reading reading = jacy.read(lattice, forest, best, true);
    assertThat(reading.bunsetsu()).extracting(Chunk::head).containsExactly(3, 2, 3, -1);
    assertThat(reading.deep().notations().get(Notation.EDS)).contains("グヨンポ", "<6:12>", "_kau_v");
  }
}
