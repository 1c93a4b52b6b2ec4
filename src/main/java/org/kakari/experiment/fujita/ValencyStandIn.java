package org.kakari.experiment.fujita;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.grammar.delphin.sense.Ontology;
import org.kakari.grammar.delphin.sense.ValencyDictionary;
import org.kakari.grammar.delphin.sense.ValencyDictionary.Pattern;
import org.kakari.grammar.delphin.sense.ValencyDictionary.Slot;
import org.kakari.io.text.TextInput;

/**
 * Stands in for Goi-Taikei's valency dictionary: the predicate thesaurus, whose example fillers are
 * widened to classes, and for other predicates KNP's surface cases, which restrict nothing.
 */
final class ValencyStandIn {
  private static final Map<String, String> ROLES =
      Map.of(
          "が", "N1", "を", "N2", "に", "N3", "から", "N4", "へ", "N5", "まで", "N5", "で", "N6", "と", "N7");
  private static final List<String> KNP_CASES =
      List.of("が", "を", "に", "で", "から", "と", "より", "へ", "まで");

  /** In WordNet this is the level of "organism" and "instrumentality". */
  private static final int RESTRICTION_LEVEL = 5;

  private static final int LEMMA_COLUMN = 2;
  private static final int FIRST_MARKER_COLUMN = 6;
  private static final int COLUMNS_PER_CASE = 7;
  private static final int CASES = 5;

  private ValencyStandIn() {}

  static ValencyDictionary read(Path folder, Ontology ontology) {
    List<Pattern> patterns = new ArrayList<>();
    Set<String> lemmas = new HashSet<>();
    List<String> rows = TextInput.readLines(folder.resolve("predicate-thesaurus.tsv.xz"));
    for (String row : rows.subList(Math.min(1, rows.size()), rows.size())) {
      List<String> fields = List.of(row.split("\t", -1));
      List<Slot> slots = slots(fields, ontology);
      if (!slots.isEmpty()) {
        patterns.add(new Pattern(fields.get(0), fields.get(LEMMA_COLUMN), slots));
        lemmas.add(fields.get(LEMMA_COLUMN).replaceFirst("する$", ""));
      }
    }
    for (String row : TextInput.readLines(folder.resolve("knp-scase.dat.xz"))) {
      String lemma = row.split("/", 2)[0].replaceFirst("だ$", "");
      if (row.matches("[^+:]+:[動形] 1[01]{10}") && !lemmas.contains(lemma)) {
        patterns.add(new Pattern(row, lemma, slots(row.substring(row.indexOf(' ') + 1))));
      }
    }
    return new ValencyDictionary(patterns);
  }

  private static List<Slot> slots(List<String> fields, Ontology ontology) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < CASES; i++) {
      int column = FIRST_MARKER_COLUMN + i * COLUMNS_PER_CASE;
      String marker = column + 1 < fields.size() ? fields.get(column).strip() : "";
      if (ROLES.containsKey(marker)) {
        String example =
            fields.get(column + 1).replaceFirst(marker + "$", "").replaceFirst(".+の(?=.)", "");
        List<String> lineage = ontology.lineage(ontology.sense(example, "n"));
        int level = Math.min(RESTRICTION_LEVEL, lineage.size() - 1);
        slots.add(slot(marker, level < 0 ? List.of() : List.of(lineage.get(level))));
      }
    }
    return slots;
  }

  private static List<Slot> slots(String bits) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < KNP_CASES.size(); i++) {
      if (bits.charAt(i) == '1') {
        slots.add(slot(KNP_CASES.get(i), List.of()));
      }
    }
    return slots;
  }

  private static Slot slot(String marker, List<String> restrictions) {
    return new Slot(ROLES.getOrDefault(marker, "other"), marker, restrictions);
  }
}
