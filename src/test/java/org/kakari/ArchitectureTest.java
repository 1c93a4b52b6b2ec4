package org.kakari;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ObjectInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the layering that docs/architecture.md describes. */
class ArchitectureTest {
  private static final String ROOT = "org.kakari";
  private static final Pattern TESTS = Pattern.compile(".*/test(-classes)?/org/kakari/.*");
  private static final String FACADE = "Kakari";

  /** From the ground up. A part may use the floors below, and its own if that makes no cycle. */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("analysis"),
          List.of("japanese", "unify", "learn", "io"),
          List.of("lattice", "forest", "encoder", "knowledge", "format"),
          List.of("grammar", "rank", "project"),
          List.of(FACADE, "pipeline", "eval"),
          List.of("uima", "type", "train", "acquire"),
          List.of("cli", "spark", "experiment"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(TESTS))
          .importPackages(ROOT);

  @Test
  void noPackageUsesHigherFloors() {
    Set<String> violations = new TreeSet<>();
    for (JavaClass user : CLASSES) {
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass().getBaseComponentType();
        if (used.getName().startsWith(ROOT) && floorOf(used) > floorOf(user)) {
          violations.add(user.getName() + " uses " + used.getName());
        }
      }
    }
    assertThat(violations).isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  /** A UIMA reader or writer has the name of the codec that it wraps. */
  @Test
  void noTwoClassesShareTheirName() {
    assertThat(CLASSES.stream().filter(JavaClass::isTopLevelClass))
        .filteredOn(type -> !type.getPackageName().equals(ROOT + ".uima.io"))
        .filteredOn(type -> !type.getPackageName().equals(ROOT + ".type"))
        .extracting(JavaClass::getSimpleName)
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  /** Below the pipeline, model files come from the bundle that is handed down. */
  @Test
  void nothingBelowThePipelineAsksForShippedFiles() {
    Set<String> askers = new TreeSet<>();
    for (JavaClass user : CLASSES) {
      for (JavaAccess<?> access : user.getAccessesFromSelf()) {
        boolean isFactory =
            access.getName().equals("shipped")
                && access.getTarget().resolveMember().stream()
                    .anyMatch(member -> member.getModifiers().contains(JavaModifier.STATIC));
        if (isFactory && floorOf(user) < floorOf(CLASSES.get(Kakari.class))) {
          askers.add(user.getSimpleName());
        }
      }
    }
    assertThat(askers).containsExactly("Location", "ModelBundle");
  }

  @Test
  void onlyTheUimaPackagesUseUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".uima..", ROOT + ".type..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "org.dkpro..", "de.tudarmstadt..")
        .check(CLASSES);
  }

  @Test
  void onlyTheSparkPackageUsesSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".spark..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(CLASSES);
  }

  @Test
  void nothingIsDeserialisedByJava() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ObjectInputStream.class)
        .check(CLASSES);
  }

  private static String partOf(JavaClass type) {
    String name = type.getPackageName();
    if (name.equals(ROOT)) {
      return FACADE;
    }
    String path = name.substring(ROOT.length() + 1) + ".";
    return FLOORS.stream()
        .flatMap(List::stream)
        .filter(part -> path.startsWith(part + "."))
        .max(Comparator.comparingInt(String::length))
        .orElseThrow(() -> new AssertionError(name + " is on no floor"));
  }

  private static int floorOf(JavaClass type) {
    String part = partOf(type);
    return IntStream.range(0, FLOORS.size()).filter(i -> FLOORS.get(i).contains(part)).sum();
  }
}
