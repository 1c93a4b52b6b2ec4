package org.kakari.unify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.kakari.analysis.Avm;
import org.kakari.io.text.Strings;

/** Shows one structure, tagging the nodes that several arcs share. Good for one use. */
final class Display {
  private final FeatureStructure structure;
  private final int[] incoming;
  private final int[] tags;
  private int lastTag;

  Display(FeatureStructure structure) {
    this.structure = structure;
    this.incoming = new int[structure.size()];
    this.tags = new int[structure.size()];
  }

  Avm avm() {
    count(FeatureStructure.ROOT);
    return avm(FeatureStructure.ROOT);
  }

  private Avm avm(int node) {
    if (tags[node] != 0) {
      return new Avm("", tags[node], Map.of(), List.of());
    }
    int tag = tag(node);
    Map<String, Avm> features = new LinkedHashMap<>();
    for (int feature : structure.features(node)) {
      features.put(structure.signature().featureName(feature), avm(structure.child(node, feature)));
    }
    return new Avm(label(node), tag, features, List.of());
  }

  String tdl() {
    count(FeatureStructure.ROOT);
    return tdl(FeatureStructure.ROOT);
  }

  private String tdl(int node) {
    if (tags[node] != 0) {
      return "#" + tags[node];
    }
    String head = (tag(node) == 0 ? "" : "#" + tags[node] + " & ") + label(node);
    StringJoiner arcs = new StringJoiner(", ", head + " & [ ", " ]").setEmptyValue(head);
    for (int feature : structure.features(node)) {
      arcs.add(
          structure.signature().featureName(feature) + " " + tdl(structure.child(node, feature)));
    }
    return arcs.toString();
  }

  private String label(int node) {
    String label = structure.label(node);
    if (structure.isString(node)) {
      return Strings.quote(label);
    }
    return structure.isPattern(node) ? '^' + label + '$' : label;
  }

  private int tag(int node) {
    if (incoming[node] > 1) {
      tags[node] = ++lastTag;
    }
    return tags[node];
  }

  private void count(int node) {
    if (incoming[node]++ == 0) {
      for (int feature : structure.features(node)) {
        count(structure.child(node, feature));
      }
    }
  }
}
