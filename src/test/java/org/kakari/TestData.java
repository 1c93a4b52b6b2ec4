package org.kakari;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The corpora under {@code KAKARI_DATA}. A test that asks for a missing one is skipped; but where
 * the variable {@code CI} is set it fails, so that a green build has run every test.
 */
public final class TestData {
  private static final String NEEDS = "KAKARI_DATA must name a directory that holds ";

  private TestData() {}

  /** A file or directory of the data directory, such as {@code hpsg/matrix}. */
  public static Path path(String part) {
    return directoryWith(part).resolve(part);
  }

  /** The data directory, which holds these files or directories. */
  public static Path directoryWith(String... parts) {
    return directoryWith(System.getenv(), parts);
  }

  static Path directoryWith(Map<String, String> environment, String... parts) {
    for (String part : parts) {
      assumeTrue(has(environment, part), NEEDS + part);
    }
    return Path.of(environment.get("KAKARI_DATA"));
  }

  /** For a test that has other cases to run without this part. */
  public static boolean has(String part) {
    return has(System.getenv(), part);
  }

  private static boolean has(Map<String, String> environment, String part) {
    String data = environment.getOrDefault("KAKARI_DATA", "");
    boolean found = !data.isEmpty() && Files.exists(Path.of(data, part));
    assertTrue(found || environment.getOrDefault("CI", "").isEmpty(), NEEDS + part);
    return found;
  }
}
