package org.kakari.grammar.delphin.token;

import static org.kakari.unify.FeatureStructure.ROOT;
import static org.kakari.unify.TypeHierarchy.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/** A token mapping or lexical filtering rule (Adolphs et al. 2008). */
public final class MappingRule {
  /** A reference to a captured group, such as <code>${lc(I1:+CARG:1)}</code>. */
  private static final Pattern REFERENCE =
      Pattern.compile("\\$\\{(?:(lc|uc)\\()?([IC]\\d+):([^:}]+):(\\d+)\\)?}");

  /** The paths at which a rule keeps its parts. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Layout(int[] input, int[] context, int[] output, int[] position) {}

  final String name;
  final Placement placement;

  /** The names of the inputs and then the contexts: I1, I2, C1 and so on. */
  final List<String> arguments = new ArrayList<>();

  final int inputs;

  /** The rule to go on with after a match, or the empty string. */
  final String jump;

  private final FeatureStructure structure;
  private final List<Integer> nodes = new ArrayList<>();
  private final List<Integer> outputs;
  private final Map<Integer, Pattern> patterns = new HashMap<>();
  private final Map<Integer, String> templates = new LinkedHashMap<>();

  /** Takes a rule apart, and checks its position and its references. */
  public MappingRule(String name, FeatureStructure structure, Layout layout) {
    this.name = name;
    this.structure = structure;
    addArguments("I", layout.input());
    this.inputs = nodes.size();
    addArguments("C", layout.context());
    this.outputs = structure.elements(structure.follow(ROOT, layout.output()));
    this.placement =
        new Placement(name, structure.string(structure.follow(ROOT, layout.position())));
    this.jump = structure.string(structure.child(ROOT, structure.signature().feature("+JUMP")));
    if (nodes.isEmpty()) {
      throw new KakariException("the rule " + name + " has neither input nor context");
    }
    BitSet seen = new BitSet();
    nodes.forEach(node -> collectText(node, seen));
    outputs.forEach(node -> collectText(node, seen));
    for (String template : templates.values()) {
      REFERENCE.matcher(template).results().forEach(this::referent);
    }
  }

  boolean hasOutputs() {
    return !outputs.isEmpty();
  }

  private void addArguments(String letter, int[] path) {
    int number = 1;
    for (int node : structure.elements(structure.follow(ROOT, path))) {
      arguments.add(letter + number++);
      nodes.add(node);
    }
  }

  private void collectText(int node, BitSet seen) {
    if (seen.get(node)) {
      return;
    }
    seen.set(node);
    if (structure.isPattern(node)) {
      patterns.put(node, Pattern.compile(structure.label(node)));
    } else if (structure.string(node).contains("${")) {
      templates.put(node, structure.label(node));
    }
    for (int feature : structure.features(node)) {
      collectText(structure.child(node, feature), seen);
    }
  }

  /** Returns the node of the regular expression that a reference names. */
  private int referent(MatchResult reference) {
    int argument = arguments.indexOf(reference.group(2));
    int[] path = structure.signature().path(reference.group(3));
    int node = argument < 0 ? NONE : structure.follow(nodes.get(argument), path);
    Pattern pattern = patterns.get(node);
    if (pattern == null
        || reference.group(4).length() > 2
        || Integer.parseInt(reference.group(4)) > pattern.matcher("").groupCount()) {
      throw new KakariException("the rule " + name + " captures no " + reference.group());
    }
    return node;
  }

  /** Tells whether one item, taken alone, fits an argument. */
  boolean fits(Unifier unifier, int argument, ChartItem item) {
    unifier.reset();
    int root = unifier.add(structure);
    return unifier.unify(root + nodes.get(argument), unifier.add(item.structure()));
  }

  /** Returns the outputs for one item in each argument, or null if they do not match. */
  @Nullable List<FeatureStructure> apply(Unifier unifier, List<ChartItem> items) {
    unifier.reset();
    int root = unifier.add(structure);
    for (int i = 0; i < items.size(); i++) {
      if (!unifier.unify(root + nodes.get(i), unifier.add(items.get(i).structure()))) {
        return null;
      }
    }
    // A value that is merely some string unifies with a pattern, but does not match it.
    if (patterns.keySet().stream().anyMatch(node -> unifier.string(root + node) == null)) {
      return null;
    }
    templates.forEach(
        (node, template) -> unifier.overwrite(root + node, fill(template, unifier, root)));
    List<FeatureStructure> results = new ArrayList<>();
    for (int output : outputs) {
      FeatureStructure result = unifier.copy(root + output);
      if (result == null) {
        return null;
      }
      results.add(result);
    }
    return results;
  }

  private String fill(String template, Unifier unifier, int root) {
    return REFERENCE
        .matcher(template)
        .replaceAll(reference -> Matcher.quoteReplacement(captured(reference, unifier, root)));
  }

  private String captured(MatchResult reference, Unifier unifier, int root) {
    int node = referent(reference);
    Pattern pattern = Objects.requireNonNull(patterns.get(node));
    Matcher match = pattern.matcher(String.valueOf(unifier.string(root + node)));
    String group = match.matches() ? match.group(Integer.parseInt(reference.group(4))) : null;
    if (group == null || reference.group(1) == null) {
      return group == null ? "" : group;
    }
    return reference.group(1).equals("lc")
        ? group.toLowerCase(Locale.ROOT)
        : group.toUpperCase(Locale.ROOT);
  }
}
