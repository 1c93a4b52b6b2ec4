package org.kakari.train.drill;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.Inflections;

/** Spells a chain of words, forms and endings, such as 読む+%past+と, as tagged words. */
final class Inflector {
  private static final String DICTIONARY_FORM = "基本形";

  /** The forms of each word, the dictionary form first. */
  private final Map<String, List<UserWord>> words = new HashMap<>();

  /** The chains that an ending stands for, by its name and the kind of word before it. */
  private final Map<List<String>, List<String>> endings = new HashMap<>();

  private final Vocabulary vocabulary;

  Inflector(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    for (List<String> row : DataFile.rows(Inflector.class, "words.txt")) {
      row.subList(3, row.size()).forEach(entry -> addRegular(row, entry));
    }
    DataFile.rows(Inflector.class, "irregular.txt").forEach(this::addIrregular);
    for (List<String> row : DataFile.rows(Inflector.class, "endings.txt")) {
      for (String kind : row.get(1).split(",", -1)) {
        endings.put(List.of("%" + row.get(0), kind), row.subList(2, row.size()));
      }
    }
  }

  private void addRegular(List<String> row, String entry) {
    String[] parts = entry.split("/", 2);
    String lemma = lemma(parts[0]);
    boolean inflects = !row.get(2).equals("*");
    Tag tag = new Tag(row.get(0), row.get(1), row.get(2), inflects ? DICTIONARY_FORM : "*");
    UserWord word = new UserWord(lemma, lemma, parts.length > 1 ? parts[1] : lemma, tag);
    words.put(parts[0], inflects ? Inflections.of(word, KakariException::new) : List.of(word));
  }

  private void addIrregular(List<String> row) {
    List<UserWord> forms = new ArrayList<>();
    for (String entry : row.subList(4, row.size())) {
      String[] parts = entry.split("[=/]", -1);
      Tag tag = new Tag(row.get(1), row.get(2), row.get(3), parts[0]);
      forms.add(new UserWord(parts[1], lemma(row.get(0)), parts[parts.length - 1], tag));
    }
    words.put(row.get(0), forms);
  }

  /** What follows an underscore only tells homographs apart, as in が_接続. */
  private static String lemma(String key) {
    return key.split("_", 2)[0];
  }

  /** The words of a chain, or null if one of its endings cannot follow the word before it. */
  @Nullable List<UserWord> spell(String chain, Random random) {
    List<UserWord> spelled = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>(List.of(chain.split("\\+", -1)));
    String last = "";
    while (!rest.isEmpty()) {
      String next = rest.pop();
      if (next.startsWith("%")) {
        List<String> chains = endings.get(List.of(next, kind(last)));
        if (chains == null) {
          return null;
        }
        String[] parts = chains.get(random.nextInt(chains.size())).split("\\+", -1);
        for (int i = parts.length - 1; i >= 0; i--) {
          rest.push(parts[i]);
        }
      } else if (words.containsKey(next)) {
        spelled.add(forms(next).get(0));
        last = next;
      } else if (!next.equals("-")) {
        spelled.set(spelled.size() - 1, inflect(last, next));
      }
    }
    return spelled;
  }

  private List<UserWord> forms(String key) {
    return Objects.requireNonNull(words.get(key), key);
  }

  private UserWord inflect(String key, String form) {
    return forms(key).stream()
        .filter(word -> word.tag().conjugationForm().equals(form))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(form + " is no word, and no form of " + key));
  }

  private String kind(String key) {
    String type = forms(key).get(0).tag().conjugationType();
    if (type.equals("サ変動詞")) {
      return "suru";
    }
    if (type.contains("動詞")) {
      return vocabulary.admits("stative", key) ? "state" : "verb";
    }
    if (type.contains("形容詞")) {
      return type.startsWith("イ") ? "i" : "na";
    }
    return "noun";
  }
}
