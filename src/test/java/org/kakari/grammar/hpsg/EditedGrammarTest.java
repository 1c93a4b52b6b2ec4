package org.kakari.grammar.hpsg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Status;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** A copy of the grammar runs by its path, and any edit of it parses or is refused clearly. */
class EditedGrammarTest {
  private static final List<String> SENTENCES =
      List.of("足るを知る。", "と、彼は言った。", "本を兄に、花を妹にゆっくり送った。", "自然と共に静かです");

  @TempDir Path directory;

  @BeforeEach
  void copyGrammar() throws IOException {
    FileUtils.copyDirectory(
        new File("models/hpsg"), directory.toFile(), file -> !file.getName().endsWith(".bin"));
  }

  /** Replaces every match of a regular expression. */
  private void edit(String name, String regex, String replacement) throws IOException {
    Path file = directory.resolve(name);
    String text = Files.readString(file);
    assertThat(text).containsPattern(regex);
    Files.writeString(file, text.replaceAll(regex, replacement));
  }

  private Analysis parse(String model, String sentence) {
    String top = directory.resolve("grammar.tdl").toString();
    return new Pipeline(new Settings(top, model, false, 2, true, List.of()))
        .parse(Input.of(sentence));
  }

  private void parseAll() {
    for (String sentence : SENTENCES) {
      assertThat(parse("forest", sentence).bunsetsu()).isNotEmpty();
      assertThat(parse("triplet", sentence).bunsetsu()).isNotEmpty();
    }
  }

  @Test
  void seesAnEditThatKeepsTheSizeAndTimeOfAnIncludedFile() throws IOException {
    assertThat(parse("forest", "学校へ先生が").status()).isEqualTo(Status.FRAGMENT);
    FileTime time = Files.getLastModifiedTime(directory.resolve("lexicon.tdl"));
    edit("lexicon.tdl", "ATTACH adverbial", "ATTACH free     ");
    Files.setLastModifiedTime(directory.resolve("lexicon.tdl"), time);
    assertThat(parse("forest", "学校へ先生が").status()).isEqualTo(Status.FULL);
  }

  @Test
  void readsItsOwnMarks() throws IOException {
    edit("marked.txt", "; An adverbial", "( (\n;");
    assertThatThrownBy(() -> parse("triplet", "猫が寝た。"))
        .hasMessageStartingWith(directory.resolve("marked.txt").toString());
  }

