package org.kakari.acquire;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;
import org.kakari.japanese.PhraseKey;
import org.kakari.japanese.Voice;
import org.kakari.knowledge.WordKey;
import org.kakari.knowledge.WordNumbers;

/** All that later steps need of the parses of one {@link Block}. */
public final class Shard {
  /** Follows the tokens, and the phrases, of each sentence. */
  static final int END = -1;

  private static final Voice[] VOICES = Voice.values();
  private static final int NOMINAL = 1 << 8;
  private static final int COMMA = 1 << 9;
  private static final int COORDINATED = 1 << 10;
  private static final int HEAD_SHIFT = 11;

  private final List<String> keys;

  /** Indexes into the keys. */
  private final int[] tokens;

  /** For each phrase, an index into the keys and then the other attributes as bits. */
  private final int[] phrases;

  /**
   * A base phrase.
   *
   * @param word the id of its content word, or -1
   * @param head the index of its head, or -1
   * @param comma whether it ends in a comma
   * @param coordinated whether its label is not D
   */
  record Phrase(
      int word,
      Voice voice,
      Marker marker,
      boolean nominal,
      boolean comma,
      boolean coordinated,
      int head) {
    boolean isPredicate() {
      return voice != Voice.NONE;
    }

    int predicate() {
      return voice.predicate(word);
    }
  }

  private Shard(List<String> keys, int[] tokens, int[] phrases) {
    this.keys = keys;
    this.tokens = tokens;
    this.phrases = phrases;
  }

  /** Reads a shard back. */
  public static Shard load(Workspace workspace, String name) {
    ByteBuffer bytes = Packing.load(workspace, name);
    IntBuffer in = bytes.asIntBuffer();
    int[] lengths = readInts(in);
    int[] tokens = readInts(in);
    int[] phrases = readInts(in);
    String joined = bytes.position(in.position() * Integer.BYTES).asCharBuffer().toString();
    List<String> keys = new ArrayList<>(lengths.length);
    int at = 0;
    for (int length : lengths) {
      keys.add(joined.substring(at, at + length));
      at += length;
    }
    return new Shard(keys, tokens, phrases);
  }

  private static int[] readInts(IntBuffer in) {
    int[] values = new int[in.get()];
    in.get(values);
    return values;
  }

  void save(Workspace workspace, String name) {
    String joined = String.join("", keys);
    List<int[]> arrays = List.of(keys.stream().mapToInt(String::length).toArray(), tokens, phrases);
    int start = Integer.BYTES * arrays.stream().mapToInt(array -> 1 + array.length).sum();
    ByteBuffer bytes = ByteBuffer.allocate(start + joined.length() * Character.BYTES);
    IntBuffer out = bytes.asIntBuffer();
    arrays.forEach(array -> out.put(array.length).put(array));
    bytes.position(start).asCharBuffer().put(joined);
    Packing.save(workspace, name, bytes);
  }

  /** The distinct word keys. */
  List<String> keys() {
    return keys;
  }

  /** How often each of the {@link #keys} occurs. */
  int[] counts() {
    int[] counts = new int[keys.size()];
    for (int token : tokens) {
      if (token != END) {
        counts[token]++;
      }
    }
    return counts;
  }

  /** The ids of the known words, with {@link #END} after each sentence. */
  IntArrayList tokens(WordNumbers vocabulary) {
    int[] ids = ids(vocabulary);
    IntArrayList known = new IntArrayList(tokens.length);
    for (int token : tokens) {
      if (token == END || ids[token] >= 0) {
        known.add(token == END ? END : ids[token]);
      }
    }
    return known;
  }

  /** Passes on each sentence's base phrases. */
  void forEachTree(WordNumbers vocabulary, Consumer<List<Phrase>> action) {
    int[] ids = ids(vocabulary);
    List<Phrase> tree = new ArrayList<>();
    for (int at = 0; at < phrases.length; at += 2) {
      if (phrases[at] == END) {
        action.accept(tree);
        tree = new ArrayList<>();
      } else {
        int bits = phrases[at + 1];
        int distance = bits >>> HEAD_SHIFT;
        tree.add(
            new Phrase(
                ids[phrases[at]],
                VOICES[bits & 0xf],
                Marker.ALL.get((bits >> 4) & 0xf),
                (bits & NOMINAL) != 0,
                (bits & COMMA) != 0,
                (bits & COORDINATED) != 0,
                distance == 0 ? -1 : tree.size() + distance));
      }
    }
  }

  private int[] ids(WordNumbers vocabulary) {
    return keys.stream().mapToInt(vocabulary::id).toArray();
  }

  /** Collects parses. */
  static final class Builder {
    private final Object2IntLinkedOpenHashMap<String> indexes = new Object2IntLinkedOpenHashMap<>();
    private final IntArrayList tokens = new IntArrayList();
    private final IntArrayList phrases = new IntArrayList();

    void add(Analysis sentence) {
      List<Word> words = sentence.words();
      for (Word word : words) {
        if (!word.surface().isBlank()) {
          tokens.add(index(word));
        }
      }
      tokens.add(END);
      List<Chunk> chunks = sentence.phrases();
      for (int i = 0; i < chunks.size(); i++) {
        Chunk chunk = chunks.get(i);
        PhraseKey key = PhraseKey.of(words, chunk.from(), chunk.to());
        phrases.add(index(words.get(key.content())));
        phrases.add(
            key.voice().ordinal()
                | (key.marker().ordinal() << 4)
                | (key.nominal() ? NOMINAL : 0)
                | (words.get(chunk.to() - 1).subpos().equals(Juman.COMMA) ? COMMA : 0)
                | (chunk.label() == Label.D ? 0 : COORDINATED)
                | (Math.max(0, chunk.head() - i) << HEAD_SHIFT));
      }
      phrases.add(END);
      phrases.add(0);
    }

    private int index(Word word) {
      return indexes.computeIfAbsent(WordKey.of(word), (String unused) -> indexes.size());
    }

    Shard build() {
      return new Shard(List.copyOf(indexes.keySet()), tokens.toIntArray(), phrases.toIntArray());
    }
  }
}
