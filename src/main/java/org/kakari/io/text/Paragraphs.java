package org.kakari.io.text;

/**
 * Finds the starts of paragraphs from what lies between sentences: a blank line, or a line that is
 * indented by a full-width space. A line end alone does not do, as much text has a sentence a line.
 */
public final class Paragraphs {
  private static final char INDENT = 0x3000;
  private static final char PARAGRAPH_SEPARATOR = 0x2029;

  private boolean opens = true;
  private boolean lineHasEnded;
  private char previous;

  /** Whether the text between two sentences parts them into two paragraphs. */
  public static boolean partedBy(CharSequence gap) {
    Paragraphs paragraphs = new Paragraphs();
    paragraphs.sentence();
    paragraphs.skip(gap, 0, gap.length());
    return paragraphs.sentence();
  }

  /** Takes characters that belong to no sentence. */
  void skip(CharSequence text, int from, int to) {
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        opens |= lineHasEnded;
        lineHasEnded = true;
      }
      opens |= c == PARAGRAPH_SEPARATOR || (c == INDENT && (previous == '\n' || previous == '\r'));
      previous = c;
    }
  }

  /** Takes a sentence, and tells whether it opens a paragraph. */
  boolean sentence() {
    boolean opened = opens;
    opens = false;
    lineHasEnded = false;
    previous = 0;
    return opened;
  }
}
