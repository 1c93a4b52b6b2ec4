package org.kakari;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the layering that docs/architecture.md describes. */
class ArchitectureTest {
  private static final String ROOT = "org.kakari";
  private static final String FACADE = "Kakari";

  /** From the ground up. A part may use only itself and the parts on lower floors. */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("analysis"),
          List.of("store", "project.ud"),
          List.of("text", "maxent"),
          List.of("lexicon", "neural"),
          List.of("knowledge"),
          List.of("lattice", "unify"),
          List.of("forest"),
          List.of("format", "dependency"),
          List.of("project"),
          List.of("rank"),
          List.of("hpsg", "phrase", "lfg"),
          List.of("pipeline"),
          List.of(FACADE, "eval", "type"),
          List.of("train", "acquire"),
          List.of("uima"),
          List.of("experiment", "spark"),
          List.of("cli"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages(ROOT);

  @Test
  void packagesUseOnlyLowerFloors() {
    Set<String> violations = new TreeSet<>();
    for (JavaClass user : CLASSES) {
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass().getBaseComponentType();
        if (used.getName().startsWith(ROOT)
            && !partOf(used).equals(partOf(user))
            && floorOf(used) >= floorOf(user)) {
          violations.add(user.getName() + " uses " + used.getName());
        }
      }
    }
    assertThat(violations).isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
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
