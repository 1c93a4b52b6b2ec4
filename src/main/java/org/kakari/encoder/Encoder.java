package org.kakari.encoder;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.encoder.EncoderNetwork.Output;
import org.kakari.io.Location;
import org.kakari.japanese.Folding;
import org.kakari.lattice.Lattice;

/**
 * Encodes sentences. Shared between threads.
 *
 * <p>An encoding depends on the text alone. So each stage asks for it by itself, in whichever JVM
 * it runs, and the latest encodings are remembered to spare the work.
 */
public final class Encoder {
  /** The name of its file in a model directory. */
  public static final String NAME = "encoder/encoder.bin";

  /** The most characters that the transformer reads at once. */
  static final int WINDOW = 400;

  /** In a longer text, each character is read with at least this many on either side. */
  private static final int CONTEXT = 50;

  /** Larger batches are no quicker. */
  private static final int BATCH_CHARACTERS = 400;

  /** A remembered character takes 1.6 kB. */
  private static final int REMEMBERED_CHARACTERS = 40_000;

  private final EncoderNetwork network;
  private final int capacity;
  private final Map<String, Output> recent = new LinkedHashMap<>(16, 0.75f, true);
  private int remembered;

  private Encoder(EncoderNetwork network, int capacity) {
    this.network = network;
    this.capacity = capacity;
  }

  /** Loads the native libraries and an encoder's file. */
  public static Encoder read(Location file) {
    return new Encoder(EncoderNetwork.read(file), REMEMBERED_CHARACTERS);
  }

  /** The same encoder, but one that forgets nothing, for parsing the same text many times. */
  public Encoder rememberingAll() {
    return new Encoder(network, Integer.MAX_VALUE);
  }

  EncoderNetwork network() {
    return network;
  }

  /** Encodes folded texts in batches, ahead of the stages that will ask for them. */
  public void prepare(List<String> folded) {
    List<String> batch = new ArrayList<>();
    int size = 0;
    for (String text : folded.stream().map(Encoder::plain).distinct().toList()) {
      if (!text.isEmpty() && text.length() <= WINDOW && recall(text) == null) {
        batch.add(text);
        size += text.length();
      }
      if (size >= BATCH_CHARACTERS) {
        encodeAll(batch);
        batch.clear();
        size = 0;
      }
    }
    encodeAll(batch);
  }

  private void encodeAll(List<String> texts) {
    List<Output> outputs = texts.isEmpty() ? List.of() : network.encode(texts);
    for (int i = 0; i < outputs.size(); i++) {
      remember(texts.get(i), outputs.get(i));
    }
  }

  /** The encoding of the characters that a lattice's words cover. It must have some. */
  public Encoding encode(Lattice lattice) {
    int[] path = lattice.bestPath();
    int first = lattice.word(path[0]).begin();
    int[] before = new int[lattice.word(path[path.length - 1]).end() - first + 1];
    StringBuilder folded = new StringBuilder();
    for (int index : path) {
      Word word = lattice.word(index);
      for (int at = word.begin(), end; at < word.end(); at = end) {
        end = Folding.unitEnd(lattice.text(), at, word.end());
        char unit = Folding.unit(lattice.text(), at, end);
        // The treebanks have no spaces, but a word of them alone still needs a character.
        if (!Folding.isSpace(unit) || at == word.begin()) {
          folded.append(unit);
          before[at - first + 1] = 1;
        }
      }
    }
    for (int at = 1; at < before.length; at++) {
      before[at] += before[at - 1];
    }
    return new Encoding(network, encode(plain(folded.toString())), first, before);
  }

  Output encode(String text) {
    Output output = recall(text);
    if (output == null) {
      output = text.length() <= WINDOW ? network.encode(List.of(text)).get(0) : inWindows(text);
      remember(text, output);
    }
    return output;
  }

  private Output inWindows(String text) {
    List<Output> parts = new ArrayList<>();
    for (int from = 0, to; from < text.length(); from = to) {
      to = Math.min(from + WINDOW - 2 * CONTEXT, text.length());
      int begin = Math.max(from - CONTEXT, 0);
      String window = text.substring(begin, Math.min(to + CONTEXT, text.length()));
      parts.add(network.encode(List.of(window)).get(0).slice(from - begin, to - begin));
    }
    return Output.join(parts);
  }

  /** NFKC, but only where it keeps one character for one. What no tokenizer reads becomes ・. */
  static String plain(String folded) {
    char[] plain = folded.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      String normal = Normalizer.normalize(String.valueOf(plain[i]), Normalizer.Form.NFKC);
      char c = normal.length() == 1 ? normal.charAt(0) : plain[i];
      plain[i] = Folding.isSpace(c) || Character.isSurrogate(c) ? '・' : c;
    }
    return new String(plain);
  }

  private synchronized @Nullable Output recall(String text) {
    return recent.get(text);
  }

  private synchronized void remember(String text, Output output) {
    remembered += recent.put(text, output) == null ? text.length() : 0;
    for (Iterator<String> oldest = recent.keySet().iterator(); remembered > capacity; ) {
      remembered -= oldest.next().length();
      oldest.remove();
    }
  }
}