  @Test
  void bunsetsuThatNoSchemaBuildsLeavesNoParse() throws IOException {
    edit("lexicon.tdl", "ATTACH object", "ATTACH object, COMPS < [ HEAD.NOUN + ] >");
    assertThat(parse("forest", "足るを知る。").status()).isEqualTo(Status.FALLBACK);
    assertThat(parse("forest", "道を知る。").status()).isEqualTo(Status.FULL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lexicon.tdl | (?m)^(any-word) | ;
          lexicon.tdl | (?s).+ | ;
          lexicon.tdl | any-word := noun | any-word := sign
          lexicon.tdl | noun-word := noun | noun-word := lexeme
          lexicon.tdl | (?s).+ | a := *top*.
          lexicon.tdl | (?s).+ | a := "text".
          lexicon.tdl | LEMMAS < "を" > | LEMMAS < bool, ... >
          lexicon.tdl | (?m)^noun-word.* | n := sign & [ LEVEL phrase, MATCH.POS "名詞" ].
          inflections.tdl | (?s).+ | ;
          inflections.tdl | (?m)^(other-form) | ;
          inflections.tdl | FORM "語幹", | ''
          schemata.tdl | (?s).+ | ;
          schemata.tdl | (?s)head-complement :=.*?\\]\\.\\n | ''
          schemata.tdl | (?s)compound :=.*?\\]\\.\\n | ''
          schemata.tdl | (?s)missing-complement :=.*?\\]\\.\\n | ''
          schemata.tdl | (?s)bunsetsu := .*?\\]\\.\\n | ''
          schemata.tdl | (?s);;; Between.* | ''
          schemata.tdl | LINK dependency | LINK gapping
          schemata.tdl | , ADVERB - | ''
          schemata.tdl | ADVERB - | MATCH.POS "動詞"
          schemata.tdl | ;;; Inside.* | loop := sign & [ LEVEL word, ARGS < [ LEVEL word ] > ].
          schemata.tdl | ;;; Inside.* | any := sign & [ LEVEL phrase, LINK gapping, ARGS < sign, sign > ].
          schemata.tdl | ;;; Inside.* | open := sign & [ ARGS < [ LEVEL word ], [ LEVEL word ], ... > ].
          grammar.tdl | (?m)^utterance.* | ''
          grammar.tdl | LEVEL phrase | LEVEL word
          grammar.tdl | :status rule | :status other
          types.tdl | CLAUSE \\+ | CLAUSE bool
          """)
  void parsesAfterAnEdit(String file, String regex, String replacement) throws IOException {
    edit(file, regex, replacement);
    parseAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inflections.tdl | "語幹" | "(" | FORM is no regular expression
          inflections.tdl | stem := lexeme | stem := modifier | do not unify
          schemata.tdl | LINK coordination, | '' | needs LINK
          schemata.tdl | ;;; Inside.* | none := sign. | one or two daughters
          schemata.tdl | ;;; Inside.* | none := *top*. | one or two daughters
          schemata.tdl | ;;; Inside.* | three := sign & [ ARGS < sign, sign, sign > ]. | one or two daughters
          schemata.tdl | ;;; Inside.* | up := sign & [ LEVEL phrase, ARGS < [ LEVEL phrase ] > ]. | need LEVEL word
          schemata.tdl | ;;; Inside.* | up := sign & [ LINK gapping, ARGS < sign > ]. | needs two daughters
          schemata.tdl | ;;; Inside.* | glue := sign & [ LEVEL word, ARGS < sign, sign > ]. | need LEVEL word
          schemata.tdl | compound := | compound = | expected
          grammar.tdl | "lexicon" | "absent" | cannot include
          grammar.tdl | "types" | "grammar" | includes itself
          grammar.tdl | :status inflection | :status other | unknown grammar
          types.tdl | phrase := level | phrase := word | exclude each other
          types.tdl | , FORM string | '' | FORM
          """)
  void refusesAnEditByFile(String file, String regex, String replacement, String cause)
      throws IOException {
    edit(file, regex, replacement);
    assertThatThrownBy(this::parseAll)
        .isInstanceOf(KakariException.class)
        .hasMessageContaining(directory.toString())
        .hasMessageContaining(cause);
  }

  @Test
  void refusesSignsThatGrowWithoutEnd() throws IOException {
    edit(
        "schemata.tdl",
        "(?s);;; Between.*",
        "keep := sign & [ LEVEL phrase, LINK dependency, COMPS < #a, #b, #c, #d >,"
            + " ARGS < [ COMPS #a, CAT #c ], [ COMPS #b, CAT #d ] > ].");
    assertThatThrownBy(() -> parse("forest", "私の兄がこの町でゆっくり本を読み、妹に赤い花と手紙を京都から送ったが、母は静かな家へ帰った。"))
        .isInstanceOf(KakariException.class)
        .hasMessageContaining("ever new signs");
  }

  @Test
  void noWordOfTheGrammarCanBeReplacedSoAsToBreakTheParser() throws IOException {
    Random random = new Random(1);
    int parsed = 0;
    for (int round = 0; round < 200; round++) {
      Path file =
          directory.resolve(
              List.of("types", "schemata", "lexicon", "inflections").get(round % 4) + ".tdl");
      String text = Files.readString(file);
      String code = text.replaceAll(";.*", "");
      List<MatchResult> words = Pattern.compile("[\\w#+-]+").matcher(code).results().toList();
      MatchResult old = words.get(random.nextInt(words.size()));
      String other = words.get(random.nextInt(words.size())).group();
      Files.writeString(file, code.substring(0, old.start()) + other + code.substring(old.end()));
      try {
        parseAll();
        parsed++;
      } catch (KakariException refusal) {
        assertThat(refusal).hasMessageContaining(directory.toString());
      }
      Files.writeString(file, text);
    }
    assertThat(parsed).isPositive();
  }
}
