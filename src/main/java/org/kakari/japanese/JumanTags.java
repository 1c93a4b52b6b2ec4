package org.kakari.japanese;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.kakari.analysis.Tag;

/** JUMAN's inventory of tags, and the ids that its formats write beside their names. */
public final class JumanTags {
  private static final Map<String, List<String>> PARTS_OF_SPEECH =
      DataFile.lists(JumanTags.class, "parts-of-speech.txt");
  private static final Map<String, List<String>> CONJUGATIONS =
      DataFile.lists(JumanTags.class, "conjugations.txt");

  /** Holds only tags of the inventory, so that no input can make it grow without bound. */
  private static final Map<Tag, Tag> SHARED = new ConcurrentHashMap<>();

  private JumanTags() {}

  /** Whether every level of a tag is in the inventory. */
  public static boolean isKnown(Tag tag) {
    return hasKnownPos(tag)
        && ((tag.conjugationType().equals("*") && tag.conjugationForm().equals("*"))
            || has(CONJUGATIONS, tag.conjugationType(), tag.conjugationForm()));
  }

  /** Whether a part of speech and its subdivision are in the inventory. */
  public static boolean hasKnownPos(Tag tag) {
    return has(PARTS_OF_SPEECH, tag.pos(), tag.subpos());
  }

  /** The subdivisions of a part of speech; none if it has none or is unknown. */
  public static List<String> subdivisions(String pos) {
    return PARTS_OF_SPEECH.getOrDefault(pos, List.of());
  }

  /** One instance for equal tags, which keeps a treebank small in memory. */
  public static Tag shared(Tag tag) {
    return Objects.requireNonNullElse(
        SHARED.computeIfAbsent(tag, key -> isKnown(key) ? key : null), tag);
  }

  /** The ids of a tag's four levels. That of an unknown name is 0. */
  public static int[] ids(Tag tag) {
    return new int[] {
      List.copyOf(PARTS_OF_SPEECH.keySet()).indexOf(tag.pos()) + 1,
      subdivisions(tag.pos()).indexOf(tag.subpos()) + 1,
      List.copyOf(CONJUGATIONS.keySet()).indexOf(tag.conjugationType()) + 1,
      CONJUGATIONS.getOrDefault(tag.conjugationType(), List.of()).indexOf(tag.conjugationForm()) + 1
    };
  }

  private static boolean has(Map<String, List<String>> table, String upper, String lower) {
    List<String> row = table.get(upper);
    return row != null && (row.isEmpty() ? lower.equals("*") : row.contains(lower));
  }
}
