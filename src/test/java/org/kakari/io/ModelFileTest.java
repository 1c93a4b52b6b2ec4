package org.kakari.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.analysis.KakariException;

class ModelFileTest {
  private static final ModelFile FORMAT = new ModelFile("toy model", 2);

  @TempDir Path directory;

  private Path written(ModelFile format) {
    Path file = directory.resolve("toy.bin");
    format.write(
        file,
        out -> {
          out.writeInts(new Random(1).ints(50).toArray());
          out.writeStrings(List.of("猫", "", "𠮷"));
        });
    return file;
  }

  private static List<String> read(Path file) {
    return FORMAT.read(
        Location.of(file),
        in -> {
          assertThat(in.readInts()).isNotNull();
          return in.readStrings();
        });
  }

  @Test
  void readsItsOwnAndOlderVersions() {
    assertThat(read(written(FORMAT))).containsExactly("猫", "", "𠮷");
    assertThat(read(written(new ModelFile("toy model", 1)))).hasSize(3);
  }

  @Test
  void refusesOtherFilesByName() {
    assertThatThrownBy(() -> read(written(new ModelFile("toy model", 3))))
        .hasMessageContaining("toy.bin: format version 3 is newer");
    assertThatThrownBy(() -> read(written(new ModelFile("lexicon", 1))))
        .hasMessageContaining("holds a lexicon, not a toy model");
    assertThatThrownBy(() -> read(directory.resolve("absent.bin")))
        .hasMessageContaining("absent.bin: no such file");
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    Path file = written(FORMAT);
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> read(file))
          .isInstanceOf(KakariException.class)
          .hasMessageContaining("toy.bin");
    }
  }

  @Test
  void failedWriteKeepsTheOldFile() throws IOException {
    Path file = written(FORMAT);
    assertThatThrownBy(
            () ->
                FORMAT.write(
                    file,
                    out -> {
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space left");
    assertThat(read(file)).hasSize(3);
    try (Stream<Path> files = Files.list(directory)) {
      assertThat(files).containsExactly(file);
    }
  }
}
