package org.kakari.acquire;

import java.io.Serializable;
import java.util.Objects;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;

/**
 * A sentence of a large input, where a bad one must not end the job.
 *
 * @param source the file that it is from
 * @param line its line there, from 1; or 0 if the file as a whole is at fault
 * @param number its place among the file's sentences, from 1
 * @param begin where it starts in the file, in code points
 * @param text its text
 * @param problem why it could not be read, or empty
 * @param opensDocument whether it is the first of a paragraph or a table row
 */
public record CorpusSentence(
    String source,
    int line,
    long number,
    long begin,
    String text,
    String problem,
    boolean opensDocument)
    implements Serializable {
  /** A sentence of a table row, whose first opens a document, or a fault, which ends one. */
  public CorpusSentence(
      String source, int line, long number, long begin, String text, String problem) {
    this(source, line, number, begin, text, problem, number <= 1);
  }

  /** This sentence as the first of a document, or as a later one. */
  public CorpusSentence opening(boolean opens) {
    return new CorpusSentence(source, line, number, begin, text, problem, opens);
  }

  /** Its analysis, or else a {@link KakariException} that tells what is wrong with it. */
  public Analysis parse(SentenceParser parser) {
    if (!problem.isEmpty()) {
      throw new KakariException(problem);
    }
    try {
      return parser.parse(text).withId(Long.toString(number));
    } catch (RuntimeException | StackOverflowError e) {
      throw new KakariException("cannot parse: " + Objects.toString(e.getMessage(), "" + e), e);
    }
  }

  /** Its file and line. */
  public String place() {
    return line == 0 ? source : source + ":" + line;
  }
}
