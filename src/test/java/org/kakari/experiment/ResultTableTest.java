package org.kakari.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTableTest {
  @Test
  void textStaysTextInBothFiles(@TempDir Path directory) throws Exception {
    new ResultTable("t", "Title", "name", "F1")
        .row("=a|<b>,\"c\"", -1.005)
        .row("puas_end", Double.NaN)
        .write(directory);
    assertThat(Files.readAllLines(directory.resolve("t.md")))
        .containsExactly(
            "### Title",
            "",
            "| name | F1 |",
            "|---|--:|",
            "| =a\\|\\<b\\>,\"c\" | -1.00 |",
            "| puas_end |  |");
    assertThat(Files.readAllLines(directory.resolve("t.csv")))
        .containsExactly("name,F1", "\"'=a|<b>,\"\"c\"\"\",-1.00", "puas_end,");
  }
}
