package org.kakari.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.Juman;
import org.kakari.japanese.JumanTags;

/**
 * Maps the tags of IPADIC, UniDic and input methods to JUMAN's. No tag that it gives has a form.
 */
final class ForeignTags {
  private static final Map<String, Tag> TAGS =
      DataFile.index(ForeignTags.class, "foreign-tags.txt", ForeignTags::parse);

  /** Levels are joined in several ways, and ATOK marks who entered a word with * or $. */
  private static final Pattern BETWEEN_LEVELS = Pattern.compile("[-−,・*$\\s]+");

  private static final Pattern OWN_LABEL = Pattern.compile("^(カスタム|ユーザー?)");

  private ForeignTags() {}

  private static Tag parse(String levels) {
    String[] names = levels.split(":", -1);
    return new Tag(names[0].intern(), names[1].intern(), names[2].intern(), "*");
  }

  private static List<String> levels(List<String> cells) {
    String name = CellText.usualWidth(String.join("-", cells)).toLowerCase(Locale.ROOT);
    return BETWEEN_LEVELS.splitAsStream(name).filter(level -> !level.isEmpty()).toList();
  }

  /** The tag that some cells name, or null if any of their levels is unknown. */
  static @Nullable Tag exactly(List<String> cells) {
    List<String> levels = levels(cells);
    if (levels.size() == 2 && JumanTags.subdivisions(levels.get(0)).contains(levels.get(1))) {
      return Tag.of(levels.get(0), levels.get(1));
    }
    return TAGS.get(OWN_LABEL.matcher(String.join("-", levels)).replaceFirst(""));
  }

  /** The tag of as many levels as are known, since people add their own below those. */
  static @Nullable Tag closest(List<String> cells) {
    List<String> levels = levels(cells);
    Tag tag = null;
    for (int size = levels.size(); size > 0 && tag == null; size--) {
      tag = exactly(levels.subList(0, size));
    }
    return tag;
  }

  /** Whether a cell names a part of speech in any of the schemes. */
  static boolean isName(String cell) {
    return isJumans(cell) || exactly(List.of(cell)) != null;
  }

  /** Whether a cell names one of JUMAN's parts of speech. */
  static boolean isJumans(String cell) {
    return !JumanTags.subdivisions(cell).isEmpty() || JumanTags.hasKnownPos(Tag.of(cell, "*"));
  }

  /** The tag of a label that may be anything, as kuromoji's is. An unknown one is a noun's. */
  static Tag ofLabel(String label) {
    Tag tag = closest(List.of(label));
    return tag == null ? Tag.of(Juman.NOUN, Juman.COMMON_NOUN) : tag;
  }
}
