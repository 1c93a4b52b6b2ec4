package org.kakari.format;

import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;

/** Tells the parses that a grammar gave from the stand-in that holds an unparsed sentence. */
public final class FoundParses {
  private FoundParses() {}

  /** An analysis's parses, or none if the grammar found none. */
  public static List<Parse> of(Analysis analysis) {
    return analysis.status() == Status.NONE ? List.of() : analysis.parses();
  }
}
