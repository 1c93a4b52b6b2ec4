package org.kakari.grammar.lfg;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.forest.Reading;
import org.kakari.io.Location;

class EngineTest {
  private static final LfgGrammar ENGLISH =
      new LfgGrammar(Location.of(Path.of("src/test/resources/org/kakari/grammar/lfg/english.lfg")));

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "Kim sleeps, 1",
    "dogs sleep, 1",
    "the dog sleeps., 1",
    "Kim saw New York, 1",
    "Kim sleep, 0", // negative equation
    "dog sleeps, 0", // existential constraint
    "her sleeps, 0", // uniqueness
    "Kim saw, 0", // completeness
    "Kim slept dogs, 0", // coherence
    "Kim saw her and Kim, 1",
    "Kim saw her and she, 0", // CASE distributes
    "Kim and she sleep, 1", // NUM does not
    "Kim slept and saw dogs, 1",
    "Kim slept and sleep, 0", // a constraint in one conjunct
    "dogs Kim said she tried to see, 1",
    "dogs Kim said she slept, 0",
    "dogs Kim whispered she saw, 0", // off-path constraint
    "dogs Kim saw and tried to see, 0",
    "dogs Kim saw and saw, 1",
    "dogs Kim saw and slept, 0",
    "Kim was-seen, 1",
    "Kim was-seen dogs, 0",
  })
  void licensesWhatTheEquationsAllow(String sentence, long readings) {
    assertThat(Parses.of(ENGLISH, sentence).readings()).isEqualTo(readings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Kim tried to see dogs | try(SUBJ Kim, XCOMP see) see(SUBJ Kim, OBJ dog)",
        "dogs Kim said she saw | say(SUBJ Kim, COMP see) see(SUBJ pro, OBJ dog)",
        "Kim slept and saw dogs | sleep(SUBJ Kim) see(SUBJ Kim, OBJ dog)",
        "Kim and dogs slept | sleep(SUBJ Kim, SUBJ dog)",
        "Kim was-seen by dogs | see(OBL dog, SUBJ Kim) by(OBJ dog)",
        "see dogs | see(SUBJ pro, OBJ dog)",
      })
  void findsEveryPredicatesArguments(String sentence, String predicates) {
    assertThat(Parses.of(ENGLISH, sentence).predicates()).isEqualTo(predicates);
  }

  @Test
  void packsCatalanManyAttachmentsIntoASmallForest() {
    Parses parses = Parses.of(ENGLISH, "Kim saw dogs" + " in parks".repeat(19));
    assertThat(parses.readings()).isEqualTo(6_564_120_420L);
    assertThat(parses.forest().edges()).isLessThan(5000);
  }

  @Test
  void everyPackedReadingHasAnFStructureOfItsOwn() {
    List<Reading> readings =
        Parses.of(ENGLISH, "Kim saw dogs and parks in parks in parks and slept").all();
    assertThat(readings).hasSize(5);
    assertThat(readings.stream().map(r -> Parses.notation(r, Notation.FSTRUCTURE)))
        .doesNotHaveDuplicates();
  }

  @Test
  void marksPreferAndLaterPassesRescue() {
    Parses preferred = Parses.of(ENGLISH, "Kim relied on dogs");
    assertThat(preferred.readings()).isEqualTo(1);
    assertThat(preferred.predicates()).startsWith("rely(SUBJ Kim, OBL dog)");
    assertThat(Parses.of(ENGLISH, "dogs sleeps").readings()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "A B, y",
    "B A, x",
    "B +A, x",
    "+B A, y",
    "(A B), x y",
    "A B NEUTRAL, x y",
    "A NOGOOD B, y",
    "+A STOPPOINT B, y",
    "A B NOGOOD, ''",
  })
  void ranksMarksAsTheOrderSays(String order, String winners) {
    LfgGrammar grammar =
        Parses.grammar(
            directory,
            "OPTIMALITYORDER " + order + ".",
            "S --> V.",
            "w V * { (^ PRED)='x' A $ o::* | (^ PRED)='y' B: OT }.");
    assertThat(
            Parses.of(grammar, "w").all().stream()
                .map(r -> Parses.notation(r, Notation.PRED_TREE))
                .collect(Collectors.joining(" ")))
        .isEqualTo(winners);
  }

  @Test
  void fragmentsAreTheFewestChunks() {
    Parses parses = Parses.of(ENGLISH, "the dog slept zzz in parks");
    assertThat(parses.forest().status()).isEqualTo(Status.FRAGMENT);
    assertThat(parses.all()).hasSize(1);
    assertThat(
            parses
                .notation(Notation.DERIVATION)
                .replaceAll("\\((?!FRAGMENTS|S |TOKEN|PP)\\S+ |\\)", ""))
        .isEqualTo("(FRAGMENTS (S the dog slept (FRAGMENTS (TOKEN zzz (FRAGMENTS (PP in parks");
  }

  @Test
  void skimsPastTheWorkBudgetAndAlwaysInTheSameWay() {
    LfgGrammar grammar =
        Parses.grammar(
            directory,
            "WORKBUDGET 100.",
            "S --> { W | S: ! $ (^ MOD); S }.",
            "w W * (^ PRED)='w'.");
    Forest first = Parses.of(grammar, "w ".repeat(130)).forest();
    assertThat(first.status()).isEqualTo(Status.SKIMMED);
    assertThat(Parses.of(grammar, "w ".repeat(130)).forest().left()).isEqualTo(first.left());
  }

  @ParameterizedTest
  @CsvSource({"a n v, 1", "a m v, 0", "b n v, 0", "b m v, 1", "c n v, 0", "c m v, 1"})
  void lateEquationsSeeInsideWhatWasPacked(String sentence, long readings) {
    LfgGrammar grammar =
        Parses.grammar(
            directory,
            "",
            "S --> A N: (^ SUBJ)=!; V.",
            """
        a A * (^ SUBJ AGR NUM) =c sg.   b A * (^ SUBJ AGR NUM)=pl.   c A * ~(^ SUBJ HUMAN).
        n N * (^ PRED)='n' (^ AGR NUM)=sg (^ HUMAN)=+.   m N * (^ PRED)='m'.
        v V * (^ PRED)='v<SUBJ>'.""");
    assertThat(Parses.of(grammar, sentence).readings()).isEqualTo(readings);
  }

  @Test
  void anUncertainPathWaitsForStructureThatComesLater() {
    LfgGrammar grammar =
        Parses.grammar(
            directory,
            "",
            "S --> C V: (^ COMP)=!; N: (^ COMP* OBJ)=!.",
            "says C * (^ PRED)='say<COMP>'. sees V * (^ PRED)='see<OBJ>'. it N * (^ PRED)='it'.");
    Parses parses = Parses.of(grammar, "says sees it");
    assertThat(parses.readings()).isEqualTo(1);
    assertThat(parses.predicates()).isEqualTo("say(COMP see) see(OBJ it)");
  }

  @Test
  void shufflesAndCutsUnspacedTextByItsLexicon() {
    LfgGrammar grammar =
        Parses.grammar(
            directory,
            "",
            "S → [PP: (↑ SUBJ)=↓ (↓ CASE) =c nom, PP: (↑ OBJ)=↓ (↓ CASE) =c acc] V. PP --> N P.",
            """
        猫 N * (^ PRED)='猫'. 魚 N * (^ PRED)='魚'. が P * (^ CASE)=nom. を P * (^ CASE)=acc.
        食べる V * (^ PRED)='食べる<(^ SUBJ)(^ OBJ)>'.""");
    assertThat(Parses.of(grammar, "猫 が 魚 を 食べる").predicates()).isEqualTo("食べる(SUBJ 猫, OBJ 魚)");
    assertThat(Parses.of(grammar, "魚を猫が食べる").all().get(0).bunsetsu())
        .containsExactly(
            new Chunk(0, 2, 2, Label.D), new Chunk(2, 4, 2, Label.D), new Chunk(4, 5, -1, Label.D));
    assertThat(Parses.of(grammar, "猫 が 魚 が 食べる").forest().status()).isEqualTo(Status.NONE);
  }

  @Test
  void aCategoryMayBeAnAnnotatedEmptyString() {
    LfgGrammar grammar =
        Parses.grammar(
            directory,
            "",
            "S --> NP: (^ SUBJ)=!; V. NP --> { N | e: (^ PRED)='pro' }.",
            "io N * (^ PRED)='io'. dormo V * (^ PRED)='dormire<SUBJ>'.");
    assertThat(Parses.of(grammar, "dormo").predicates()).isEqualTo("dormire(SUBJ pro)");
    assertThat(Parses.of(grammar, "io dormo").readings()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "it rains, 1",
    "kim rains, 0",
    "kim seems rains, 0",
    "it seems rains, 1",
    "kim seems sleeps, 1",
    "it seems sleeps, 0"
  })
  void aPredNeedsARoleFromSomePredicate(String sentence, long readings) {
    LfgGrammar grammar =
        Parses.grammar(
            directory,
            "",
            "S --> N: (^ SUBJ)=!; V (V: (^ XCOMP)=!).",
            """
        it N * (^ FORM)=it.   kim N * (^ PRED)='kim'.
        rains V * (^ PRED)='rain<>SUBJ' (^ SUBJ FORM)=it.   sleeps V * (^ PRED)='sleep<SUBJ>'.
        seems V * (^ PRED)='seem<XCOMP>SUBJ' (^ SUBJ)=(^ XCOMP SUBJ).""");
    assertThat(Parses.of(grammar, sentence).readings()).isEqualTo(readings);
  }

  @Test
  void structuresThatNeverPackGiveAFallback() {
    String flags =
        IntStream.range(0, 100).mapToObj(i -> "(^ A" + i + ")=b ").collect(Collectors.joining());
    LfgGrammar grammar =
        Parses.grammar(
            directory, "", "S --> V (S: { (^ X)=! | (^ Y)=! }).", "w V * " + flags + ".");
    assertThat(Parses.of(grammar, "w w w w").readings()).isEqualTo(8);
    assertThat(Parses.of(grammar, "w ".repeat(40)).forest().status()).isEqualTo(Status.FALLBACK);
  }

  @Test
  void aUnaryCycleEnds() {
    LfgGrammar grammar =
        Parses.grammar(directory, "", "S --> { W | T: (^ X)=! }. T --> S.", "w W * (^ A)=b.");
    assertThat(Parses.of(grammar, "w").readings()).isEqualTo(1);
  }

  @Test
  void writesEachNotation() {
    Parses parses = Parses.of(ENGLISH, "Kim seemed to sleep");
    assertThat(parses.notation(Notation.FSTRUCTURE))
        .isEqualTo(
            """
        [ PRED  'seem<XCOMP>SUBJ'
          XCOMP [ PRED  'sleep<SUBJ>'
                  SUBJ  #3[ PRED 'Kim'
                            CASE nom
                            NUM  sg ]
                  VFORM base ]
          SUBJ  #3
          TENSE past
          VFORM fin ]""");
    assertThat(parses.notation(Notation.FSTRUCTURE_JSON))
        .startsWith(
            "{\"PRED\":\"seem<XCOMP>SUBJ\",\"XCOMP\":{\"PRED\":\"sleep<SUBJ>\",\"SUBJ\":{\"@id\":3,")
        .contains("\"SUBJ\":{\"@ref\":3,\"PRED\":\"Kim\"}");
    assertThat(parses.notation(Notation.PRED_TREE))
        .isEqualTo("seem\n  XCOMP sleep\n    SUBJ Kim\n  SUBJ Kim");
    assertThat(parses.notation(Notation.FSTRUCTURE_PROLOG))
        .startsWith("% -*- coding: utf-8 -*-\nfstructure('Kim seemed to sleep',")
        .contains(
            "cf(1,eq(attr(var(0),'PRED'),semform('seem',0,[var(1)],[var(2)])))",
            "cf(1,eq(attr(var(1),'SUBJ'),var(2)))",
            "cf(1,terminal(5,'Kim',[1]))",
            "cf(1,subtree(6,'N',-,5))",
            "cf(1,surfaceform(2,'seemed',5,11))")
        .endsWith("]).");
  }

  @ParameterizedTest
  @CsvSource({"(^ A) =c b, 0", "~(^ A), 1"})
  void aConstraintOnSetsThatHoldEachOtherEnds(String constraint, long readings) {
    LfgGrammar grammar =
        Parses.grammar(
            directory, "", "S --> V.", "w V * %x $ ^  ^ $ %x  %y $ %x " + constraint + ".");
    assertThat(Parses.of(grammar, "w").readings()).isEqualTo(readings);
  }

  @Test
  void equationsWithoutEndGiveAFallbackAndSpareOtherSentences() {
    String lexicon =
        "loop V * (^ A) $ ^ (^ A B)=b.  wide V * " + "{(^ A)=b} ".repeat(40) + ".  w V * (^ A)=b.";
    LfgGrammar grammar = Parses.grammar(directory, "", "S --> V.", lexicon);
    assertThat(Parses.of(grammar, "loop").forest().status()).isEqualTo(Status.FALLBACK);
    assertThat(Parses.of(grammar, "wide").forest().status()).isEqualTo(Status.FALLBACK);
    assertThat(Parses.of(grammar, "w").notation(Notation.FSTRUCTURE)).isEqualTo("[ A b ]");
  }

  @ParameterizedTest
  @CsvSource({
    "cafe\u0301, caf\u00e9",
    "caf\u00e9, cafe\u0301",
    "\ufa19, \ufa19\ufa19",
    "がぎ, か\u3099き\u3099がぎ",
    "w, w\u0085w"
  })
  void findsAHeadwordHoweverItIsSpelled(String headword, String sentence) {
    LfgGrammar grammar = Parses.grammar(directory, "", "S --> V+.", headword + " V *.");
    assertThat(Parses.of(grammar, sentence).readings()).isEqualTo(1);
  }
}
