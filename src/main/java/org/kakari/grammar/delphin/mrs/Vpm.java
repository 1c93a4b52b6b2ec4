package org.kakari.grammar.delphin.mrs;

import static org.kakari.unify.TypeHierarchy.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.kakari.io.text.Strings;
import org.kakari.io.text.TextInput;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Signature;

/** A variable property mapping, applied forwards: from the grammar's types to an MRS's values. */
public final class Vpm {
  private static final Set<String> FORWARD = Set.of("<>", ">>", "==", "=>");
  private static final Set<String> BACKWARD = Set.of("<<", "<=");
  private static final String ANY = "*";
  private static final String ABSENT = "!";
  private static final String USUAL_SORTS =
      "event <> e\nref-ind <> x\nindividual <> i\nhandle <> h\nnon_event <> p\n";

  /** A value to match: by subsumption if it names a type, and otherwise by its name. */
  private record Wanted(String name, int type) {}

  private record Rule(List<Wanted> from, List<String> to) {}

  private record Section(List<int[]> paths, List<String> properties, List<Rule> rules) {}

  private final Signature signature;
  private final List<Rule> sorts = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  /** The properties for each combination of types seen so far, of which a grammar has few. */
  private final Map<IntArrayList, Map<String, String>> mapped = new ConcurrentHashMap<>();

  /** Reads a mapping. One that says nothing of sorts gets those of the Grammar Matrix. */
  public Vpm(TextInput in, Signature signature) {
    this.signature = signature;
    read(in);
    if (sorts.isEmpty()) {
      sorts.addAll(new Vpm(TextInput.of(USUAL_SORTS, "the usual sorts"), signature).sorts);
    }
  }

  private void read(TextInput in) {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String content = line.replaceFirst(";.*", "");
      List<String> words = Strings.words(content);
      int operator = 0;
      while (operator < words.size() && !isOperator(words.get(operator))) {
        operator++;
      }
      if (operator < words.size()) {
        addRule(words, operator, in);
      } else if (content.contains(":")) {
        addSection(content.split(":", 2), in);
      } else if (!words.isEmpty()) {
        throw in.error("expected 'FEATURES : PROPERTIES' or a rule such as 'past <> past'");
      }
    }
  }

  private static boolean isOperator(String word) {
    return FORWARD.contains(word) || BACKWARD.contains(word);
  }

  private void addSection(String[] sides, TextInput in) {
    List<int[]> paths = new ArrayList<>();
    for (String path : Strings.words(sides[0])) {
      paths.add(List.of(path.split("\\.")).stream().mapToInt(signature::feature).toArray());
    }
    List<String> properties = Strings.words(sides[1].toUpperCase(Locale.ROOT));
    if (paths.isEmpty() || properties.isEmpty()) {
      throw in.error("expected features before the colon and properties after it");
    }
    sections.add(new Section(paths, properties, new ArrayList<>()));
  }

  private void addRule(List<String> words, int operator, TextInput in) {
    boolean exact = words.get(operator).contains("=");
    List<Wanted> from = new ArrayList<>();
    for (String word : words.subList(0, operator)) {
      String name = word.toLowerCase(Locale.ROOT);
      from.add(new Wanted(name, exact ? NONE : signature.types().type(name)));
    }
    Rule rule = new Rule(from, words.subList(operator + 1, words.size()));
    Section section = sections.isEmpty() ? null : sections.get(sections.size() - 1);
    int inputs = section == null ? 1 : section.paths().size();
    int outputs = section == null ? 1 : section.properties().size();
    if (rule.from().size() != inputs || rule.to().size() != outputs) {
      throw in.error("expected " + inputs + " and " + outputs + " values around the operator");
    }
    if (FORWARD.contains(words.get(operator))) {
      (section == null ? sorts : section.rules()).add(rule);
    }
  }

  /** Returns the sort of the variable at a node. */
  String sort(FeatureStructure sign, int variable) {
    for (Rule rule : sorts) {
      if (matches(rule.from().get(0), sign, variable)) {
        return rule.to().get(0).equals(ANY) ? sign.label(variable) : rule.to().get(0);
      }
    }
    return "u";
  }

  /** Returns the properties of the variable at a node. */
  Map<String, String> properties(FeatureStructure sign, int variable) {
    IntArrayList types = IntArrayList.of(sign.type(variable));
    for (Section section : sections) {
      for (int[] path : section.paths()) {
        int value = property(sign, variable, path);
        if (sign.isString(value)) {
          return map(sign, variable);
        }
        types.add(value == NONE ? NONE : sign.type(value));
      }
    }
    return mapped.computeIfAbsent(types, unused -> map(sign, variable));
  }

  /** Only a value without features of its own is a property. */
  private static int property(FeatureStructure sign, int variable, int[] path) {
    int value = sign.follow(variable, path);
    return value == NONE || sign.features(value).length > 0 ? NONE : value;
  }

  private Map<String, String> map(FeatureStructure sign, int variable) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (Section section : sections) {
      int[] values = new int[section.paths().size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = property(sign, variable, section.paths().get(i));
      }
      for (Rule rule : section.rules()) {
        if (matches(rule, sign, variable, values)) {
          write(section, rule, sign, values, properties);
          break;
        }
      }
    }
    return Collections.unmodifiableMap(properties);
  }

  private static void write(
      Section section, Rule rule, FeatureStructure sign, int[] values, Map<String, String> out) {
    for (int i = 0; i < rule.to().size(); i++) {
      String value = rule.to().get(i);
      int source = values[Math.min(i, values.length - 1)];
      if (!value.equals(ABSENT) && !(value.equals(ANY) && source == NONE)) {
        out.put(section.properties().get(i), value.equals(ANY) ? sign.label(source) : value);
      }
    }
  }

  private boolean matches(Rule rule, FeatureStructure sign, int variable, int[] values) {
    for (int i = 0; i < values.length; i++) {
      Wanted wanted = rule.from().get(i);
      boolean matched =
          wanted.name().startsWith("[")
              ? values[i] == NONE && wanted.name().equals("[" + sort(sign, variable) + "]")
              : matches(wanted, sign, values[i]);
      if (!matched) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(Wanted wanted, FeatureStructure sign, int value) {
    if (value == NONE) {
      return wanted.name().equals(ABSENT);
    }
    return wanted.type() == NONE
        ? wanted.name().equals(ANY) || wanted.name().equals(sign.label(value))
        : signature.types().subsumes(wanted.type(), sign.type(value));
  }
}
