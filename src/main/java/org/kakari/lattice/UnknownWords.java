package org.kakari.lattice;

import java.util.List;
import org.kakari.analysis.Tag;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.Script;
import org.kakari.japanese.WordLists;
import org.kakari.learn.Keys;

/** Proposes words that no dictionary lists, from runs of one script. */
final class UnknownWords {
  /** The tags that such a word can get. A proposal offers a run of them, so the order matters. */
  static final List<Tag> TAGS =
      DataFile.rows(UnknownWords.class, "unknown-tags.txt").stream()
          .map(row -> Tag.of(row.get(0), row.get(1)))
          .toList();

  /** The semantics of a word that no dictionary lists. */
  static final String NOTE = "未知語";

  private static final String NON_INITIAL = String.join("", WordLists.named("non-initial-kana"));
  private static final String DEVERBAL = String.join("", WordLists.named("deverbal-endings"));

  /** A kind of proposal, with its run of {@link #TAGS}. */
  enum Kind {
    HIRAGANA(0, 2),
    KATAKANA(0, 7),
    KANJI(1, 6),
    LETTERS(1, 7),
    MIXED(1, 1),
    SYMBOLS(7, 1),
    NUMBER(8, 1);

    final int firstTag;
    final int tags;
    final long key = Keys.of(name());

    Kind(int firstTag, int tags) {
      this.firstTag = firstTag;
      this.tags = tags;
    }
  }

  /** Receives proposals; {@code whole} says whether one ends where its run does. */
  interface Sink {
    void propose(int begin, int end, Kind kind, boolean whole);
  }

  private static final int LONGEST_KATAKANA_PART = 8;
  private static final int LONGEST_KANJI = 3;
  private static final int LONGEST_HIRAGANA = 4;

  private final FoldedText text;
  private final boolean reading;
  private final Script[] scripts;

  /** By unit, where its run of one script ends. */
  private final int[] runEnd;

  /**
   * Prepares for a text.
   *
   * @param reading whether a whole run of hiragana may be one word, as a reading in an aside is. A
   *     sentence in kana would otherwise often come out as one word too.
   */
  UnknownWords(FoldedText text, boolean reading) {
    this.text = text;
    this.reading = reading;
    int length = text.length();
    this.scripts = new Script[length];
    this.runEnd = new int[length];
    for (int i = 0; i < length; i++) {
      scripts[i] = Script.of(text.at(i));
    }
    for (int i = length - 1; i >= 0; i--) {
      boolean goesOn =
          joins(i + 1) && (scripts[i] == scripts[i + 1] || (isKanji(i) && isKanji(i + 1)));
      runEnd[i] = goesOn ? runEnd[i + 1] : i + 1;
    }
  }

  private boolean joins(int unit) {
    return unit < scripts.length && !text.gapBefore(unit);
  }

  private boolean isKanji(int unit) {
    return scripts[unit] == Script.KANJI || scripts[unit] == Script.NUMERAL;
  }

  /** Whether a unit begins a run. */
  boolean opensRun(int unit) {
    return unit == 0 || runEnd[unit - 1] == unit;
  }

  /** The end of the web or e-mail address that begins at a unit, or the unit itself. */
  int addressEnd(int begin) {
    boolean latin = scripts[begin] == Script.LETTER || scripts[begin] == Script.DIGIT;
    return latin ? Addresses.end(text, begin) : begin;
  }

  /** Proposes words from a unit: at least one, unless the dictionary {@code knows} one there. */
  void propose(int begin, boolean knows, Sink sink) {
    int end = runEnd[begin];
    switch (scripts[begin]) {
      case HIRAGANA -> hiragana(begin, knows, sink);
      case KATAKANA -> {
        int shortest = knows && !opensRun(begin) ? 2 : 1;
        if (!knows || !isDependent(begin)) {
          parts(
              begin, isDependent(begin) ? 1 : shortest, LONGEST_KATAKANA_PART, Kind.KATAKANA, sink);
        }
      }
      case KANJI -> kanji(begin, knows, sink);
      case NUMERAL -> {
        number(begin, sink);
        kanji(begin, true, sink);
      }
      case DIGIT -> {
        number(begin, sink);
        alphanumeric(begin, sink);
      }
      case LETTER -> {
        sink.propose(begin, end, Kind.LETTERS, true);
        alphanumeric(begin, sink);
      }
      default -> symbols(begin, knows, sink);
    }
  }

