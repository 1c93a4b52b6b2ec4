package org.kakari.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.japanese.JumanTags;

/** Spells a tag as the eight fields of the JUMAN and KNP formats. */
final class TagFields {
  /** Holds only tags of the inventory, so that no input can make it grow without bound. */
  private static final Map<Tag, byte[]> KNOWN = new ConcurrentHashMap<>();

  /**
   * Tags lately written, by identity, which spares hashing and comparing four names for each word.
   * Threads may race for a slot, as an entry is immutable.
   */
  private static final @Nullable Entry[] RECENT = new Entry[1 << 10];

  private record Entry(Tag tag, byte[] fields) {}

  private TagFields() {}

  /** A tag's eight fields in UTF-8, each name followed by its id, which is 0 if it is unknown. */
  @SuppressWarnings("ReferenceEquality")
  static byte[] of(Tag tag) {
    int slot = System.identityHashCode(tag) & (RECENT.length - 1);
    Entry recent = RECENT[slot];
    if (recent == null || recent.tag() != tag) {
      byte[] known = KNOWN.get(tag);
      recent = new Entry(tag, known != null ? known : spell(tag));
      RECENT[slot] = recent;
    }
    return recent.fields();
  }

  private static byte[] spell(Tag tag) {
    String[] names = {tag.pos(), tag.subpos(), tag.conjugationType(), tag.conjugationForm()};
    int[] ids = JumanTags.ids(tag);
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < names.length; i++) {
      text.add(Morphemes.escape(names[i]) + " " + ids[i]);
    }
    byte[] fields = text.toString().getBytes(UTF_8);
    if (JumanTags.isKnown(tag)) {
      KNOWN.put(tag, fields);
    }
    return fields;
  }
}
