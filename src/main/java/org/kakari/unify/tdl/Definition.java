package org.kakari.unify.tdl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type or an instance as written, with any addenda joined to its body.
 *
 * @param name as spelt in the source; names are compared without regard to case
 * @param status the {@code :status} of an instance's environment, or else empty
 * @param text the source text of the definition and its addenda
 */
public record Definition(
    Position position,
    String name,
    String status,
    List<Conjunct> body,
    @Nullable Affix affix,
    String text) {

  /** Reads a definition back from its {@link #text}. */
  public static Definition parse(String text) {
    return new TdlReader(List.of(TdlSource.of("a definition", text))).types().iterator().next();
  }

  /** Returns the first type that the body names, or the empty string. */
  public String firstType() {
    for (Conjunct term : body) {
      if (term instanceof Conjunct.TypeName type) {
        return type.name();
      }
    }
    return "";
  }
}
