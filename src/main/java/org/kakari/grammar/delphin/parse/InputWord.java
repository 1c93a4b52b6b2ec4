package org.kakari.grammar.delphin.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.kakari.analysis.Word;
import org.kakari.grammar.delphin.mrs.Mrs;
import org.kakari.lattice.Lattice;

/**
 * A lattice word as the grammar sees it. Form and tag travel in the word's notes, so they survive
 * in a CAS.
 *
 * @param index its place in the lattice
 * @param forms its tokens after preprocessing: several if the preprocessor wrote them for the same
 *     characters
 * @param tag its ChaSen-style tag, or empty
 */
record InputWord(int index, Word word, List<String> forms, String tag, Mrs.Span span) {
  private static final String FORM = "FORM:";
  private static final String TAG = "IPADIC:";

  /** Returns the words of a lattice's best path. */
  static List<InputWord> of(Lattice lattice) {
    List<InputWord> words = new ArrayList<>();
    int offset = 0;
    int codePoints = 0;
    for (int index : lattice.bestPath()) {
      Word word = lattice.word(index);
      codePoints += lattice.text().codePointCount(offset, word.begin());
      offset = word.begin();
      int length = lattice.text().codePointCount(word.begin(), word.end());
      List<String> forms = values(word, FORM).map(form -> form.replace('\u00A0', ' ')).toList();
      words.add(
          new InputWord(
              index,
              word,
              forms.isEmpty() ? List.of(word.surface()) : forms,
              note(word, TAG),
              new Mrs.Span(codePoints, codePoints + length)));
    }
    return words;
  }

  /** Returns the notes that {@link #of} reads back. */
  static String notes(String surface, List<String> forms, String tag) {
    StringJoiner notes = new StringJoiner(" ");
    if (!forms.equals(List.of(surface))) {
      forms.forEach(form -> notes.add(FORM + form.replace(' ', '\u00A0')));
    }
    return (tag.isEmpty() ? notes : notes.add(TAG + tag)).toString();
  }

  /** Returns the value of a word's note with that prefix, or the empty string. */
  static String note(Word word, String prefix) {
    return values(word, prefix).findFirst().orElse("");
  }

  private static Stream<String> values(Word word, String prefix) {
    return Stream.of(word.semantics().split(" "))
        .filter(note -> note.startsWith(prefix))
        .map(note -> note.substring(prefix.length()));
  }
}
