package org.kakari.grammar.delphin.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.grammar.delphin.select.DelphinSelector;
import org.kakari.lattice.Lattice;

class DelphinGrammarTest {
  private ToyGrammar toy;

  @BeforeEach
  void copyGrammar(@TempDir Path folder) {
    toy = ToyGrammar.in(folder);
  }

  private static Ranking rank(DelphinGrammar grammar, String text, int count) {
    Lattice lattice = grammar.ownLattice(text, true);
    return new DelphinSelector(grammar, null).rank(lattice, grammar.parse(lattice), count);
  }

  /** Each stage gets a grammar of its own, as it would in a JVM of its own. */
  private Reading read(String text) {
    Lattice lattice = toy.load().ownLattice(text, true);
    Forest forest = toy.load().parse(lattice);
    Tree best =
        new DelphinSelector(toy.load(), null).rank(lattice, forest, 1).derivations().get(0).tree();
    return toy.load().read(lattice, forest, best, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cats spotted dogs                              | 1  | letter set
          cats saw dogs                                  | 1  | irregular form
          cats seeed dogs                                | 0  | irregular form blocks the affix
          cats see dogs                                  | 0  | uninflected
          guinea pigs saw dogs                           | 1  | multiword entry
          Kim saw dogs                                   | 1  | generic entry
          kim saw dogs                                   | 0  | token refused by the generic entry
          Cats saw dogs                                  | 1  | filtered generic entry
          cats Spotted'em                                | 1  | token split
          cats spot- ted dogs                            | 1  | tokens joined
          cats                                           | 1  | spanning-only rule
          cats near dogs                                 | 0  | fails only when unpacked
          cats saw dogs near cats with dogs              | 5  | Catalan number
          cats saw dogs near cats with dogs near cats    | 14 | Catalan number
          """)
  void findsEveryReadingOnce(String text, int readings, String reason) {
    Ranking ranking = rank(toy.load(), text, 100);
    assertThat(ranking.readings()).as(reason).isEqualTo(readings);
    assertThat(ranking.status()).isEqualTo(readings > 0 ? Status.FULL : Status.NONE);
    assertThat(ranking.derivations().stream().map(d -> List.of(d.tree())).distinct())
        .hasSize(readings);
  }

  @Test
  void writesDerivationMrsAndEdsWithSpansInCodePoints() {
    Map<Notation, String> notations = read("𝐊im saw guinea pigs.").deep().notations();
    assertThat(notations.get(Notation.DERIVATION).replace(" 0.000000", ""))
        .isEqualTo(
            "(root (1 subject 0 4 (2 name 0 1 (\"𝐊im\")) (3 verb-object 1 4 (4 past 1 2"
                + " (5 see 1 2 (\"saw\"))) (6 guinea-pigs 2 4 (\"guinea pigs\")))))");
    assertThat(notations.get(Notation.MRS))
        .isEqualTo(
            "[ LTOP: h0 INDEX: e2 [ e TENSE: past ] RELS: <"
                + " [ \"named_rel\"<0:3> LBL: h3 CARG: \"𝐊im\" ARG0: x4 ]"
                + " [ \"_see_v_rel\"<4:7> LBL: h1 ARG0: e2 ARG1: x4 ARG2: x5 ]"
                + " [ \"_guinea+pig_n_rel\"<8:19> LBL: h6 ARG0: x5 ] > HCONS: < h0 qeq h1 > ]");
    assertThat(notations.get(Notation.EDS))
        .isEqualTo(
            """
            {e2:
             x4:named<0:3>("𝐊im")[]
             e2:_see_v<4:7>[ARG1 x4, ARG2 x5]
             x5:_guinea+pig_n<8:19>[]
            }\
            """);
  }

  @Test
  void projectsHeadsAndPredicates() {
    Reading reading = read("cats saw dogs");
    assertThat(reading.words()).extracting(Word::lemma).containsExactly("cats", "see", "dogs");
    assertThat(reading.bunsetsu()).extracting(Chunk::head).containsExactly(1, -1, 1);
    assertThat(reading.frames())
        .containsExactly(
            new Reading.Frame(
                1,
                "see",
                List.of(
                    new Reading.Filler(0, "cats", "", "ARG1"),
                    new Reading.Filler(2, "dogs", "", "ARG2"))));
  }

  @Test
  void degradesWithAStatusAtItsLimits() throws IOException {
    String text = "cats saw dogs" + " near cats".repeat(12);
    Ranking tooManyToCount = rank(toy.load(new SentenceLimits(100_000_000, 4 << 20)), text, 1);
    assertThat(tooManyToCount.readings()).isEqualTo(742_900);
    assertThat(tooManyToCount.derivations()).hasSize(1);
    assertThat(rank(toy.load(new SentenceLimits(1000, 4 << 20)), text, 1).status())
        .isEqualTo(Status.FALLBACK);
    assertThat(rank(toy.load(), "cats ".repeat(301), 1).status()).isEqualTo(Status.FALLBACK);
    toy.edit("top.tdl", "%(letter", "again := unary & [ CAT p, ARGS < [ CAT p ] > ]. %(letter");
    Ranking endless = rank(toy.load(), "cats saw dogs near cats", 1);
    assertThat(endless.status()).isEqualTo(Status.SKIMMED);
    assertThat(endless.derivations()).hasSize(1);
  }

  @Test
  void reusesItsCacheUntilASourceChangesOrItIsDamaged() throws IOException {
    toy.load();
    Path cache;
    try (Stream<Path> files = Files.list(toy.folder().resolve("cache"))) {
      cache = files.findFirst().orElseThrow();
    }
    byte[] sound = Files.readAllBytes(cache);
    Files.setLastModifiedTime(cache, FileTime.fromMillis(0));
    toy.load();
    assertThat(Files.getLastModifiedTime(cache).toMillis()).isZero();

    for (int place = 0; place < sound.length; place += sound.length / 7) {
      byte[] damaged = sound.clone();
      damaged[place] ^= 0x55;
      Files.write(cache, damaged);
      assertThat(rank(toy.load(), "cats", 1).readings()).isOne();
      assertThat(cache).hasBinaryContent(sound);
    }

    FileTime saved = Files.getLastModifiedTime(toy.folder().resolve("top.tdl"));
    toy.edit("top.tdl", "\"cats\"", "\"rats\"");
    Files.setLastModifiedTime(toy.folder().resolve("top.tdl"), saved);
    assertThat(rank(toy.load(), "rats", 1).readings()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          config.tdl | := root.     | := rot.    | config.tdl:10:1: the root rot is not an instance
          config.tdl | := CONT.     | := CONT    | config.tdl:7:1: this setting does not end in '.'
          config.tdl | := CONT.     | := COT.    | config.tdl:7:1: semantics-path: the grammar has no
          config.tdl | semi.vpm     | semi.vp    | semi.vp, which does not exist
          top.tdl    | < "cats" >   | < >        | top.tdl:22:1: cats has no list of strings
          top.tdl    | (!c ptk)     | (!d ptk)   | in past: the letter set !c is not defined
          top.tdl    | I1:+FORM:1)  | I1:+FORM:2) | top.tdl:6:1: the rule clitic captures no
          top.tdl    | I1@C1        | I1~C1      | has a bad +POSITION
          tokens.rpp | [.!]         | [.!        | tokens.rpp:2: bad regular expression
          semi.vpm   | : TENSE      | :          | semi.vpm:5: expected features before the colon
          config.tdl | semi.vpm     | semi\0.vpm | config.tdl:4:1: variable-property-mapping: not a file
          top.tdl    | I1:+FORM:1)  | I1:+FORM:9999999999) | top.tdl:6:1: the rule clitic captures no
          semi.vpm   | past <> past | past <>    | semi.vpm:6: expected 1 and 1 values
          irregs.tab | past see     | past       | irregs.tab:2: expected a form, a rule and a stem
          """)
  void namesThePlaceAndCauseOfAFault(String file, String from, String to, String message)
      throws IOException {
    toy.edit(file, from, to);
    assertThatThrownBy(toy::load).isInstanceOf(KakariException.class).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "cats X, enabled, cats X",
    "cats X, disabled, cats X",
    "saw dogs, enabled, saw dogs",
    "saw dogs, disabled, saw dogs",
    "X, enabled, X"
  })
  void keepsWordsWholeWhereThePreprocessorAddsTokens(String text, String mapping, String words)
      throws IOException {
    toy.edit("config.tdl", "enabled", mapping);
    toy.edit("tokens.rpp", "![.!]", "!X\tsaw dogs\n!^(saw)\tcats \\1\n![.!]");
    Reading reading = read(text);
    assertThat(reading.words()).extracting(Word::surface).containsExactly(words.split(" "));
    assertThat(reading.deep().notations().get(Notation.EDS)).contains("_cat_n", "_see_v", "_dog_n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"config.tdl", "top.tdl", "types.tdl", "irregs.tab", "semi.vpm"})
  void takesNoBreakSpacesForSpaces(String file) throws IOException {
    Reading plain = read("cats saw dogs");
    toy.edit(file, " ", "\u00A0");
    assertThat(read("cats saw dogs")).usingRecursiveComparison().isEqualTo(plain);
  }

  @Test
  void readsIrregularFormsOnTheLinesOfTheirQuotes() throws IOException {
    toy.edit("irregs.tab", "\"\nsaw past see\n\"", "\"saw past see\"");
    assertThat(rank(toy.load(), "cats saw dogs", 1).readings()).isOne();
  }

  @Test
  void findsAWordWithACompatibilityIdeograph() throws IOException {
    toy.edit("top.tdl", "\"cats\"", "\"\uFA19が\"");
    assertThat(rank(toy.load(), "\uFA19か\u3099", 1).readings()).isOne();
  }

  @Test
  void readsAnEnvironmentOfTheConfigurationAfterSupplementaryCharacters() throws IOException {
    String rats = "rats := noun & [ STEM < \"rats\" > ].";
    toy.edit(
        "config.tdl",
        "orth-path",
        "; "
            + "🐀".repeat(500)
            + "\n:begin :instance :status lex-entry. "
            + rats
            + " :end :instance.\north-path");
    assertThat(rank(toy.load(), "rats", 1).readings()).isOne();
  }

  @Test
  void refusesAForestOfAnotherGrammar() throws IOException {
    Lattice lattice = toy.load().ownLattice("cats", true);
    Forest forest = toy.load().parse(lattice);
    toy.edit("top.tdl", "adjunct :=", "modifier :=");
    assertThatThrownBy(() -> toy.load().unpacker(lattice, forest))
        .hasMessageContaining("another grammar");
  }

  @Test
  void readsDerivationsWithAndWithoutRootsAndTokens() {
    Udf expected = new Udf("rule", List.of(new Udf("word", List.of())));
    assertThat(Udf.parse("(root (1 rule 0 0 1 (2 word 0 0 1 (\"(\" 3 \"t [ \\\"(\\\" ]\"))))"))
        .isEqualTo(expected);
    assertThat(Udf.parse("(1 rule 0 0 1 (2 ^word@type 0 0 1 (\"a\" 0 1)))")).isEqualTo(expected);
    assertThatThrownBy(() -> Udf.parse("(1 rule 0 0 1")).isInstanceOf(KakariException.class);
    assertThatThrownBy(() -> Udf.parse("(1 a 0 0 1 ".repeat(9999) + ")".repeat(9999)))
        .hasMessageContaining("nested more than 500 deep");
  }
}
