package org.kakari.project.cases;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kakari.io.text.TextInput;
import org.kakari.knowledge.Marker;

/** Verbs that join a case particle to mark a case of their own, as in について and として. */
final class CompoundParticles {
  private static final String FILE = "compound-particles.txt";
  private static final Map<String, String> CASES = read();

  private CompoundParticles() {}

  /** The case that a verb can mark after a particle, or empty. */
  static String surfaceCase(Marker particle, String verb) {
    String name = particle.isCase() ? CASES.getOrDefault(verb, "") : "";
    return name.startsWith(particle.surfaceCase()) ? name : "";
  }

  private static Map<String, String> read() {
    try (TextInput input =
        TextInput.open(
            Objects.requireNonNull(CompoundParticles.class.getResourceAsStream(FILE)), FILE)) {
      return input.remainingLines().stream()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", -1))
          .flatMap(fields -> Arrays.stream(fields).skip(1).map(v -> Map.entry(v, fields[0])))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }
  }
}
