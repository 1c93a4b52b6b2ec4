package org.kakari.format;

import java.util.List;
import org.kakari.analysis.Analysis;

/** Writes analyses in one format. A writer has no state, so threads may share it. */
@FunctionalInterface
public interface AnalysisWriter {
  /** Appends one sentence. */
  void write(Analysis analysis, StringBuilder out);

  /** One sentence as UTF-8, which starts {@code begin} code points into its input. */
  default Utf8Buffer encode(Analysis analysis, long begin) {
    StringBuilder text = new StringBuilder();
    write(analysis, text);
    return Utf8Buffer.of(text.toString());
  }

  /** What comes before the first sentence. */
  default String header() {
    return "";
  }

  /** What comes after the last sentence. */
  default String footer() {
    return "";
  }

  /** A whole document. */
  default String format(List<Analysis> analyses) {
    StringBuilder out = new StringBuilder(header());
    analyses.forEach(analysis -> write(analysis, out));
    return out.append(footer()).toString();
  }
}
