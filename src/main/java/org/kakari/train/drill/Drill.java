package org.kakari.train.drill;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.japanese.JumanTags;

/** A generated sentence: its base phrases in order. */
record Drill(List<Node> phrases) {

  /** A base phrase, or an exophor such as 著者, which has no words. */
  static final class Node {
    final List<UserWord> words = new ArrayList<>();
    final Map<String, Node> arguments = new LinkedHashMap<>();

    /** The noun, predicate or exophor as the vocabulary writes it. */
    final String entry;

    @Nullable Node head;
    boolean joined;
    String entity = "";

    Node(String entry) {
      this.entry = entry;
    }
  }

  String text() {
    return phrases.stream()
        .flatMap(phrase -> phrase.words.stream())
        .map(UserWord::surface)
        .collect(Collectors.joining());
  }

  String knp(String id) {
    StringBuilder out = new StringBuilder("# S-ID:" + id + " MEMO:model-labelled\n");
    for (int i = 0; i < phrases.size(); i++) {
      Node phrase = phrases.get(i);
      if (!phrase.joined) {
        int last = i;
        while (last + 1 < phrases.size() && phrases.get(last + 1).joined) {
          last++;
        }
        out.append("* ").append(bunsetsuOf(headOf(phrases.get(last)))).append("D\n");
      }
      String tags = relations(phrase, id) + phrase.entity;
      out.append("+ ").append(headOf(phrase)).append(tags.isEmpty() ? "D" : "D " + tags);
      out.append('\n');
      phrase.words.forEach(word -> out.append(line(word)));
    }
    return out.append("EOS\n").toString();
  }

  private int headOf(Node phrase) {
    return phrase.head == null ? -1 : phrases.indexOf(phrase.head);
  }

  private long bunsetsuOf(int phrase) {
    return phrases.stream().limit(phrase + 1L).filter(node -> !node.joined).count() - 1;
  }

  private String relations(Node phrase, String id) {
    StringBuilder tags = new StringBuilder();
    phrase.arguments.forEach(
        (type, filler) -> {
          tags.append("<rel type=\"").append(type).append("\" target=\"");
          if (filler.words.isEmpty()) {
            tags.append(filler.entry);
          } else {
            tags.append(target(filler)).append("\" sid=\"").append(id);
            tags.append("\" id=\"").append(phrases.indexOf(filler));
          }
          tags.append("\"/>");
        });
    return tags.toString();
  }

  private static String target(Node phrase) {
    return phrase.words.stream()
        .filter(word -> !List.of("助詞", "特殊").contains(word.tag().pos()))
        .map(UserWord::surface)
        .collect(Collectors.joining());
  }

  private static String line(UserWord word) {
    Tag tag = word.tag();
    int[] ids = JumanTags.ids(tag);
    return String.join(
        " ",
        word.surface(),
        word.reading(),
        word.lemma(),
        tag.pos() + " " + ids[0],
        tag.subpos() + " " + ids[1],
        tag.conjugationType() + " " + ids[2],
        tag.conjugationForm() + " " + ids[3],
        "NIL\n");
  }
}
