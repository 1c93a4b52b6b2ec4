package org.kakari.format;

import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;

/**
 * Writes parses in one of their grammar's own notations, with a blank line after each sentence. A
 * sentence with no parse is that blank line alone.
 */
public final class NotationWriter implements AnalysisWriter {
  private final Notation notation;
  private final String whenAbsent;

  /** Writes a notation, and reports {@code whenAbsent} if a full parse comes without it. */
  public NotationWriter(Notation notation, String whenAbsent) {
    this.notation = notation;
    this.whenAbsent = whenAbsent;
  }

  @Override
  public void write(Analysis analysis, StringBuilder out) {
    for (Parse parse : FoundParses.of(analysis)) {
      String text = parse.deep() == null ? null : parse.deep().notations().get(notation);
      if (text != null) {
        out.append(text.stripTrailing()).append('\n');
      } else if (analysis.status() == Status.FULL && !parse.words().isEmpty()) {
        throw new KakariException(whenAbsent);
      }
    }
    out.append('\n');
  }
}
