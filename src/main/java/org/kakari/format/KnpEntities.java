package org.kakari.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Word;

/** KNP's {@code <NE:TYPE:text>} tags. Each stands on the base phrase in which its entity ends. */
final class KnpEntities {
  private static final Pattern TAG = Pattern.compile("<NE:([A-Z]+):(.+?)>(?=<|\\s*$)");

  private record Found(int phrase, Entity.Type type, String text) {}

  private final List<Found> found = new ArrayList<>(0);

  /** The tags of the entities that end after one offset, and no later than another. */
  static String tags(List<Entity> entities, String sentence, int from, int to) {
    StringBuilder tags = new StringBuilder();
    for (Entity entity : entities) {
      if (entity.end() > from && entity.end() <= to) {
        String text = entity.textIn(sentence).replace('\n', ' ').replace('\r', ' ');
        tags.append("<NE:" + entity.type() + ":" + text.replace(">", "\\>") + ">");
      }
    }
    return tags.toString();
  }

  /** Notes the tags on a base phrase's line. */
  void add(int phrase, String line) {
    for (Matcher tag = TAG.matcher(line); tag.find(); ) {
      Entity.Type type = EntityTags.type(tag.group(1));
      if (type != null) {
        found.add(new Found(phrase, type, Morphemes.unescape(tag.group(2)).replace("\\>", ">")));
      }
    }
  }

  /**
   * The entities noted. Each is the last stretch of its text up to the end of its phrase, or the
   * one before that if a later tag of the phrase has taken it. A tag whose text is not there, as
   * editing a corpus can leave, is dropped.
   */
  List<Entity> locate(String sentence, List<Word> words, List<Chunk> phrases) {
    List<Entity> entities = new ArrayList<>();
    for (int i = found.size() - 1; i >= 0; i--) {
      Found tag = found.get(i);
      int length = tag.text.length();
      int end = words.get(phrases.get(tag.phrase).to() - 1).end();
      int begin = sentence.lastIndexOf(tag.text, end - length);
      if (!entities.isEmpty() && entities.get(entities.size() - 1).begin() <= begin) {
        int earlier =
            sentence.lastIndexOf(tag.text, entities.get(entities.size() - 1).begin() - length);
        int phraseBegin = words.get(phrases.get(tag.phrase).from()).begin();
        begin = earlier >= 0 && earlier + length > phraseBegin ? earlier : begin;
      }
      if (begin >= 0) {
        entities.add(new Entity(begin, begin + length, tag.type));
      }
    }
    entities.sort(Comparator.comparingInt(Entity::begin));
    return entities;
  }
}
