package org.kakari.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.knowledge.Knowledge;
import org.kakari.pipeline.ModelNames;

class ParserTrainerTest {
  private static final List<String> NOUNS = List.of("猫", "犬", "鳥", "魚", "馬", "牛");

  /** Sentences whose subject always depends on the relative clause's verb, or never. */
  private static List<Analysis> treebank(boolean low) {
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

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void modelsFollowTheirTreebank(boolean low, @TempDir Path directory) {
    Set<String> grammars = Set.of(ModelNames.HPSG, ModelNames.PHRASE);
    new ParserTrainer(treebank(low), List.of(), Knowledge.shipped(), line -> {})
        .train(List.of(), List.of("牛が見る鳥を食べる", "（）", "魚が寝る"), grammars, directory);
    for (String grammar : grammars) {
      Analysis parsed =
          Kakari.builder()
              .grammar(grammar)
              .model(directory.toString())
              .build()
              .parseSentence("馬が見る羊を食べる");
      assertThat(parsed.bunsetsu()).extracting(Chunk::head).containsExactly(low ? 1 : 3, 2, 3, -1);
    }
  }

  @Test
  void refusesAnEmptyTreebank() {
    assertThatThrownBy(
            () -> new ParserTrainer(List.of(), List.of(), Knowledge.shipped(), line -> {}))
        .hasMessageContaining("no sentence");
  }
}
