package org.kakari.grammar.delphin.token;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Rewritten text in which every character remembers the original characters it stands for. */
final class TracedText {
  private final StringBuilder text = new StringBuilder();
  private final IntArrayList begins = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  /** The characters that no rule may change. */
  final BitSet masked = new BitSet();

  static TracedText of(String original) {
    TracedText traced = new TracedText();
    for (int i = 0; i < original.length(); i++) {
      traced.append(original.charAt(i), i, i + 1);
    }
    return traced;
  }

  String text() {
    return text.toString();
  }

  String text(int from, int to) {
    return text.substring(from, to);
  }

  int length() {
    return text.length();
  }

  /** Returns the original offset at which the character at an index begins. */
  int begin(int index) {
    return index < length() ? begins.getInt(index) : end(index);
  }

  /** Returns the original offset at which the character before an index ends. */
  int end(int index) {
    return index == 0 ? 0 : ends.getInt(index - 1);
  }

  void copy(TracedText source, int from, int to) {
    for (int i = from; i < to; i++) {
      masked.set(length(), source.masked.get(i));
      append(source.text.charAt(i), source.begins.getInt(i), source.ends.getInt(i));
    }
  }

  /** Appends new text that replaces a range of the source, which may be empty. */
  void insert(String literal, TracedText source, int from, int to) {
    int begin = source.begin(from);
    int end = to > from ? source.end(to) : begin;
    for (int i = 0; i < literal.length(); i++) {
      append(literal.charAt(i), begin, end);
    }
  }

  private void append(char c, int begin, int end) {
    text.append(c);
    begins.add(begin);
    ends.add(end);
  }
}
