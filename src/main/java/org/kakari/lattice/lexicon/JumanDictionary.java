package org.kakari.lattice.lexicon;

import com.atilika.kuromoji.dict.TokenInfoDictionary;
import com.atilika.kuromoji.jumandic.Tokenizer;
import com.atilika.kuromoji.trie.DoubleArrayTrie;
import com.atilika.kuromoji.util.ResourceResolver;
import com.atilika.kuromoji.util.SimpleResourceResolver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Tag;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;

/** Lists the entries of kuromoji-jumandic, and the nouns that its verbs make. For training only. */
public final class JumanDictionary {
  /** A base this large points into the trie's tail of unbranched endings. */
  private static final int TAIL = 100_000_000;

  /**
   * Dialectal and clipped forms: a sixth of all entries, and nearly always wrong where they match.
   */
  private static final Pattern RARE_FORM = Pattern.compile("ヤ列|省略|タ系推量");

  private static final Pattern BULKY_NOTE = Pattern.compile(" ?Wikipedia(リダイレクト|多義)\\S*");
  private static final Pattern HEADWORD = Pattern.compile("代表表記:(\\S+)");
  private static final Tag NOUN = Tag.of(Juman.NOUN, Juman.COMMON_NOUN);

  private final boolean compact;
  private final IntBuffer base;
  private final IntBuffer check;
  private final String tail;

  private JumanDictionary(ByteBuffer trie) {
    compact = trie.get() != 0;
    int states = trie.getInt();
    trie.getInt();
    base = trie.slice(trie.position(), 4 * states).asIntBuffer();
    check = trie.slice(trie.position() + 4 * states, 4 * states).asIntBuffer();
    tail = trie.position(trie.position() + 8 * states).asCharBuffer().toString();
  }

  /** All entries, in no particular but a fixed order. */
  public static List<DictionaryEntry> entries() {
    ResourceResolver resolver = new SimpleResourceResolver(Tokenizer.class);
    try (InputStream in = resolver.resolve(DoubleArrayTrie.DOUBLE_ARRAY_TRIE_FILENAME)) {
      return new JumanDictionary(ByteBuffer.wrap(in.readAllBytes()))
          .list(DoubleArrayTrie.newInstance(resolver), TokenInfoDictionary.newInstance(resolver));
    } catch (IOException e) {
      throw new KakariException("cannot read kuromoji-jumandic: " + e.getMessage(), e);
    }
  }

  private List<DictionaryEntry> list(DoubleArrayTrie trie, TokenInfoDictionary dictionary) {
    List<DictionaryEntry> entries = new ArrayList<>();
    Map<Tag, Tag> tags = new HashMap<>();
    for (int state = 1; state < base.limit(); state++) {
      String surface = base.get(state) == 0 || check.get(state) < 0 ? "" : surface(state);
      if (surface.isEmpty()
          || surface.chars().anyMatch(c -> Folding.isSpace((char) c))
          || trie.lookup(surface) != state) {
        continue;
      }
      for (int id : dictionary.lookupWordIds(state)) {
        String[] row = dictionary.getAllFeaturesArray(id);
        Tag tag = tags.computeIfAbsent(new Tag(row[0], row[1], row[2], row[3]), same -> same);
        String notes = row[6].equals("*") ? "" : BULKY_NOTE.matcher(row[6]).replaceAll("");
        DictionaryEntry.Origin origin =
            notes.contains("自動獲得")
                ? DictionaryEntry.Origin.ACQUIRED
                : DictionaryEntry.Origin.DICTIONARY;
        int cost = dictionary.getWordCost(id);
        add(
            new DictionaryEntry(Folding.fold(surface), row[4], row[5], tag, notes, origin, cost),
            entries);
      }
    }
    return entries;
  }

  private static void add(DictionaryEntry entry, List<DictionaryEntry> entries) {
    String form = entry.tag().conjugationForm();
    boolean verb = entry.tag().pos().equals(Juman.VERB);
    boolean open = verb || entry.tag().pos().equals(Juman.ADJECTIVE);
    if (!(open && RARE_FORM.matcher(form).find()) && !(verb && form.equals(Juman.STEM))) {
      entries.add(entry);
    }
    if (verb && form.equals(Juman.CONTINUATIVE_FORM)) {
      Matcher headword = HEADWORD.matcher(entry.semantics());
      String notes = headword.find() ? "動詞派生:" + headword.group(1) : "";
      String noun = entry.surface();
      entries.add(
          new DictionaryEntry(
              noun,
              noun,
              entry.reading(),
              NOUN,
              notes,
              DictionaryEntry.Origin.DEVERBAL,
              entry.cost()));
    }
  }

  /** Spells a state by walking up to the root. The trie offers no way to list its keys. */
  private String surface(int state) {
    StringBuilder surface = new StringBuilder();
    for (int child = state; child > 0; child = check.get(child)) {
      int parent = check.get(child);
      if (parent < 0 || surface.length() > Byte.MAX_VALUE) {
        return "";
      }
      int offset = parent == 0 ? 1 : base.get(parent) + (compact ? 0 : parent);
      surface.insert(0, (char) (child - offset));
    }
    if (base.get(state) >= TAIL) {
      int from = base.get(state) - TAIL;
      surface.append(tail, from, tail.indexOf(DoubleArrayTrie.TERMINATING_CHARACTER, from));
    }
    return surface.toString();
  }
}
