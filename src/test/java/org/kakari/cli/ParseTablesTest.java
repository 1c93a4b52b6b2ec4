package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParseTablesTest {
  private static final String TABLE = "id,text\nq7,窓が大きい。朝が早い。\nq8,\nq9,庭を歩いた。\n";

  @TempDir Path directory;

  /** The identifier, source and text of each sentence. */
  private static String sentences(String conllu) {
    return conllu
        .lines()
        .filter(line -> line.matches("# (sent_id|source|text) = .*"))
        .map(line -> line.split(" = ")[1])
        .collect(Collectors.joining(" "));
  }

  @Test
  void everySentenceHasItsRowsId() {
    assertThat(sentences(Run.output(TABLE, "parse", "--from", "csv", "--to", "conllu")))
        .isEqualTo("1-1 q7 窓が大きい。 1-2 q7 朝が早い。 3-1 q9 庭を歩いた。");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "jsonl|\"source\":\"q9\"",
        "juman|# S-ID:3-1 SOURCE:q9",
        "conllu|# source = q9",
        "tree|# source: q9",
        "html|source q9",
        "xmi|id=\"q9\""
      })
  void theIdReachesEachOutput(String format, String expected) {
    assertThat(Run.output(TABLE, "parse", "--from", "csv", "--to", format)).contains(expected);
  }

  @Test
  void readsSpreadsheetByItsExtension() throws IOException {
    Path sheet = directory.resolve("回答.csv");
    Files.writeString(
        sheet,
        "四月の調査;;\r\n;;\r\n番号;点;感想\r\n007;5;\"湯が熱い\n景色が良い\"\r\n",
        Charset.forName("windows-31j"));
    String out =
        Run.output(
            "", "parse", "--text-column", "感想", "--id-column", "番号", "--to", "conllu", sheet);
    assertThat(sentences(out)).isEqualTo("1-1 007 湯が熱い 1-2 007 景色が良い");
  }

  @Test
  void readsJsonLines() {
    String row = "{\"n\": 12, \"post\": {\"body\": \"雪が降る。\"}}\n";
    String out =
        Run.output(
            row,
            "parse",
            "--from=jsonl",
            "--text-column=post.body",
            "--id-column=n",
            "--to=conllu");
    assertThat(sentences(out)).isEqualTo("1-1 12 雪が降る。");
  }

  @Test
  void missingColumnListsTheColumns() {
    Run run = Run.of(TABLE, "parse", "--from", "csv", "--text-column", "body");
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains("no column 'body'", "'id', 'text'");
  }

  @Test
  void columnsNeedTable() {
    assertThat(Run.of(TABLE, "parse", "--id-column", "id").err()).contains("need --from csv");
    assertThat(Run.of(TABLE, "parse", "--from=lines", "--text-column=text").err())
        .contains("need --from csv");
  }

  @Test
  void answersTheRowsBeforeMalformedOne() {
    Run run = Run.of(TABLE + "q10,安い,うまい\n", "parse", "--from", "csv");
    assertThat(run.out()).contains("歩いた。");
    assertThat(run.err()).contains("standard input:5: expected 2 cells");
  }
}
