package org.kakari.grammar.delphin.sense;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kakari.io.text.TextInput;

/** Reads hypernyms.tsv, senses.tsv and, if it is there, sense-counts.tsv from one folder. */
public final class OntologyReader {
  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, String> commonest = new HashMap<>();
  private final Map<String, String> senseClasses = new HashMap<>();
  private final Map<String, Long> highestCounts = new HashMap<>();

  private OntologyReader() {}

  /** Reads an ontology. Of several parents, or of senses without counts, the first listed wins. */
  public static Ontology read(Path folder) {
    OntologyReader reader = new OntologyReader();
    Rows.read(
        file(folder, "hypernyms"), List.of("class", "parent"), (row, in) -> reader.addParent(row));
    Rows.read(
        file(folder, "senses"),
        List.of("lemma", "POS", "class"),
        (row, in) -> reader.addSense(row));
    Path counts = file(folder, "sense-counts");
    if (Files.exists(counts)) {
      Rows.read(counts, List.of("lemma", "POS", "sense", "count"), reader::addCount);
    }
    return new Ontology(reader.parents, reader.commonest, reader.senseClasses);
  }

  private static Path file(Path folder, String name) {
    return Stream.of(".tsv", ".tsv.gz", ".tsv.xz")
        .map(extension -> folder.resolve(name + extension))
        .filter(Files::exists)
        .findFirst()
        .orElse(folder.resolve(name + ".tsv"));
  }

  /** A link that would close a cycle is left out; WordNet 3.0 itself has one. */
  private void addParent(List<String> row) {
    if (row.get(1).equals("-") || parents.containsKey(row.get(0))) {
      return;
    }
    for (String above = row.get(1); above != null; above = parents.get(above)) {
      if (above.equals(row.get(0))) {
        return;
      }
    }
    parents.put(row.get(0), row.get(1));
  }

  private void addSense(List<String> row) {
    String sense = row.size() > 3 && !row.get(3).isEmpty() ? row.get(3) : row.get(2);
    if (!sense.equals(row.get(2))) {
      senseClasses.putIfAbsent(sense, row.get(2));
    }
    commonest.putIfAbsent(Ontology.key(row.get(0), row.get(1)), sense);
  }

  private void addCount(List<String> row, TextInput in) {
    if (!row.get(3).matches("\\d{1,18}")) {
      throw in.error("the count is not a number: " + row.get(3));
    }
    String word = Ontology.key(row.get(0), row.get(1));
    long count = Long.parseLong(row.get(3));
    if (count > highestCounts.getOrDefault(word, 0L)) {
      highestCounts.put(word, count);
      commonest.put(word, row.get(2));
    }
  }
}
