package org.kakari.project.cases;

import java.util.Map;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.Marker;

/** Verbs that join a case particle to mark a case of their own, as in について and として. */
final class CompoundParticles {
  private static final Map<String, String> CASES =
      DataFile.index(CompoundParticles.class, "compound-particles.txt", name -> name);

  private CompoundParticles() {}

  /** The case that a verb can mark after a particle, or empty. */
  static String surfaceCase(Marker particle, String verb) {
    String name = particle.isCase() ? CASES.getOrDefault(verb, "") : "";
    return name.startsWith(particle.surfaceCase()) ? name : "";
  }
}
