package org.kakari.format.tsdb;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;

/** One line of a table: fields separated by {@code @}, with backslash escapes. */
final class Fields {
  private static final String[] ESCAPED = {"\\s", "\\n", "\\\\"};
  private static final String[] PLAIN = {"@", "\n", "\\"};

  private Fields() {}

  static List<String> split(String line) {
    List<String> fields = new ArrayList<>();
    for (String field : line.split("@", -1)) {
      fields.add(field.indexOf('\\') < 0 ? field : StringUtils.replaceEach(field, ESCAPED, PLAIN));
    }
    return fields;
  }

  static String join(List<String> fields) {
    StringJoiner line = new StringJoiner("@");
    for (String field : fields) {
      line.add(field.replace("\\", "\\\\").replace("@", "\\s").replaceAll("\r\n?|\n", "\\\\n"));
    }
    return line.toString();
  }
}
