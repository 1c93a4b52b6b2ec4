package org.kakari.train.drill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.japanese.DataFile;

/** The weighted rules of {@code templates.txt}, which describes their notation. */
final class Templates {
  private static final Pattern RULE = Pattern.compile("\\$([a-z-]+)");

  /** Each alternative stands as often as its weight says. */
  private final Map<String, List<String>> rules = new HashMap<>();

  Templates() {
    for (List<String> row : DataFile.rows(Templates.class, "templates.txt")) {
      String body = String.join(" ", row.subList(2, row.size()));
      rules
          .computeIfAbsent(row.get(0), name -> new ArrayList<>())
          .addAll(Collections.nCopies(Integer.parseInt(row.get(1)), body));
    }
  }

  /** A sentence's template, with no rule left in it. */
  String draw(Random random) {
    return expand("sentence", random);
  }

  private String expand(String name, Random random) {
    List<String> bodies = Objects.requireNonNull(rules.get(name), name);
    return RULE.matcher(bodies.get(random.nextInt(bodies.size())))
        .replaceAll(rule -> Matcher.quoteReplacement(expand(rule.group(1), random)));
  }
}
