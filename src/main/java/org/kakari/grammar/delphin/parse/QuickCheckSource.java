package org.kakari.grammar.delphin.parse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.unify.Signature;
import org.kakari.unify.TypeHierarchy;
import org.kakari.unify.tdl.Conjunct;
import org.kakari.unify.tdl.Definition;

/** Reads a grammar's quick-check paths. They only affect speed, so stale ones are passed over. */
final class QuickCheckSource {
  private static final Pattern INSTRUCTION =
      Pattern.compile("PUSH\\(([^)]+)\\)|REC\\((\\d{1,9})\\)|POP");
  private static final int MAX_PATHS = 60;

  private final Signature signature;
  private final Map<Integer, int[]> ranked = new TreeMap<>();
  private final Deque<String> path = new ArrayDeque<>();

  private QuickCheckSource(Signature signature) {
    this.signature = signature;
  }

  static List<int[]> paths(AceConfig config, CompiledGrammar grammar) {
    QuickCheckSource source = new QuickCheckSource(grammar.signature());
    for (Definition instance : grammar.named(config.value("quickcheck-instance", ""))) {
      source.readInstance(instance.body(), true);
    }
    source.readCode(config.optionalText("quickcheck-code"));
    return source.ranked.values().stream().limit(MAX_PATHS).toList();
  }

  /** PET's form: under ARGS, each path leads to its rank as a string. */
  private void readInstance(List<Conjunct> terms, boolean top) {
    for (Conjunct term : terms) {
      if (term instanceof Conjunct.Text rank && rank.text().matches("\\d{1,9}")) {
        record(rank.text());
      } else if (term instanceof Conjunct.Attribute attribute) {
        if (!top) {
          path.addLast(attribute.feature());
        }
        readInstance(attribute.value(), false);
        path.pollLast();
      }
    }
  }

  /** ACE's form: a walk over a sign. */
  private void readCode(String code) {
    Matcher instruction = INSTRUCTION.matcher(code);
    while (instruction.find()) {
      if (instruction.group(1) != null) {
        path.addLast(instruction.group(1));
      } else if (instruction.group(2) != null) {
        record(instruction.group(2));
      } else {
        path.pollLast();
      }
    }
  }

  private void record(String rank) {
    int[] features = path.stream().mapToInt(signature::feature).toArray();
    if (Arrays.stream(features).noneMatch(feature -> feature == TypeHierarchy.NONE)) {
      ranked.put(Integer.parseInt(rank), features);
    }
  }
}
