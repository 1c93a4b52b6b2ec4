package org.kakari.analysis;

/**
 * What a sentence holds in brackets, parsed as a sentence of its own. Its words are also among
 * those of the sentence around it, where they head nothing.
 *
 * @param begin the offset of its opening bracket
 * @param end the offset after its closing bracket
 * @param sentence the analysis of the text between the brackets, which begins at {@code begin + 1}
 */
public record Aside(int begin, int end, Analysis sentence) implements Mark {
  @Override
  public Aside at(int newBegin, int newEnd) {
    return new Aside(newBegin, newEnd, sentence.withBegin(newBegin + 1));
  }
}
