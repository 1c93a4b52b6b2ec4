package org.kakari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * Holds what users may rely on against a listing. {@code mvn test -Dtest=SupportedApiTest
 * -Dkakari.extendApi=true} adds new lines to it, and never takes one out.
 */
class SupportedApiTest {
  private static final Path LISTING = Path.of("src/test/resources/org/kakari/supported-api.txt");

  @Test
  void nothingIsTakenBackOrPromisedByAccident() throws Exception {
    SortedSet<String> found = Surface.lines();
    SortedSet<String> promised = new TreeSet<>(Files.readAllLines(LISTING));
    if (Boolean.getBoolean("kakari.extendApi")) {
      promised.addAll(found);
      Files.write(LISTING, promised);
    }
    assertThat(promised.stream().filter(line -> !found.contains(line)))
        .as("promised, but gone")
        .isEmpty();
    assertThat(found.stream().filter(line -> !promised.contains(line)))
        .as("new: hide it, or promise it with -Dkakari.extendApi=true")
        .isEmpty();
  }

  @Test
  void signaturesNameNothingInternal() throws Exception {
    assertThat(Surface.lines())
        .filteredOn(line -> line.startsWith("java "))
        .isNotEmpty()
        .noneMatch(
            line -> line.matches(".*org\\.kakari\\.(?!Kakari|analysis\\.|uima\\.(?!internal)).*"));
  }
}
