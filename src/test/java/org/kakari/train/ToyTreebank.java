package org.kakari.train;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;

/** A treebank of one ambiguous pattern. */
final class ToyTreebank {
  private static final List<String> NOUNS = List.of("猫", "犬", "鳥", "魚", "馬", "牛");

  private ToyTreebank() {}

  /** Sentences whose subject always depends on the relative clause's verb, or never. */
  static List<Analysis> of(boolean low) {
    List<Analysis> sentences = new ArrayList<>();
    for (String subject : NOUNS) {
      for (String object : NOUNS) {
        sentences.add(sentence("document" + sentences.size(), subject, object, low));
      }
    }
    return sentences;
  }

  private static Analysis sentence(String id, String subject, String object, boolean low) {
    Tag noun = Tag.of("名詞", "普通名詞");
    Tag particle = Tag.of("助詞", "格助詞");
    Tag verb = new Tag("動詞", "*", "母音動詞", "基本形");
    List<String> surfaces = List.of(subject, "が", "見る", object, "を", "食べる");
    List<Tag> tags = List.of(noun, particle, verb, noun, particle, verb);
    List<Word> words = new ArrayList<>();
    for (int i = 0, at = 0; i < tags.size(); at += surfaces.get(i++).length()) {
      String surface = surfaces.get(i);
      words.add(new Word(at, at + surface.length(), surface, surface, surface, tags.get(i), ""));
    }
    List<Chunk> chunks =
        List.of(
            new Chunk(0, 2, low ? 1 : 3, Label.D),
            new Chunk(2, 3, 2, Label.D),
            new Chunk(3, 5, 3, Label.D),
            new Chunk(5, 6, -1, Label.D));
    return new Analysis(
        id,
        String.join("", surfaces),
        Status.FULL,
        1,
        List.of(new Parse(1, words, chunks, chunks, List.of(), null)));
  }
}
