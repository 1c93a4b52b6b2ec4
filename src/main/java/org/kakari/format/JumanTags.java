package org.kakari.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.io.text.TextInput;

/** JUMAN's inventory of tags, and the ids that its formats write beside their names. */
final class JumanTags {
  private static final Table PARTS_OF_SPEECH = new Table("parts-of-speech.txt");
  private static final Table CONJUGATIONS = new Table("conjugations.txt");

  /** Holds only tags of the inventory, so that no input can make it grow without bound. */
  private static final Map<Tag, Entry> KNOWN = new ConcurrentHashMap<>();

  /**
   * Tags lately written, by identity, which spares hashing and comparing four names for each word.
   * Threads may race for a slot, as an entry is immutable.
   */
  private static final @Nullable Entry[] RECENT = new Entry[1 << 10];

  private record Entry(Tag tag, byte[] fields) {}

  private JumanTags() {}

  /** Whether every level of a tag is in the inventory. */
  static boolean isKnown(Tag tag) {
    return PARTS_OF_SPEECH.has(tag.pos(), tag.subpos())
        && ((tag.conjugationType().equals("*") && tag.conjugationForm().equals("*"))
            || CONJUGATIONS.has(tag.conjugationType(), tag.conjugationForm()));
  }

  /** Whether a part of speech and its subdivision are in the inventory. */
  static boolean hasKnownPos(Tag tag) {
    return PARTS_OF_SPEECH.has(tag.pos(), tag.subpos());
  }

  /** The subdivisions of a part of speech; none if it has none or is unknown. */
  static List<String> subdivisions(String pos) {
    return PARTS_OF_SPEECH.columns.getOrDefault(pos, List.of());
  }

  /** One instance for equal tags, which keeps a treebank small in memory. */
  static Tag shared(Tag tag) {
    return entry(tag).tag();
  }

  /** A tag's eight fields in UTF-8, each name followed by its id, which is 0 if it is unknown. */
  @SuppressWarnings("ReferenceEquality")
  static byte[] fields(Tag tag) {
    int slot = System.identityHashCode(tag) & (RECENT.length - 1);
    Entry recent = RECENT[slot];
    if (recent == null || recent.tag() != tag) {
      recent = new Entry(tag, entry(tag).fields());
      RECENT[slot] = recent;
    }
    return recent.fields();
  }

  private static Entry entry(Tag tag) {
    Entry entry = KNOWN.get(tag);
    if (entry == null) {
      String fields =
          PARTS_OF_SPEECH.fields(tag.pos(), tag.subpos())
              + ' '
              + CONJUGATIONS.fields(tag.conjugationType(), tag.conjugationForm());
      entry = new Entry(tag, fields.getBytes(UTF_8));
      if (isKnown(tag)) {
        KNOWN.put(tag, entry);
      }
    }
    return entry;
  }

  /** The space-separated rows of one of this package's tables. */
  static List<List<String>> rows(String resource) {
    var stream = Objects.requireNonNull(JumanTags.class.getResourceAsStream(resource));
    try (TextInput input = TextInput.open(stream, resource)) {
      return input.remainingLines().stream()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" ", -1)))
          .toList();
    }
  }

  /** Names at two levels, numbered by their place in a file. */
  private static final class Table {
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, List<String>> columns = new HashMap<>();

    Table(String resource) {
      for (List<String> names : rows(resource)) {
        ids.put(names.get(0), ids.size() + 1);
        columns.put(names.get(0), names.subList(1, names.size()));
      }
    }

    boolean has(String upper, String lower) {
      List<String> row = columns.get(upper);
      return row != null && (row.isEmpty() ? lower.equals("*") : row.contains(lower));
    }

    String fields(String upper, String lower) {
      int lowerId = columns.getOrDefault(upper, List.of()).indexOf(lower) + 1;
      return String.join(
          " ",
          Morphemes.escape(upper),
          ids.getOrDefault(upper, 0).toString(),
          Morphemes.escape(lower),
          Integer.toString(lowerId));
    }
  }
}
