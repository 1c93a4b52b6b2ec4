package org.kakari.format;

import org.kakari.analysis.Analysis;
import org.kakari.analysis.Word;

/** Writes words in the format of JUMAN and Juman++, after a comment that identifies them. */
public final class JumanWriter implements AnalysisWriter {
  @Override
  public void write(Analysis analysis, StringBuilder out) {
    out.append(encode(analysis, 0));
  }

  @Override
  public Utf8Buffer encode(Analysis analysis, long begin) {
    Utf8Buffer out = Morphemes.bufferFor(analysis);
    for (int rank = 0; rank < analysis.parses().size(); rank++) {
      KnpWriter.appendHeader(analysis, rank, out);
      for (Word word : Gaps.fill(analysis.text(), analysis.parses().get(rank)).words()) {
        Morphemes.append(word, out);
        out.appendAscii('\n');
      }
      out.append("EOS\n");
    }
    return out;
  }
}
