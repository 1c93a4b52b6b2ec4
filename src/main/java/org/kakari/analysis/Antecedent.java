package org.kakari.analysis;

/**
 * A base phrase in the best parse of another sentence. It holds no reference to that analysis, so a
 * long document need not stay in memory.
 *
 * @param back how many sentences earlier it stands; only a treebank has negative ones
 * @param id that sentence's identifier
 * @param sentence that sentence's text
 * @param phrase the index of the base phrase there
 * @param begin the phrase's first offset in that text
 * @param end the offset after it
 * @param head the surface of its head word
 */
public record Antecedent(
    int back, String id, String sentence, int phrase, int begin, int end, String head) {
  /** The phrase's original text. */
  public String text() {
    return sentence.substring(begin, end);
  }
}
