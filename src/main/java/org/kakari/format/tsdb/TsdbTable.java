package org.kakari.format.tsdb;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The tables that Kakari writes, with the standard columns: ":s" is a string and ":d" a date. */
enum TsdbTable {
  ITEM(
      """
      i-id:k i-origin:s i-register:s i-format:s i-difficulty i-category:s i-input:s i-tokens:s
      i-gloss:s i-translation:s i-wf i-length i-comment:s i-author:s i-date:d
      """),
  RUN(
      """
      run-id:k run-comment:s platform:s protocol tsdb:s application:s environment:s grammar:s avms
      sorts templates lexicon lrules rules user:s host:s os:s start:d end:d items status:s
      """),
  PARSE(
      """
      parse-id:k run-id:k i-id:k ninputs p-input:s ntokens p-tokens:s readings first total tcpu tgc
      treal words l-stasks p-ctasks p-ftasks p-etasks p-stasks aedges pedges raedges rpedges tedges
      eedges ledges sedges redges unifications copies conses symbols others gcs i-load a-load date:d
      error:s comment:s
      """),
  RESULT(
      """
      parse-id:k result-id time r-ctasks r-ftasks r-etasks r-stasks size r-aedges r-pedges
      derivation:s surface:s tree:s mrs:s flags:s
      """);

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> columns;

  TsdbTable(String columns) {
    this.columns = List.of(columns.strip().split("\\s+"));
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns this table's part of the relations file. */
  String schema() {
    StringBuilder schema = new StringBuilder(fileName()).append(":\n");
    for (String column : columns) {
      schema.append("  ").append(name(column)).append(' ').append(type(column)).append('\n');
    }
    return schema.append('\n').toString();
  }

  /** Returns a row, in which a missing number is -1 and anything else that is missing is empty. */
  String line(Map<String, String> values) {
    List<String> fields = new ArrayList<>();
    for (String column : columns) {
      fields.add(values.getOrDefault(name(column), column.contains(":") ? "" : "-1"));
    }
    return Fields.join(fields) + "\n";
  }

  private static String name(String column) {
    return column.split(":", 2)[0];
  }

  private static String type(String column) {
    return switch (column.substring(name(column).length())) {
      case ":s" -> ":string";
      case ":d" -> ":date";
      case ":k" -> ":integer :key";
      default -> ":integer";
    };
  }
}
