package org.kakari.grammar.delphin.sense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.grammar.delphin.sense.PatternMatch.Filler;
import org.kakari.grammar.delphin.sense.PatternMatch.Kind;
import org.kakari.grammar.delphin.sense.PatternMatch.SlotMatch;

class SensesTest {
  @TempDir private Path folder;
  private Ontology ontology;

  @BeforeEach
  void writeOntology() throws IOException {
    write("hypernyms.tsv", "thing -\nperson thing\nvehicle thing\ncar vehicle\nthing car\n");
    write("senses.tsv", "車 n vehicle\n車 n car\n人 n person 人1\n運転 v thing\n");
    write("sense-counts.tsv", "車 n vehicle 1\n車 n car 5\n");
    ontology = OntologyReader.read(folder);
  }

  private Path write(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(' ', '\t').replace('_', ' '));
  }

  @Test
  void takesTheMostFrequentSenseAndFindsItsClasses() {
    assertThat(ontology.lineage(ontology.sense("車", "n")))
        .containsExactly("thing", "vehicle", "car");
    assertThat(ontology.sense("人", "n")).isEqualTo("人1");
    assertThat(ontology.lineage("人1")).containsExactly("thing", "person");
    assertThat(ontology.sense("運転", "s")).isEqualTo("thing");
    assertThat(ontology.lineage(ontology.sense("猫", "n"))).isEmpty();
  }

  @Test
  void mergesRareClassesIntoTheirParents() {
    Map<String, Integer> counts = Map.of("car", 2, "vehicle", 2, "人1", 3);
    assertThat(ontology.frequentClasses(counts, 2)).containsOnly("vehicle", "person");
    assertThat(ontology.frequentClasses(counts, 4)).containsOnly("thing");
  }

  @Test
  void choosesTheBestFittingPatternOfTheRightTransitivity() throws IOException {
    ValencyDictionary valency =
        ValencyDictionary.read(
            write(
                "valency.tsv",
                """
                1 運転する N1_が_person N2_を_person
                2 運転する N1_が_person N2_を_vehicle N6_で
                3 運転する N1_が
                4 運転する N2_を_"会社"
                """));
    List<Filler> driving =
        List.of(
            new Filler("が", "人", ontology.lineage("人1")),
            new Filler("を", "車", ontology.lineage("car")));
    PatternMatch match = PatternMatch.best(valency, "運転", true, driving);
    assertThat(match.pattern().id()).isEqualTo("2");
    assertThat(match.slots())
        .extracting(SlotMatch::kind)
        .containsExactly(Kind.SAME, Kind.CHILD, Kind.UNFILLED);
    assertThat(match.score()).isEqualTo(100 * 1.5 + 80 * 2);
    assertThat(PatternMatch.best(valency, "運転", false, driving).pattern().id()).isEqualTo("3");
    List<Filler> idiom = List.of(driving.get(0), new Filler("を", "会社", List.of()));
    assertThat(PatternMatch.best(valency, "運転", true, idiom).pattern().id()).isEqualTo("4");
  }

  @Test
  void reportsBadRowsByLine() throws IOException {
    write("sense-counts.tsv", "車 n car 1\n車 n car many\n");
    assertThatThrownBy(() -> OntologyReader.read(folder))
        .hasMessageContaining("sense-counts.tsv:2:");
    assertThatThrownBy(() -> ValencyDictionary.read(write("v.tsv", "1 寝る N1\n")))
        .hasMessageContaining("v.tsv:1:");
  }
}
