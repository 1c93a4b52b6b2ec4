package org.kakari.format.tsdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;

class ProfileTest {
  private static final String AWKWARD = "a@b \\s \\\n猫";

  @TempDir private Path folder;

  private static Analysis analysis(String id) {
    DeepStructure deep =
        new DeepStructure(
            new Constituent("x", 0, 0, List.of()),
            Map.of(),
            Map.of(Notation.DERIVATION, "(\"\\\"\")", Notation.MRS, "[ @ ]"));
    Parse parse = new Parse(1, List.of(), List.of(), List.of(), List.of(), deep);
    return new Analysis(id, AWKWARD, Status.FULL, 3, List.of(parse));
  }

  private void write(boolean gzip, String... ids) {
    try (ProfileWriter writer = new ProfileWriter(folder, gzip)) {
      List.of(ids).forEach(id -> writer.write(analysis(id), Map.of("i-wf", "0")));
      writer.finish();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsBackWhatItWrote(boolean gzip) {
    write(!gzip, "1");
    write(gzip, "10", "w-1", "10");
    Profile profile = Profile.open(folder);
    assertThat(folder.resolve(gzip ? "item.gz" : "item")).exists();
    assertThat(profile.items()).extracting(Profile.Item::text).containsOnly(AWKWARD);
    assertThat(profile.items().get(1).fields())
        .containsEntry("i-comment", "w-1")
        .containsEntry("i-wf", "0");
    assertThat(profile.readings()).isEqualTo(Map.of("10", 3L, "11", 3L, "12", 3L));
    assertThat(profile.results().get("10"))
        .containsExactly(new Profile.Result("(\"\\\"\")", "[ @ ]"));
  }

  @Test
  void leavesAProfileAloneUnlessItFinishes() throws IOException {
    write(false, "1");
    try (ProfileWriter writer = new ProfileWriter(folder, false)) {
      writer.write(analysis("2"));
    }
    assertThat(Profile.open(folder).readings()).containsOnlyKeys("1");
    Files.writeString(folder.resolve("preference"), "1@1@0\n");
    assertThatThrownBy(() -> write(false, "2")).hasMessageContaining("already holds preference");
  }

  @Test
  void twoWritersDoNotMixTheirTablesAndLeaveNothingBehind() {
    try (ProfileWriter slow = new ProfileWriter(folder, false)) {
      slow.write(analysis("1"));
      write(false, "2", "3");
      assertThat(Profile.open(folder).readings()).containsOnlyKeys("2", "3");
      slow.finish();
    }
    assertThat(Profile.open(folder).items()).extracting(Profile.Item::id).containsExactly("1");
    assertThat(folder.toFile().list()).containsOnly("relations", "item", "run", "parse", "result");
  }

  @Test
  void prefersOnlyWhatTheLatestAnnotationDoes() throws IOException {
    write(false, "1", "2");
    String schema = Files.readString(folder.resolve("relations"));
    Files.writeString(
        folder.resolve("relations"),
        schema
            + "preference:\n parse-id\n t-version\n result-id\n\ntree: # x\n parse-id\n t-version\n");
    Files.writeString(folder.resolve("preference"), "1@1@0\n2@1@0\n");
    Files.writeString(folder.resolve("tree"), "1@1\n2@1\n2@2\n");
    assertThat(Profile.open(folder).preferred()).containsOnlyKeys("1");
  }

  @Test
  void readsASchemaWithNoBreakSpaces() throws IOException {
    Files.writeString(
        folder.resolve("relations"),
        "item:\n i-id :integer\n i-input :string\n".replace(' ', '\u00A0'));
    Files.writeString(folder.resolve("item"), "1@a b\n");
    assertThat(Profile.open(folder).items()).extracting(Profile.Item::text).containsExactly("a b");
  }

  @Test
  void reportsWhatIsMissing() throws IOException {
    assertThatThrownBy(() -> Profile.open(folder)).hasMessageContaining("no relations file");
    Files.writeString(folder.resolve("relations"), "item:\n i-id :integer\n i-input :string\n");
    assertThatThrownBy(() -> Profile.open(folder).items()).hasMessageContaining("no item file");
    Files.writeString(folder.resolve("item"), "1@a\n2\n");
    assertThatThrownBy(() -> Profile.open(folder).items())
        .hasMessageContaining("item:2: expected 2 fields but found 1");
  }
}
