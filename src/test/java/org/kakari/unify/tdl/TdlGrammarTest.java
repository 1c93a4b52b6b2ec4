package org.kakari.unify.tdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.KakariException;

class TdlGrammarTest {
  private static final String LISTS =
      """
      list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].
      diff-list := *top* & [ LIST list, LAST list ].
      x := *top*.
      """;

  private static TdlGrammar load(String text) {
    return TdlGrammar.load(TdlSource.of("g.tdl", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          < >               | null
          < ... >           | list
          < x >             | cons & [ FIRST x, REST null ]
          [ REST < x, >, ]  | cons & [ FIRST *top*, REST cons & [ FIRST x, REST null ] ]
          < x, ... >        | cons & [ FIRST x, REST list ]
          < #a . #a >       | cons & [ FIRST #1 & list, REST #1 ]
          <! !>             | diff-list & [ LIST #1 & list, LAST #1 ]
          <! 'sym !>        | diff-list & [ LIST cons & [ FIRST "sym", REST #1 & list ], LAST #1 ]
          [ rest.First X ]  | cons & [ FIRST *top*, REST cons & [ FIRST x, REST list ] ]
          "a\\"b"           | "a\\"b"
          """)
  void readsEachNotation(String description, String expected) {
    assertThat(load(LISTS).builder().build(description)).hasToString(expected);
  }

  @Test
  void joinsAddendaAndSkipsDocstringsAndComments() {
    TdlGrammar grammar =
        load(
            """
            #| outer #| inner |# a := b. |#
            a := \"""one "quoted" \""" *top* & \"""two\""" [ F #| here |# *top* ] \"""three\""".
            b :< *top*. ; old operator
            a :+ b & [ G b ].
            a :+ \"""only words\""".
            """);
    assertThat(grammar.builder().build("b & a")).hasToString("a & [ F *top*, G b ]");
  }

  @Test
  void refusesWhatWouldOverflowTheStack() {
    assertThat(load(LISTS).builder().build("< " + "x, ".repeat(400) + ">").elements(0))
        .hasSize(400);
    assertThatThrownBy(() -> load(LISTS + "a := x & [ F < " + "x, ".repeat(50_000) + "> ]."))
        .hasMessageContaining("nested more than 500 deep");
    for (String link : List.of("t%d := t%d.", "t%1$d := *top* & [ F%1$d t%2$d ].")) {
      StringBuilder chain = new StringBuilder("t3000 := *top*.");
      for (int i = 0; i < 3000; i++) {
        chain.append('\n').append(String.format(Locale.ROOT, link, i, i + 1));
      }
      assertThatThrownBy(() -> load(chain.toString())).hasMessageContaining("a chain of over 200");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gbk, GBK, 学生",
    "latin-1-unix, ISO-8859-1, élève",
    "euc-jp, UTF-8, 学生",
    "utf-8, windows-31j, がくせいの本",
    "emacs-mule, UTF-8, 学生"
  })
  void followsACodingLineUnlessItIsStale(
      String declared, String actual, String word, @TempDir Path folder) throws IOException {
    String text =
        ";;; -*- Mode: TDL; Coding: " + declared + " -*-\na := *top* & [ F \"" + word + "\" ].\n";
    Path file = Files.writeString(folder.resolve("g.tdl"), text, Charset.forName(actual));
    assertThat(TdlSource.file(file).text()).isEqualTo(text);
  }

  @Test
  void givesAnAddendumItsOwnTags() {
    TdlGrammar grammar = load("a := *top* & [ F #x, G #x ]. a :+ [ H #x, I #x ].");
    assertThat(grammar.builder().build("a"))
        .hasToString("a & [ F #1 & *top*, G #1, H #2 & *top*, I #2 ]");
  }

  @Test
  void forgetsEarlierAddendaWhenATypeIsRedefined() {
    TdlGrammar grammar =
        load("a := *top*. a :+ [ F *top* ]. A := *top* & \"old docstring\" [ G *top* ].");
    assertThat(grammar.builder().build("a")).hasToString("a & [ G *top* ]");
  }

  @Test
  void followsIncludesInTheirEnvironment(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("top.tdl"),
        """
        :begin :type. t := *top*. :end :type.
        :begin :instance :status lex-rule. :include "sub/rules". :end :instance.
        """);
    Files.writeString(
        Files.createDirectory(folder.resolve("sub")).resolve("rules.tdl"),
        "%(letter-set (!v a\\)e))\npast := %suffix (* ed) (!vy !vied) t.");
    TdlReader reader = new TdlReader(List.of(TdlSource.file(folder.resolve("top.tdl"))));
    assertThat(reader.letterSets()).containsEntry("!v", "a)e");
    assertThat(new TdlGrammar(reader, ListTypes.DEFAULT).definitions("lex-rule"))
        .extracting(Definition::affix)
        .containsExactly(
            new Affix(
                false, List.of(new Affix.Change("*", "ed"), new Affix.Change("!vy", "!vied"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a := b.                                  | 2:6: the type b is not defined
          a := b. b := a.                          | 2:14: the type a is its own supertype: a > b > a
          a := *top* & [ F a ].                    | 2:1: the type a contains itself: a > a
          a := *top* & [ F "x ].                   | 2:18: this string is never closed
          a := *top* b := a.                       | 2:12: expected '&' or the '.' that ends a
          a := y & [ F y ]. b := a & [ F n ].      | 2:32: in b at F: y is incompatible with n
          a := y & [ F n ]. b := n & [ F n ].      | 2:30: the feature F is introduced by both
          a := y & [ F.G n ].                      | 2:14: in a at F: no type introduces the feature G
          a :+ y.                                  | 2:1: addendum to a, which is not defined
          a := y & [ F ^($ ].                      | 2:14: bad regular expression
          a := y & #x & [ F #x ].                  | 2:1: in a: the structure is cyclic
          :begin :type.                            | 2:1: this :begin has no :end
          :include "none".                         | 2:1: cannot include "none"
          """)
  void reportsFileLineColumnAndCause(String text, String message) {
    assertThatThrownBy(() -> load("y := *top*. n := *top*.\n" + text))
        .isInstanceOf(KakariException.class)
        .hasMessageStartingWith("g.tdl:" + message);
  }
}
