package org.kakari.lattice;

/** A range of a sentence that its {@link PlainText} lacks. */
record Cut(int begin, int end, Kind kind) {
  /** What was cut. */
  enum Kind {
    /** A line end, with the white space around it. */
    LINE_END,
    /** A mark that belongs with the word after it, as the first {@code **} of an emphasis does. */
    OPENING,
    CLOSING,
    /** The ｜ that shows where the base of a ruby begins. */
    BAR,
    RUBY,
    /** Hiragana in parentheses, which is ruby inside a word and an aside elsewhere. */
    READING,
    NOTE
  }

  int length() {
    return end - begin;
  }

  Cut shifted(int distance) {
    return new Cut(begin + distance, end + distance, kind);
  }
}
