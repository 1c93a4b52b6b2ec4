package org.kakari;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class TestDataTest {
  @TempDir Path data;

  @Test
  void missingDataSkipsTheTestButFailsItUnderCi() {
    for (String directory : List.of("", data.toString())) {
      assertThatThrownBy(() -> TestData.directoryWith(Map.of("KAKARI_DATA", directory), "kwdlc"))
          .isInstanceOf(TestAbortedException.class);
      Map<String, String> ci = Map.of("KAKARI_DATA", directory, "CI", "true");
      assertThatThrownBy(() -> TestData.directoryWith(ci, "kwdlc"))
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("holds kwdlc");
    }
  }

  @Test
  void findsDataThatIsThere() throws IOException {
    Files.createDirectory(data.resolve("kwdlc"));
    Map<String, String> ci = Map.of("KAKARI_DATA", data.toString(), "CI", "true");
    assertThat(TestData.directoryWith(ci, "kwdlc")).isEqualTo(data);
  }
}
