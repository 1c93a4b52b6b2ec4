package org.kakari.grammar.delphin.mrs;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.delphin.mrs.Mrs.Constraint;
import org.kakari.grammar.delphin.mrs.Mrs.Predication;
import org.kakari.grammar.delphin.mrs.Mrs.Variable;
import org.kakari.io.text.Strings;

/** Writes an MRS on one line in the SimpleMRS notation, as ACE does. */
public final class SimpleMrs {
  private final StringBuilder out = new StringBuilder("[");
  private final BitSet described = new BitSet();

  private SimpleMrs() {}

  /** Returns the notation of an MRS. */
  public static String format(Mrs mrs) {
    SimpleMrs writer = new SimpleMrs();
    writer.role("LTOP", mrs.top());
    writer.role("INDEX", mrs.index());
    writer.out.append(" RELS: <");
    mrs.predications().forEach(writer::predication);
    writer.out.append(" >");
    writer.constraints("HCONS", mrs.hcons());
    writer.constraints("ICONS", mrs.icons());
    return writer.out.append(" ]").toString();
  }

  private void predication(Predication predication) {
    String predicate = predication.predicate();
    out.append(" [ ").append(predication.quoted() ? Strings.quote(predicate) : predicate);
    out.append(predication.span());
    role("LBL", predication.label());
    predication
        .constants()
        .forEach((role, text) -> out.append(" " + role + ": " + Strings.quote(text)));
    predication.arguments().forEach(this::role);
    out.append(" ]");
  }

  private void constraints(String name, @Nullable List<Constraint> constraints) {
    if (constraints != null) {
      out.append(' ').append(name).append(": <");
      for (Constraint constraint : constraints) {
        variable(constraint.left());
        out.append(' ').append(constraint.relation());
        variable(constraint.right());
      }
      out.append(" >");
    }
  }

  private void role(String role, @Nullable Variable variable) {
    if (variable != null) {
      out.append(' ').append(role).append(':');
      variable(variable);
    }
  }

  private void variable(Variable variable) {
    out.append(' ').append(variable.name());
    if (!variable.properties().isEmpty() && !described.get(variable.number())) {
      described.set(variable.number());
      out.append(" [ ").append(variable.sort());
      variable.properties().forEach((name, value) -> out.append(" " + name + ": " + value));
      out.append(" ]");
    }
  }
}
