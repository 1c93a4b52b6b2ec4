package org.kakari.grammar.delphin.mrs;

import static org.kakari.unify.TypeHierarchy.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.delphin.mrs.Mrs.Constraint;
import org.kakari.grammar.delphin.mrs.Mrs.Predication;
import org.kakari.grammar.delphin.mrs.Mrs.Span;
import org.kakari.grammar.delphin.mrs.Mrs.Variable;
import org.kakari.unify.FeatureStructure;

/** Reads the MRS off one sign. */
public final class MrsExtractor {
  private static final Set<String> NOT_ROLES =
      Set.of("PRED", "LBL", "CFROM", "CTO", "LNK", "WLINK");

  private final MrsLayout layout;
  private final FeatureStructure sign;
  private final Map<Integer, Variable> variables = new HashMap<>();
  private int numbered;

  private MrsExtractor(MrsLayout layout, FeatureStructure sign) {
    this.layout = layout;
    this.sign = sign;
  }

  /** Returns a sign's MRS, given a span for each of its {@link MrsLayout#relations}. */
  public static Mrs extract(MrsLayout layout, FeatureStructure sign, List<Span> spans) {
    return new MrsExtractor(layout, sign).extract(spans);
  }

  private Mrs extract(List<Span> spans) {
    int hook = sign.follow(FeatureStructure.ROOT, layout.hook());
    List<Constraint> hcons = new ArrayList<>();
    Variable invented = layout.inventTop() ? fresh("h") : null;
    Variable top = variable(hook, "LTOP");
    if (invented != null && top != null) {
      hcons.add(new Constraint(invented, "qeq", top));
    }
    Variable index = variable(hook, "INDEX");
    List<Predication> predications = new ArrayList<>();
    for (int relation : layout.relations(sign)) {
      predications.add(predication(relation, spans.get(predications.size())));
    }
    hcons.addAll(constraints(layout.hcons(), "HARG", "LARG"));
    int[] icons = layout.icons();
    return new Mrs(
        invented == null ? top : invented,
        index,
        predications,
        hcons,
        icons == null ? null : constraints(icons, layout.iconsLeft(), layout.iconsRight()));
  }

  private Predication predication(int relation, Span span) {
    Variable label = variable(relation, "LBL");
    Map<String, Integer> roles = new TreeMap<>(MrsExtractor::compareRoles);
    for (int feature : sign.features(relation)) {
      String role = sign.signature().featureName(feature);
      if (!NOT_ROLES.contains(role) && !layout.deletedRoles().contains(role)) {
        roles.put(role, sign.child(relation, feature));
      }
    }
    Map<String, Variable> arguments = new LinkedHashMap<>();
    Map<String, String> constants = new LinkedHashMap<>();
    roles.forEach(
        (role, value) -> {
          if (sign.isString(value) || role.equals("CARG")) {
            constants.put(role, sign.label(value));
          } else {
            arguments.put(role, variable(value));
          }
        });
    int pred = child(relation, "PRED");
    return new Predication(
        sign.label(pred == NONE ? relation : pred),
        sign.isString(pred),
        span,
        label == null ? fresh("h") : label,
        arguments,
        constants);
  }

  /** Alphabetical, except that a quantifier's BODY is customarily last. */
  private static int compareRoles(String first, String second) {
    int body = Boolean.compare(first.equals("BODY"), second.equals("BODY"));
    return body != 0 ? body : first.compareTo(second);
  }

  private List<Constraint> constraints(int[] path, String leftFeature, String rightFeature) {
    List<Constraint> constraints = new ArrayList<>();
    for (int node : MrsLayout.elements(sign, path)) {
      Variable left = variable(node, leftFeature);
      Variable right = variable(node, rightFeature);
      if (left != null && right != null) {
        constraints.add(new Constraint(left, sign.label(node), right));
      }
    }
    return constraints;
  }

  private @Nullable Variable variable(int owner, String feature) {
    int node = child(owner, feature);
    return node == NONE ? null : variable(node);
  }

  private Variable variable(int node) {
    Vpm vpm = layout.vpm();
    return variables.computeIfAbsent(
        node, key -> new Variable(vpm.sort(sign, key), numbered++, vpm.properties(sign, key)));
  }

  private Variable fresh(String sort) {
    return new Variable(sort, numbered++, Map.of());
  }

  private int child(int node, String feature) {
    return sign.child(node, sign.signature().feature(feature));
  }
}
