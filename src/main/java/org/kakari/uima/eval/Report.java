package org.kakari.uima.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.kakari.eval.Bootstrap;
import org.kakari.eval.Counts;
import org.kakari.format.Decimals;

/** Writes tallies as CSV: a row for each figure, and under it one for each of its labels. */
final class Report {
  private static final List<String> COLUMNS =
      List.of("figure", "label", "right", "gold", "system", "precision", "recall", "f1");
  private static final List<String> COMPARISON =
      List.of("baseline_f1", "difference", "low", "high", "p");

  private Report() {}

  static String csv(Tally system, @Nullable Tally baseline) {
    StringBuilder out = new StringBuilder();
    out.append(line(COLUMNS)).append(baseline == null ? "" : "," + line(COMPARISON)).append('\n');
    for (String figure : system.figures()) {
      List<String> total = row(figure, "", Counts.sum(system.sentences(figure)));
      if (baseline != null) {
        total.addAll(comparison(baseline.sentences(figure), system.sentences(figure)));
      }
      out.append(line(total)).append('\n');
      for (Map.Entry<String, Counts> label : system.labels(figure).entrySet()) {
        List<String> row = row(figure, asText(label.getKey()), label.getValue());
        if (baseline != null) {
          double before = baseline.labels(figure).getOrDefault(label.getKey(), Counts.NONE).f1();
          row.addAll(List.of(percent(before), percent(label.getValue().f1() - before), "", "", ""));
        }
        out.append(line(row)).append('\n');
      }
    }
    return out.toString();
  }

  private static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.toArray());
  }

  private static List<String> row(String figure, String label, Counts counts) {
    return new ArrayList<>(
        List.of(
            figure,
            label,
            Long.toString(counts.right()),
            Long.toString(counts.gold()),
            Long.toString(counts.system()),
            percent(counts.precision()),
            percent(counts.recall()),
            percent(counts.f1())));
  }

  private static List<String> comparison(List<Counts> baseline, List<Counts> system) {
    Bootstrap test = Bootstrap.compare(baseline, system);
    return List.of(
        percent(Counts.sum(baseline).f1()),
        percent(test.difference()),
        percent(test.low()),
        percent(test.high()),
        Decimals.of(test.p(), 4));
  }

  /** A label can be a lemma from the text, which a spreadsheet must not run as a formula. */
  private static String asText(String label) {
    return "=+-@\t\r".indexOf(label.charAt(0)) >= 0 ? "'" + label : label;
  }

  private static String percent(double value) {
    return Decimals.of(value, 2);
  }
}
