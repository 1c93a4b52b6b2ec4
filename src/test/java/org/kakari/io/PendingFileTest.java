package org.kakari.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PendingFileTest {
  @TempDir Path directory;

  @Test
  void replacesWhatLinkNamesAndKeepsItsPermissions() throws IOException {
    assumeThat(directory.getFileSystem().supportedFileAttributeViews()).contains("posix");
    Path file = Files.writeString(directory.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file);
    try (PendingFile pending = PendingFile.open(link)) {
      pending.stream().write('n');
      pending.stream().flush();
      assertThat(file).hasContent("old");
      pending.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void stoppedJvmLeavesNothing() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Quitter.class.getName(),
                directory.resolve("new/file").toString())
            .start();
    assertThat(process.waitFor()).isZero();
    assertThat(directory.resolve("new")).isEmptyDirectory();
  }

  static final class Quitter {
    private Quitter() {}

    public static void main(String[] args) throws IOException {
      PendingFile.open(Path.of(args[0])).stream().write('n');
      System.exit(0);
    }
  }
}
