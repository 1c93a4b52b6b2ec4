package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each {@code kakari reproduce} on data so small that its figures can be counted. */
class ReproduceCommandsTest {
  /** No parser gives 父が its head here. So 6 of 7 dependencies are right, and 2 of 3 sentences. */
  private static final List<String> TEST =
      List.of("兄+が>2ガ 本+を>2ヲ 読んだ+。", "母+が>3ガ 兄+の>2 本+を>3ヲ 送った+。", "父+が>1 本+を>2ヲ 読んだ+。");

  private static final List<String> TRAIN =
      TinyData.sentences("%s+が>2ガ 本+を>2ヲ 読んだ+。", "%s+が>3ガ 友+の>2 本+を>3ヲ 送った+。", TinyData.LOW);

  @TempDir static Path data;
  @TempDir Path results;

  @BeforeAll
  static void writeData() throws IOException {
    TinyData.hinoki(TinyData.corpora(data, TRAIN, TEST));
  }

  private void reproduce(String paper) throws IOException {
    String printed = Run.output("", "reproduce", paper, "--data", data, "-o", results);
    try (var files = Files.newDirectoryStream(results, "*.md")) {
      for (Path file : files) {
        assertThat(printed).contains(Files.readString(file));
      }
    }
  }

  private List<String> rows(String table) throws IOException {
    List<String> lines = Files.readAllLines(results.resolve(table + ".csv"));
    return lines.subList(1, lines.size());
  }

  private void assertRowsStart(String table, String... starts) throws IOException {
    List<String> rows = rows(table);
    for (String start : starts) {
      assertThat(rows).as(start).anyMatch(row -> row.startsWith(start));
    }
  }

  @Test
  void accuracy() throws IOException {
    reproduce("accuracy");
    assertThat(rows("accuracy"))
        .hasSize(6)
        .allMatch(row -> row.contains(",100.00,85.71,85.71,100.00,85.71,"))
        .allMatch(row -> row.endsWith(",85.71,100.00"));
  }

  @Test
  void kanayama2000() throws IOException {
    reproduce("kanayama2000");
    assertRowsStart(
        "kanayama2000-table2", "all,bunsetsu,85.71% (6/7)", "all,sentence,66.67% (2/3)");
    assertThat(rows("kanayama2000-table3")).hasSize(4).allMatch(row -> row.contains("(6/7)"));
    assertRowsStart(
        "kanayama2000-candidates", "gold heads among the candidates,100.00% (7/7),85.71% (6/7)");
  }

  @Test
  void yoshida2005() throws IOException {
    reproduce("yoshida2005");
    assertRowsStart("yoshida2005-conversion", "all,18,3,", "converted,18,");
    assertRowsStart("yoshida2005-roles", "coverage,100.00% (3/3)", "role recall,100.00%");
    assertRowsStart("yoshida2005-table2", "\"Kakari, all sentences\",85.71% (6/7),66.67% (2/3)");
  }

  @Test
  void kawahara2017() throws IOException {
    reproduce("kawahara2017");
    assertThat(rows("kawahara2017-table4")).hasSize(5).allMatch(row -> row.endsWith(",85.71"));
    assertThat(rows("kawahara2017-significance"))
        .isNotEmpty()
        .allMatch(row -> row.contains(",0.00,"));
    assertRowsStart("kawahara2017-examples", "おい/や/めい/と/わかれる,");
  }

  @Test
  void masuichi2003() throws IOException {
    reproduce("masuichi2003");
    assertRowsStart("masuichi2003-table1", "KWDLC test,3,6.67,100.00,100.00,0.00,");
    assertRowsStart(
        "masuichi2003-table2", "B-B,selected,85.71,85.71,", "B-B,baseline,71.43,71.43,");
    // The parser finds all five tagged arguments, and 父が besides.
    assertRowsStart("masuichi2003-table3", "P-G-P,selected,83.33,100.00,");
  }

  /** The two test items differ in one noun, which the semantic features see. */
  @Test
  void fujita2010() throws IOException {
    reproduce("fujita2010");
    assertRowsStart(
        "fujita2010-table7", "SYN baseline,50.00,", "SEM-Dep,100.00,", "SYN-SEM1,100.00,");
    assertRowsStart("fujita2010-table8", "SEM-Dep+SEM-Class,2,100.00,");
    assertRowsStart("fujita2010-shipped", "jacy,2,");
    assertThat(rows("fujita2010-curve")).hasSize(5).last().asString().startsWith("14,");
    assertThat(results.resolve("fujita2010-curve.svg"))
        .content()
        .contains("<polyline")
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"accuracy", "kanayama2000", "yoshida2005", "kawahara2017", "masuichi2003"})
  void refusesAnEmptyTestSet(String paper, @TempDir Path empty) throws IOException {
    TinyData.corpora(empty, TRAIN, List.of());
    Run run = Run.of("", "reproduce", paper, "--data", empty, "-o", results);
    assertThat(run.status()).as(run.out()).isEqualTo(1);
    assertThat(run.err()).contains("the test split has no sentences").hasLineCount(1);
    assertThat(results).isEmptyDirectory();
  }

  @Test
  void refusesTestProfilesWithNothingToSelect(@TempDir Path empty) throws IOException {
    Files.writeString(TinyData.hinoki(empty).resolve("hpsg/hinoki/tc-013/preference"), "3@0\n");
    Run run = Run.of("", "reproduce", "fujita2010", "--dev", "--data", empty, "-o", results);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("tc-013: no ambiguous item");
  }
}
