package org.kakari.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kakari.format.table.TableFormat.CSV;
import static org.kakari.format.table.TableFormat.JSONL;
import static org.kakari.format.table.TableFormat.TSV;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.InputSentence;
import org.kakari.io.text.SentenceSplitter;
import org.kakari.io.text.TextInput;

class TableRowsTest {
  private static final Columns USUAL = new Columns(null, null);

  private static List<String> read(TableRows rows) {
    List<String> found = new ArrayList<>();
    for (TableRow row = rows.read(); row != null; row = rows.read()) {
      found.add(row.idOrNumber("#") + "=" + row.text());
    }
    return found;
  }

  private static List<String> read(TableFormat format, Columns columns, String table) {
    return read(format.open(TextInput.of(table, "t"), columns));
  }

  private static void refuses(TableFormat format, Columns columns, String table, String... parts) {
    assertThatThrownBy(() -> read(format, columns, table))
        .isInstanceOf(KakariException.class)
        .hasMessageContainingAll(parts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,text\na,湯が熱い。\nb,庭が広い。",
        "\uFEFFid,text\r\na,湯が熱い。\r\nb,庭が広い。\r\n\r\n",
        "id;text\ra;湯が熱い。\rb;庭が広い。\r",
        "text\tid\n湯が熱い。\ta\n庭が広い。\tb\n",
        "sep=|\nid|text\na|湯が熱い。\nb|庭が広い。\n",
        "\"ＩＤ\",\"Text \"\n\"a\",\"湯が熱い。\"\n\"b\",\"庭が広い。\"\n",
        "id, text\na, \"湯が熱い。\"\nb, 庭が広い。\n",
        "宿の感想, 春;夏\n\nid,本文,\na,湯が熱い。,\n,,\n  \nb,庭が広い。,\n,,\n",
        "\"春の\"感想\n出力日,3月1日\nid,text\na,湯が熱い。\nb,庭が広い。\n",
        "Text;;\n;;\nid;点;text\na;4,5;湯が熱い。\nb;;庭が広い。\n",
        "text\nid;text\na;湯が熱い。\nb;庭が広い。\n",
        "id,\"点\n(5段階)\",text,備考\na,4,湯が熱い。\nb,,庭が広い。,再訪\n",
        "id,text\na,湯が熱い。\n\uFEFFid,text\nb,庭が広い。\n"
      })
  void readsTablesAsPeopleSaveThem(String table) {
    assertThat(read(CSV, USUAL, table)).containsExactly("a=湯が熱い。", "b=庭が広い。");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-31j", "UTF-16", "EUC-JP"})
  void recognisesTheEncoding(String encoding) {
    byte[] bytes = "番号,ご感想\n一,表の庭が広い。\n".getBytes(Charset.forName(encoding));
    TextInput input = TextInput.open(new ByteArrayInputStream(bytes), "t");
    assertThat(read(CSV.open(input, new Columns("ご感想", "番号")))).containsExactly("一=表の庭が広い。");
  }

  @Test
  void quotedCellsHoldAnything() {
    assertThat(
            read(CSV, USUAL, "id,text\r\n007,\"　湯は,\"\"熱い\"\"\r\n\r\n庭\"\r\n,5\"の皿\r\nc,\r\nd\r\n"))
        .containsExactly("007=　湯は,\"熱い\"\n\n庭", "=5\"の皿", "c=", "d=");
  }

  @Test
  void tsvMayBeQuotedOrNot() {
    assertThat(read(TSV, USUAL, "id\ttext\na\t\"湯\n庭\"\nb\t\"湯が\nc\t\"庭\"が, 広い\nd\t\"宿\n"))
        .containsExactly("a=湯\n庭", "b=\"湯が", "c=\"庭\"が, 広い", "d=\"宿");
  }

  @Test
  void rowsWithoutIdsAreNumbered() {
    assertThat(read(CSV, USUAL, "点,text\n1,湯\n\n2,\n3,庭\n")).containsExactly("#1=湯", "#2=", "#3=庭");
    assertThat(read(CSV, USUAL, "text\n湯\n庭\n")).containsExactly("#1=湯", "#2=庭");
  }

  @Test
  void columnsMayBeChosenByPlace() {
    assertThat(read(CSV, new Columns("#2", "#1"), "a;湯\nb;庭\n")).containsExactly("a=湯", "b=庭");
    assertThat(read(CSV, new Columns("#1", null), "湯;a\n庭;b\n")).containsExactly("#1=湯", "#2=庭");
    assertThat(read(CSV, new Columns(null, "#1"), ",text\n0,湯\n")).containsExactly("0=湯");
    assertThat(read(CSV, new Columns("2", null), "id,1,2\na,湯,庭\n")).containsExactly("a=庭");
  }

  @Test
  void missingColumnListsTheColumns() {
    String table = "宿の感想;;\n出力日;3月1日;\n;点;感想\n1;4,5;湯が, 熱い\n2;3,0;庭\n";
    refuses(CSV, USUAL, table, "t:3: there is no column 'text'", "'', '点', '感想'", "--text-column");
    refuses(CSV, new Columns("感想", "番号"), table, "t:3:", "'番号'", "'点', '感想'", "--id-column");
    refuses(CSV, USUAL, "id,type,body\n7,text,やあ\n", "t:1:", "'id', 'type', 'body'");
    refuses(CSV, USUAL, "id,body\n" + "7,やあ\n".repeat(500), "t:1:", "'id', 'body'");
    refuses(CSV, USUAL, "湯が熱い。\n庭が広い。\n", "t:1:", "if there is no header");
    refuses(CSV, USUAL, "text,text\n湯,庭\n", "t:1: columns 1 and 2 are both named 'text'");
    refuses(JSONL, USUAL, "{\"key\":1}\n{\"body\":\"湯\"}\n", "t:1:", "'key', 'body'");
    refuses(JSONL, new Columns(null, "no"), "{\"text\":\"湯\"}\n", "'no'", "--id-column");
  }

  @Test
  void malformedRowsNameTheirLine() {
    String start = "id,text\na,\"湯\n庭\"\n";
    refuses(CSV, USUAL, start + "b,\"宿\nc,駅\n", "t:4:", "never closed");
    refuses(CSV, USUAL, start + "b,\"宿\nc,\"駅\"\n", "t:4:", "never closed, or on line 5");
    refuses(CSV, USUAL, start + "b,\"宿\"が\n", "t:4:", "after its closing quote");
    refuses(CSV, USUAL, start + "b,宿,駅\n", "t:4: expected 2 cells, but found 3", "separator");
    refuses(CSV, USUAL, start + "b,宿が\n駅に近い。\n", "t:5:", "a line end");
    String first = "{\"text\":\"湯\"}\n\n";
    refuses(JSONL, USUAL, first + "{\"text\":\"庭", "t:3:", "does not end there");
    refuses(JSONL, USUAL, first + "{text:1}", "t:3:", "near character 2");
    refuses(JSONL, USUAL, first + "{} {}", "t:3:", "more after it");
    refuses(JSONL, USUAL, first + "{\"text\":[\"庭\"]}", "t:3: 'text' holds a list");
    refuses(JSONL, USUAL, first + "{\"a\":".repeat(2000), "t:3:", "too deeply");
    refuses(JSONL, USUAL, "[\n{\"text\":\"湯\"}\n]", "t:1:", "a list");
  }

  @Test
  void readingGoesOnAfterMalformedRows() {
    TableRows rows = CSV.open(TextInput.of("id,text\na,\"湯\nb,庭\n", "t"), USUAL);
    assertThat(Objects.requireNonNull(rows.readAny()).problem()).contains("never closed");
    assertThat(rows.readAny()).isEqualTo(new TableRow(2, 3, "b", "庭", ""));
  }

  @Test
  void jsonIdsAreStringsAndMissingValuesAreEmpty() {
    String table =
        """
        {"id": 1}
        {"id": 123456789012345678901, "text": "湯\\n庭", "tags": [{"text": "宿"}]}
        {"text": null, "id": 1.50}
        {"id": null, "text": "駅", "score": NaN}
        {"id": "e", "text": NaN}
        """;
    assertThat(read(JSONL, USUAL, table))
        .containsExactly("1=", "123456789012345678901=湯\n庭", "1.50=", "=駅", "e=");
    assertThat(read(JSONL, new Columns("a.b", "a.c.d"), "{\"a\":{\"c\":{\"d\":7},\"b\":\"湯\"}}"))
        .containsExactly("7=湯");
  }

  @Test
  void halfAnEmojiBecomesTheReplacementCharacter() {
    assertThat(read(JSONL, USUAL, "{\"text\":\"\\ud83d\\ude0a湯\\ud83d\"}"))
        .containsExactly("#1=😊湯\uFFFD");
  }

  @ParameterizedTest
  @EnumSource
  void emptyInputHasNoRows(TableFormat format) {
    assertThat(read(format, USUAL, "")).isEmpty();
    assertThat(read(format, USUAL, "\n \n")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsReadBeyondTheRow(TableFormat format) {
    String start = format == JSONL ? "{\"text\":\"湯\\n庭\"}\n" : "id,text\na,\"湯\n庭\"\n";
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("waited for the next row");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    InputStream pipe =
        new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), silent);
    TableRow row = format.open(TextInput.open(pipe, "t"), USUAL).read();
    assertThat(Objects.requireNonNull(row).text()).isEqualTo("湯\n庭");
  }

  @Test
  void sentencesArePlacedInTheirCell() {
    assertThat(new TableRow(1, 1, null, " 𠮷田だ。湯だ。\r\n庭", "").sentences(SentenceSplitter::split))
        .containsExactly(
            new InputSentence("𠮷田だ。", 1), new InputSentence("湯だ。", 5), new InputSentence("庭", 10));
  }
}
