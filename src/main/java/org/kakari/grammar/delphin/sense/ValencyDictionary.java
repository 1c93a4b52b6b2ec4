package org.kakari.grammar.delphin.sense;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/** A valency dictionary: the patterns of each predicate, as in the paper's Figures 9 and 10. */
public final class ValencyDictionary {
  /** Has no pattern. */
  public static final ValencyDictionary EMPTY = new ValencyDictionary(List.of());

  /**
   * One argument of a pattern.
   *
   * @param role N1 to N8, or any other name
   * @param marker its case particle
   * @param restrictions classes, and words between double quotes; none if anything fits
   */
  public record Slot(String role, String marker, List<String> restrictions) {}

  /** One usage of a predicate. */
  public record Pattern(String id, String lemma, List<Slot> slots) {
    boolean isTransitive() {
      return slots.stream().anyMatch(slot -> slot.marker().equals("を"));
    }
  }

  private final List<Pattern> patterns;
  private final Map<String, List<Pattern>> byLemma = new LinkedHashMap<>();

  /** Indexes patterns. A verbal noun is found with or without its する. */
  public ValencyDictionary(List<Pattern> patterns) {
    this.patterns = List.copyOf(patterns);
    for (Pattern pattern : patterns) {
      byLemma.computeIfAbsent(key(pattern.lemma()), lemma -> new ArrayList<>()).add(pattern);
    }
  }

  private static String key(String lemma) {
    return lemma.length() > 2 && lemma.endsWith("する")
        ? lemma.substring(0, lemma.length() - 2)
        : lemma;
  }

  /** Reads rows of an identifier, a lemma and slots such as {@code N2 を 986 "舵"}. */
  public static ValencyDictionary read(Path file) {
    List<Pattern> patterns = new ArrayList<>();
    Rows.read(
        file,
        List.of("pattern", "lemma", "slot"),
        (row, in) -> {
          if (row.stream().skip(2).anyMatch(slot -> !slot.contains(" "))) {
            throw in.error("a slot needs a role and a case marker, separated by a space");
          }
          patterns.add(pattern(row));
        });
    return new ValencyDictionary(patterns);
  }

  /** Reads what {@link #write} wrote. */
  public static ValencyDictionary read(ModelInput in) throws IOException {
    return new ValencyDictionary(
        in.readStrings().stream().map(row -> pattern(List.of(row.split("\t")))).toList());
  }

  private static Pattern pattern(List<String> row) {
    List<Slot> slots = new ArrayList<>();
    for (String slot : row.subList(2, row.size())) {
      List<String> words = List.of(slot.split(" +"));
      slots.add(new Slot(words.get(0), words.get(1), words.subList(2, words.size())));
    }
    return new Pattern(row.get(0), row.get(1), slots);
  }

  List<Pattern> patterns(String lemma) {
    return byLemma.getOrDefault(key(lemma), List.of());
  }

  /** Returns this dictionary without the predicates that a grammar lacks. */
  public ValencyDictionary restrictedTo(Set<String> lemmas) {
    return new ValencyDictionary(
        patterns.stream()
            .filter(each -> lemmas.contains(each.lemma()) || lemmas.contains(key(each.lemma())))
            .toList());
  }

  /** Writes the patterns as the rows of their file. */
  public void write(ModelOutput out) throws IOException {
    List<String> rows = new ArrayList<>();
    for (Pattern pattern : patterns) {
      StringBuilder row = new StringBuilder(pattern.id()).append('\t').append(pattern.lemma());
      for (Slot slot : pattern.slots()) {
        row.append('\t').append(slot.role()).append(' ').append(slot.marker());
        slot.restrictions().forEach(restriction -> row.append(' ').append(restriction));
      }
      rows.add(row.toString());
    }
    out.writeStrings(rows);
  }
}
