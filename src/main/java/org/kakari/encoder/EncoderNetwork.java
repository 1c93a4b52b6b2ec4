package org.kakari.encoder;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kakari.analysis.KakariException;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;

/**
 * The trained network, as {@code kakari_encoder/export.py} wrote it. Shared between threads.
 *
 * @param tokenizer cuts a text into word pieces
 * @param characters gives each character a vector, and scores its boundary and entity tags
 * @param spans pools the characters' vectors over spans
 * @param arcs scores pairs of spans as dependencies, with their labels and cases
 * @param fillers scores pairs of spans as a predicate and the filler of one of its cases
 */
record EncoderNetwork(
    Backend.Tokenizer tokenizer,
    Backend.Model characters,
    Backend.Model spans,
    Backend.Model arcs,
    Backend.Model fillers) {

  private static final ModelFile FILE = new ModelFile("text encoder", 1);
  private static final String BACKEND = "org.kakari.encoder.onnx.NativeBackend";
  private static final int PARTS = 5;
  private static final int CHARACTER_BUCKETS = 8191;

  /** Where a character stands in its piece. */
  private enum Place {
    WHOLE,
    FIRST,
    MIDDLE,
    LAST
  }

  /** What the network says of each character of a text. Scores are log probabilities. */
  record Output(FloatRows vectors, FloatRows boundaries, FloatRows entities) {
    Output slice(int from, int to) {
      return new Output(
          vectors.slice(from, to), boundaries.slice(from, to), entities.slice(from, to));
    }

    static Output join(List<Output> parts) {
      return new Output(
          FloatRows.join(parts.stream().map(Output::vectors).toList()),
          FloatRows.join(parts.stream().map(Output::boundaries).toList()),
          FloatRows.join(parts.stream().map(Output::entities).toList()));
    }
  }

  static EncoderNetwork read(Location file) {
    Backend backend = backend();
    // The whole file is read first, so that native code sees nothing that fails the checksum.
    List<byte[]> parts =
        FILE.read(
            file,
            in -> {
              List<byte[]> found = new ArrayList<>();
              while (found.size() < PARTS) {
                found.add(in.readByteArray());
              }
              return found;
            });
    try {
      return new EncoderNetwork(
          backend.tokenizer(new String(parts.get(0), UTF_8)),
          backend.model(parts.get(1)),
          backend.model(parts.get(2)),
          backend.model(parts.get(3)),
          backend.model(parts.get(4)));
    } catch (RuntimeException e) {
      throw new KakariException(file + ": ONNX Runtime or the tokenizer refuses this encoder", e);
    }
  }

  /** The backend is found by name, as a program that does not use the encoder need not have it. */
  static Backend backend() {
    try {
      return Class.forName(BACKEND).asSubclass(Backend.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new KakariException(
          cause instanceof ClassNotFoundException
              ? "the accurate setting needs the dependencies org.kakari:kakari (classifier accurate),"
                  + " com.microsoft.onnxruntime:onnxruntime and ai.djl.huggingface:tokenizers"
              : "the native libraries of the accurate setting do not load here: " + cause,
          e);
    }
  }

  /** Encodes texts in one batch. Each gets exactly what it would get alone. */
  List<Output> encode(List<String> texts) {
    Batch batch = new Batch();
    texts.forEach(text -> batch.add(text, tokenizer.cut(text)));
    Map<String, long[]> inputs = new HashMap<>();
    batch.lists.forEach((name, list) -> inputs.put(name, list.toLongArray()));
    Map<String, FloatRows> found = characters.run(Map.of(), inputs);
    Output all =
        new Output(get(found, "vectors"), get(found, "boundaries"), get(found, "entities"));
    List<Output> outputs = new ArrayList<>();
    int at = 0;
    for (String text : texts) {
      outputs.add(all.slice(at, at + text.length()));
      at += text.length();
    }
    return outputs;
  }

  static FloatRows get(Map<String, FloatRows> outputs, String name) {
    return Objects.requireNonNull(outputs.get(name), name);
  }

  /** Texts laid end to end, with no padding. */
  private static final class Batch {
    final Map<String, LongArrayList> lists = new HashMap<>();

    private LongArrayList list(String name) {
      return lists.computeIfAbsent(name, unused -> new LongArrayList());
    }

    void add(String text, Backend.WordPieces pieces) {
      int first = list("ids").size();
      int[] pieceOf = pieceOf(text, pieces);
      for (int piece = 0; piece < pieces.ids().length; piece++) {
        list("ids").add(pieces.ids()[piece]);
        list("positions").add(piece);
      }
      for (int at = 0; at < text.length(); at++) {
        boolean opens = at == pieces.begins()[pieceOf[at]];
        boolean closes = at + 1 == pieces.ends()[pieceOf[at]];
        Place place =
            opens ? (closes ? Place.WHOLE : Place.FIRST) : closes ? Place.LAST : Place.MIDDLE;
        list("tokens").add(first + pieceOf[at]);
        list("places").add(place.ordinal());
        list("characters").add(text.charAt(at) % CHARACTER_BUCKETS);
      }
      list("piece_counts").add(pieces.ids().length);
      list("character_counts").add(text.length());
    }
  }

  /** By character, the last piece that covers it. */
  static int[] pieceOf(String text, Backend.WordPieces pieces) {
    int[] found = new int[text.length()];
    for (int piece = 0; piece < pieces.ids().length; piece++) {
      for (int at = pieces.begins()[piece]; at < pieces.ends()[piece]; at++) {
        found[at] = piece;
      }
    }
    return found;
  }
}
