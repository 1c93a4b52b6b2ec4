package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.io.text.TextInput;

/** Collects one sentence's chunks as a reader meets their first lines, and checks them. */
final class ChunkList {
  private record Start(int word, int head, Label label, int line) {}

  private final TextInput input;
  private final String kind;
  private final List<Start> starts = new ArrayList<>();

  ChunkList(TextInput input, String kind) {
    this.input = input;
    this.kind = kind;
  }

  /** Starts a chunk at a word, on the line last read. */
  void open(int word, int head, Label label) {
    if (starts.isEmpty() && word > 0) {
      throw input.error("the first " + kind + " starts after the first word");
    }
    starts.add(new Start(word, head, label, input.lineNumber()));
  }

  int size() {
    return starts.size();
  }

  /** The chunks of a sentence. A head outside it, as the Kyoto corpora have a few, becomes -1. */
  List<Chunk> close(int words) {
    List<Chunk> chunks = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      Start start = starts.get(i);
      int end = i + 1 < size() ? starts.get(i + 1).word() : words;
      if (end == start.word()) {
        throw input.error(start.line(), "this " + kind + " has no words");
      }
      int head = isInside(start.head()) ? start.head() : -1;
      chunks.add(new Chunk(start.word(), end, head, start.label()));
    }
    return chunks;
  }

  /** Checks that every head is one of these chunks. */
  void requireHeadsInside() {
    for (Start start : starts) {
      if (!isInside(start.head())) {
        throw input.error(start.line(), "head " + start.head() + " is outside the sentence");
      }
    }
  }

  private boolean isInside(int head) {
    return head >= -1 && head < size();
  }

  /** Checks that each of these chunks starts with one of {@code inner}, if there are any. */
  void requireStartsOf(ChunkList inner) {
    int next = 0;
    for (Start start : starts) {
      while (next < inner.size() && inner.starts.get(next).word() < start.word()) {
        next++;
      }
      if (inner.size() > 0
          && (next == inner.size() || inner.starts.get(next).word() != start.word())) {
        throw input.error(start.line(), "this " + kind + " does not start with a " + inner.kind);
      }
    }
  }
}
