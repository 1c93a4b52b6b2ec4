package org.kakari.grammar.delphin.mrs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Avm;
import org.kakari.grammar.delphin.mrs.Mrs.Constraint;
import org.kakari.grammar.delphin.mrs.Mrs.Predication;
import org.kakari.grammar.delphin.mrs.Mrs.Variable;

/** Lays an MRS out as a matrix for display. Variables appear by name. */
public final class MrsMatrix {
  private MrsMatrix() {}

  /** Returns the matrix of an MRS. */
  public static Avm of(Mrs mrs) {
    Map<String, Avm> parts = new LinkedHashMap<>();
    put(parts, "LTOP", mrs.top());
    put(parts, "INDEX", mrs.index());
    parts.put("RELS", list(mrs.predications().stream().map(MrsMatrix::predication).toList()));
    parts.put("HCONS", constraints(mrs.hcons()));
    List<Constraint> icons = mrs.icons();
    if (icons != null) {
      parts.put("ICONS", constraints(icons));
    }
    return new Avm("mrs", 0, parts, List.of());
  }

  private static Avm predication(Predication predication) {
    Map<String, Avm> roles = new LinkedHashMap<>();
    put(roles, "LBL", predication.label());
    predication.constants().forEach((role, text) -> roles.put(role, Avm.atom(text)));
    predication.arguments().forEach((role, variable) -> put(roles, role, variable));
    return new Avm(predication.symbol() + predication.span(), 0, roles, List.of());
  }

  private static Avm constraints(List<Constraint> constraints) {
    return list(
        constraints.stream()
            .map(c -> Avm.atom(c.left().name() + " " + c.relation() + " " + c.right().name()))
            .toList());
  }

  private static Avm list(List<Avm> members) {
    return new Avm("", 0, Map.of(), members);
  }

  private static void put(Map<String, Avm> features, String role, @Nullable Variable variable) {
    if (variable != null) {
      features.put(role, Avm.atom(variable.name()));
    }
  }
}
