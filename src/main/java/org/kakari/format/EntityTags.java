package org.kakari.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;

/** Entities as one IOB2 tag a word: B-PERSON for a name's first word, I-PERSON for the others. */
public final class EntityTags {
  static final String OUTSIDE = "O";

  private EntityTags() {}

  /** The type of a name such as PERSON, or null if IREX has no such type. */
  public static Entity.@Nullable Type type(@Nullable String name) {
    return Arrays.stream(Entity.Type.values())
        .filter(type -> type.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** Each word's tag. A word that is partly in an entity counts as inside the first such one. */
  static List<String> of(List<Entity> entities, List<Word> words) {
    String[] tags = new String[words.size()];
    Arrays.fill(tags, OUTSIDE);
    int word = 0;
    for (Entity entity : entities) {
      String prefix = "B-";
      for (; word < tags.length && words.get(word).begin() < entity.end(); word++) {
        // CoNLL-U leaves white space out, so no entity may open with it.
        boolean opens = prefix.equals("I-") || !Characters.isBlank(words.get(word).surface());
        if (opens && words.get(word).end() > entity.begin()) {
          tags[word] = prefix + entity.type();
          prefix = "I-";
        }
      }
    }
    return List.of(tags);
  }

  /** The entities that the words' tags spell. A tag of another scheme counts as O. */
  static List<Entity> read(List<String> tags, List<Word> words) {
    List<Entity> entities = new ArrayList<>();
    Entity.Type open = null;
    for (int i = 0; i < tags.size(); i++) {
      String tag = tags.get(i);
      boolean inner = tag.startsWith("I-");
      Entity.Type type = inner || tag.startsWith("B-") ? type(tag.substring(2)) : null;
      if (type != null) {
        int begin =
            inner && type == open
                ? entities.remove(entities.size() - 1).begin()
                : words.get(i).begin();
        entities.add(new Entity(begin, words.get(i).end(), type));
      }
      open = type;
    }
    return entities;
  }
}
