package org.kakari.grammar.delphin.lexicon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.tdl.Definition;
import org.kakari.unify.tdl.StructureBuilder;

/** A grammar's entries, found by their first word and expanded on first use. Thread-safe. */
public final class TdlLexicon {
  /** Enough for the vocabulary of any one corpus, at a few kilobytes each. */
  private static final int MAX_EXPANDED = 20_000;

  private static final Comparator<LexicalEntry> ORDER =
      Comparator.comparing((LexicalEntry entry) -> entry.stem().get(0), TdlLexicon::compare)
          .thenComparing(LexicalEntry::name, TdlLexicon::compare);

  private final List<LexicalEntry> entries;
  private final List<LexicalEntry> generics;
  private final List<LexicalEntry> natives;
  private final Map<String, FeatureStructure> expanded = new ConcurrentHashMap<>();

  /** Indexes the entries. */
  public TdlLexicon(List<LexicalEntry> entries) {
    this.generics = entries.stream().filter(entry -> entry.stem().isEmpty()).toList();
    this.natives = entries.stream().filter(entry -> !entry.stem().isEmpty()).sorted(ORDER).toList();
    this.entries = Stream.concat(natives.stream(), generics.stream()).toList();
  }

  /** Orders text by code point. */
  private static int compare(String first, String second) {
    for (int i = 0; i < Math.min(first.length(), second.length()); i++) {
      if (first.charAt(i) != second.charAt(i)) {
        return first.codePointAt(i) - second.codePointAt(i);
      }
    }
    return first.length() - second.length();
  }

  /** Puts text in the case in which words are compared, a character at a time. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    text.codePoints().forEach(c -> folded.appendCodePoint(Character.toLowerCase(c)));
    return folded.toString();
  }

  /** Returns all entries. */
  public List<LexicalEntry> entries() {
    return entries;
  }

  /**
   * Returns the entries whose stem starts with a folded word, in the order in which ACE finds them:
   * upwards from where a binary search lands, and then downwards. A lexical filter under which
   * homographs delete one another, as Jacy's does on untagged input, keeps the last.
   */
  List<LexicalEntry> startingWith(String word) {
    int low = 0;
    int high = natives.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = compare(natives.get(middle).stem().get(0), word);
      if (order == 0) {
        List<LexicalEntry> found = new ArrayList<>();
        collect(word, middle, 1, found);
        collect(word, middle - 1, -1, found);
        return found;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle - 1;
    }
    return List.of();
  }

  private void collect(String word, int from, int step, List<LexicalEntry> found) {
    for (int i = from; i >= 0 && i < natives.size(); i += step) {
      if (!natives.get(i).stem().get(0).equals(word)) {
        return;
      }
      found.add(natives.get(i));
    }
  }

  List<LexicalEntry> generics() {
    return generics;
  }

  /** Returns an entry's sign. */
  public FeatureStructure sign(LexicalEntry entry, StructureBuilder builder) {
    if (expanded.size() > MAX_EXPANDED) {
      expanded.clear();
    }
    return expanded.computeIfAbsent(entry.tdl(), tdl -> builder.build(Definition.parse(tdl)));
  }

  /** Writes what {@link #read} reads. */
  public void write(ModelOutput out) throws IOException {
    out.writeStrings(entries.stream().map(LexicalEntry::name).toList());
    out.writeStrings(entries.stream().map(LexicalEntry::type).toList());
    out.writeStrings(entries.stream().map(LexicalEntry::tdl).toList());
    out.writeInts(entries.stream().mapToInt(entry -> entry.stem().size()).toArray());
    out.writeStrings(entries.stream().flatMap(entry -> entry.stem().stream()).toList());
  }

  /** Reads what {@link #write} wrote. */
  public static TdlLexicon read(ModelInput in) throws IOException {
    List<String> names = in.readStrings();
    List<String> types = in.readStrings();
    List<String> texts = in.readStrings();
    int[] lengths = in.readInts();
    List<String> words = in.readStrings();
    List<LexicalEntry> entries = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < names.size(); i++) {
      List<String> stem = words.subList(next, next + lengths[i]);
      entries.add(new LexicalEntry(names.get(i), types.get(i), stem, texts.get(i)));
      next += lengths[i];
    }
    return new TdlLexicon(entries);
  }
}
