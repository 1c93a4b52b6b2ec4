package org.kakari.encoder;

import java.util.Map;

/** The native libraries that run an encoder. Shared between threads. */
public interface Backend {
  /** Cuts a text into word pieces. */
  Tokenizer tokenizer(String json);

  /** Loads an ONNX graph. */
  Model model(byte[] onnx);

  /** A loaded tokenizer. */
  interface Tokenizer {
    /** The pieces of a text that has neither white space nor surrogate pairs. */
    WordPieces cut(String text);
  }

  /** A loaded graph. */
  interface Model {
    /** Runs it on inputs by name, and gives all of its outputs by name. */
    Map<String, FloatRows> run(Map<String, FloatRows> matrices, Map<String, long[]> lists);
  }

  /** Each piece's id and offsets. A piece that stands for no character has an empty range. */
  record WordPieces(long[] ids, int[] begins, int[] ends) {}
}
