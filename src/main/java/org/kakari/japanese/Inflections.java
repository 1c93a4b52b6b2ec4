package org.kakari.japanese;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;

/** Conjugates a user's verbs and adjectives. */
public final class Inflections {
  private record Ending(String form, String text) {}

  private static final Map<String, List<Ending>> PARADIGMS =
      DataFile.rows(Inflections.class, "endings.txt").stream()
          .collect(Collectors.toMap(row -> row.get(0), Inflections::endings));

  private Inflections() {}

  private static List<Ending> endings(List<String> row) {
    return row.stream()
        .skip(1)
        .map(item -> item.split("=", 2))
        .map(pair -> new Ending(pair[0], pair[1]))
        .toList();
  }

  /** How the dictionary form of a conjugation ends; empty for an irregular one. */
  public static String plainEnding(String type) {
    List<Ending> endings = PARADIGMS.get(type);
    return endings == null ? "" : endings.get(0).text();
  }

  /** The forms of a word that is given in its dictionary form. */
  public static List<UserWord> of(UserWord word, Function<String, KakariException> error) {
    Tag tag = word.tag();
    List<Ending> endings = PARADIGMS.get(tag.conjugationType());
    if (endings == null) {
      throw error.apply(tag.conjugationType() + " is irregular; give each form a line of its own");
    }
    String base = endings.get(0).text();
    if (word.surface().equals(base)
        || !word.surface().endsWith(base)
        || !word.reading().endsWith(base)) {
      throw error.apply(
          "a word of " + tag.conjugationType() + " ends in " + base + ", and so does its reading");
    }
    List<UserWord> forms = new ArrayList<>();
    for (Ending ending : endings) {
      forms.add(
          new UserWord(
              stem(word.surface(), base) + ending.text(),
              word.lemma(),
              stem(word.reading(), base) + ending.text(),
              new Tag(tag.pos(), tag.subpos(), tag.conjugationType(), ending.form())));
    }
    return forms;
  }

  private static String stem(String word, String ending) {
    return word.substring(0, word.length() - ending.length());
  }
}
