package org.kakari.lattice.lexicon;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.japanese.Script;

/** Entries packed into flat arrays and numbered by surface. Shared between threads. */
public final class Lexicon {
  /** A lexeme's columns: lemma, reading of the stem, length of the stem, semantics. */
  private static final int COLUMNS = 4;

  private final Trie trie;

  /** The entries that are the last of their surface. */
  private final BitSet lastEntries;

  private final short[] tagOf;
  private final int[] lexemeOf;
  private final int[] lexemes;
  private final List<Tag> tags;
  private final StringPool strings;

  private Lexicon(
      Trie trie,
      BitSet lastEntries,
      short[] tagOf,
      int[] lexemeOf,
      int[] lexemes,
      List<Tag> tags,
      StringPool strings) {
    this.trie = trie;
    this.lastEntries = lastEntries;
    this.tagOf = tagOf;
    this.lexemeOf = lexemeOf;
    this.lexemes = lexemes;
    this.tags = tags;
    this.strings = strings;
  }

  /** Packs entries that are sorted by surface; each is numbered by its place in the list. */
  public static Lexicon of(List<DictionaryEntry> entries) {
    BitSet lastEntries = new BitSet();
    Map<Tag, Integer> tags = new LinkedHashMap<>();
    Map<String, Integer> strings = new LinkedHashMap<>();
    Map<IntList, Integer> lexemes = new LinkedHashMap<>();
    short[] tagOf = new short[entries.size()];
    int[] lexemeOf = new int[entries.size()];
    for (int i = 0; i < entries.size(); i++) {
      DictionaryEntry entry = entries.get(i);
      lastEntries.set(
          i, i + 1 == entries.size() || !entry.surface().equals(entries.get(i + 1).surface()));
      tagOf[i] = (short) number(tags, entry.tag());
      lexemeOf[i] = number(lexemes, lexeme(entry, strings));
    }

    return new Lexicon(
        Trie.of(entries.stream().map(DictionaryEntry::surface).toList()),
        lastEntries,
        tagOf,
        lexemeOf,
        lexemes.keySet().stream().flatMapToInt(IntList::intStream).toArray(),
        List.copyOf(tags.keySet()),
        StringPool.of(strings.keySet()));
  }

  /** Leaves out the ending that surface and reading share, so that inflections share a lexeme. */
  private static IntList lexeme(DictionaryEntry entry, Map<String, Integer> strings) {
    int stem = entry.surface().length();
    int readingStem = entry.reading().length();
    while (Math.min(stem, readingStem) > 0
        && entry.surface().charAt(stem - 1) == entry.reading().charAt(readingStem - 1)) {
      stem--;
      readingStem--;
    }
    return IntList.of(
        number(strings, entry.lemma().equals(entry.surface()) ? "" : entry.lemma()),
        number(strings, entry.reading().substring(0, readingStem)),
        stem,
        number(strings, entry.semantics()));
  }

  private static <T> int number(Map<T, Integer> numbers, T value) {
    return numbers.computeIfAbsent(value, unused -> numbers.size());
  }

  /** The surfaces, each under the number of its first entry. */
  public Trie trie() {
    return trie;
  }

  /** The entry after the last one with this entry's surface. */
  public int surfaceEnd(int entry) {
    return lastEntries.nextSetBit(entry) + 1;
  }

  /** The number of entries. */
  public int size() {
    return tagOf.length;
  }

  /** An entry's tags. */
  public Tag tag(int entry) {
    return tags.get(tagOf[entry]);
  }

  /** An entry's semantics. */
  public String semantics(int entry) {
    return strings.get(lexemes[COLUMNS * lexemeOf[entry] + 3]);
  }

  /** An entry as a word of a text, given its original and its folded surface. */
  public Word word(int entry, int begin, String surface, String folded) {
    int at = COLUMNS * lexemeOf[entry];
    String lemma = strings.get(lexemes[at]);
    String reading = strings.get(lexemes[at + 1]);
    int stem = lexemes[at + 2];
    if (stem == 0 && reading.isEmpty()) {
      reading = citation(surface, folded);
    } else if (stem < folded.length()) {
      reading = reading.concat(folded.substring(stem));
    }
    return new Word(
        begin,
        begin + surface.length(),
        surface,
        lemma.isEmpty() ? citation(surface, folded) : lemma,
        reading,
        tag(entry),
        semantics(entry));
  }

  /** The lemma of a word that does not inflect: as written, but with kana composed and widened. */
  public static String citation(String surface, String folded) {
    if (!surface.equals(folded)) {
      for (int i = 0; i < folded.length(); i++) {
        Script script = Script.of(folded.charAt(i));
        if (script != Script.HIRAGANA && script != Script.KATAKANA) {
          return Normalizer.normalize(surface, Normalizer.Form.NFC);
        }
      }
    }
    return folded;
  }

  /** Writes what {@link #read} reads. */
  public void write(ModelOutput out) throws IOException {
    trie.write(out);
    out.writeLongs(lastEntries.toLongArray());
    out.writeShorts(tagOf);
    out.writeInts(Deltas.encode(lexemeOf, 1));
    out.writeInts(Deltas.encode(lexemes, COLUMNS));
    out.writeStrings(
        tags.stream()
            .flatMap(t -> Stream.of(t.pos(), t.subpos(), t.conjugationType(), t.conjugationForm()))
            .toList());
    strings.write(out);
  }

  /** Reads what {@link #write} wrote. */
  public static Lexicon read(ModelInput in) throws IOException {
    Trie trie = Trie.read(in);
    BitSet lastEntries = BitSet.valueOf(in.readLongs());
    short[] tagOf = in.readShorts();
    int[] lexemeOf = Deltas.decode(in.readInts(), 1);
    int[] lexemes = Deltas.decode(in.readInts(), COLUMNS);
    List<Tag> tags = new ArrayList<>();
    // Interned names compare with the literals in the code by identity.
    for (Iterator<String> names = in.readStrings().stream().map(String::intern).iterator();
        names.hasNext(); ) {
      tags.add(new Tag(names.next(), names.next(), names.next(), names.next()));
    }
    return new Lexicon(trie, lastEntries, tagOf, lexemeOf, lexemes, tags, StringPool.read(in));
  }
}