  /** Small kana and the long-vowel mark, with which no word begins or before which none ends. */
  private boolean isDependent(int unit) {
    return !mayBeginWord(text.at(unit));
  }

  static boolean mayBeginWord(char c) {
    return NON_INITIAL.indexOf(c) < 0;
  }

  private void parts(int begin, int shortest, int longest, Kind kind, Sink sink) {
    int end = runEnd[begin];
    for (int to = begin + shortest; to < end && to <= begin + longest; to++) {
      if (!isDependent(to) && to > begin + 1) {
        sink.propose(begin, to, kind, false);
      }
    }
    if (end - begin >= shortest) {
      sink.propose(begin, end, kind, true);
    }
  }

  private void hiragana(int begin, boolean knows, Sink sink) {
    int end = runEnd[begin];
    if (!knows) {
      sink.propose(begin, begin + 1, Kind.HIRAGANA, end == begin + 1);
    }
    if (text.at(begin) == 'を' || isDependent(begin)) {
      return;
    }
    for (int to = begin + 2; to <= end; to++) {
      boolean alone =
          reading && to == end && (begin == 0 || !Character.isLetter(text.at(begin - 1)));
      if (to <= begin + LONGEST_HIRAGANA || alone) {
        sink.propose(begin, to, Kind.HIRAGANA, to == end);
      }
    }
  }

  private void kanji(int begin, boolean knows, Sink sink) {
    int end = runEnd[begin];
    for (int to = begin + (knows ? 2 : 1); to <= Math.min(end, begin + LONGEST_KANJI); to++) {
      sink.propose(begin, to, Kind.KANJI, to == end);
    }
    if (end - begin <= 2 && joins(end) && scripts[end] == Script.HIRAGANA) {
      if (DEVERBAL.indexOf(text.at(end)) >= 0) {
        sink.propose(begin, end + 1, Kind.MIXED, false);
      }
    }
  }

  private void number(int begin, Sink sink) {
    int end = begin + 1;
    while (true) {
      boolean goesOn = joins(end) && isNumeric(end);
      boolean separated =
          joins(end) && "，．・".indexOf(text.at(end)) >= 0 && joins(end + 1) && isNumeric(end + 1);
      if (!goesOn || scripts[end] != scripts[end - 1]) {
        sink.propose(begin, end, Kind.NUMBER, !goesOn && !separated);
      }
      if (!goesOn && !separated) {
        return;
      }
      end += separated ? 2 : 1;
    }
  }

  private boolean isNumeric(int unit) {
    return scripts[unit] == Script.DIGIT || scripts[unit] == Script.NUMERAL;
  }

  private void alphanumeric(int begin, Sink sink) {
    int end = runEnd[begin];
    while (joins(end) && (scripts[end] == Script.LETTER || scripts[end] == Script.DIGIT)) {
      end = runEnd[end];
    }
    if (end > runEnd[begin]) {
      sink.propose(begin, end, Kind.LETTERS, false);
    }
  }

  private void symbols(int begin, boolean knows, Sink sink) {
    if (!knows) {
      sink.propose(begin, begin + 1, Kind.SYMBOLS, runEnd[begin] == begin + 1);
    }
    int end = begin + 1;
    while (joins(end) && text.at(end) == text.at(begin)) {
      end++;
    }
    if (end > begin + 1 && text.at(begin - 1) != text.at(begin)) {
      sink.propose(begin, end, Kind.SYMBOLS, true);
    }
  }
}
