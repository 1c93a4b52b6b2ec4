package org.kakari.format.ud;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.uima.Fixtures;

class UdConverterTest {
  private static final List<Analysis> GOLD = Fixtures.gold();

  @Test
  void functionWordsHangFromTheirContentWord() {
    assertThat(tree(GOLD.get(0).best()))
        .containsExactly(
            "猫 NOUN nsubj 食べて",
            "が ADP case 猫",
            "魚 NOUN obj 食べて",
            "を ADP case 魚",
            "食べて VERB root -",
            "いる AUX aux 食べて",
            "。 PUNCT punct 食べて");
  }

  @Test
  void shortUnitsGetFixedExpressionsAndAuxiliaries() {
    Analysis sentence = GOLD.get(1);
    Parse parse = Retokenizer.onto(sentence.best(), tokens(sentence, "犬 と 野生 動物 に つい て 勉強 し た"));
    assertThat(tree(parse))
        .containsExactly(
            "犬 NOUN obl 勉強",
            "と ADP case 犬",
            "野生 NOUN compound 動物",
            "動物 NOUN conj 犬",
            "に ADP case 動物",
            "つい VERB fixed に",
            "て SCONJ fixed に",
            "勉強 VERB root -",
            "し AUX aux 勉強",
            "た AUX aux 勉強");
  }

  @Test
  void tokenThatSpansTwoBunsetsuJoinsThem() {
    Analysis sentence = GOLD.get(0);
    Parse parse = Retokenizer.onto(sentence.best(), tokens(sentence, "猫 が魚を 食べている 。"));
    assertThat(parse.bunsetsu())
        .containsExactly(new Chunk(0, 2, 1, Label.D), new Chunk(2, 4, -1, Label.D));
    assertThat(parse.predicates().get(0).phrase()).isEqualTo(1);
  }

  @Test
  void spacesBetweenTokensAreHiddenFromTheParser() {
    String spaced = "猫 が 魚 を 食べ て いる 。";
    List<Word> tokens =
        Pattern.compile("\\S+")
            .matcher(spaced)
            .results()
            .map(found -> Word.untagged(spaced, found.start(), found.end()))
            .toList();
    Unspaced unspaced = new Unspaced(spaced, tokens);
    assertThat(unspaced.text()).isEqualTo(GOLD.get(0).text());
    Parse parse = Retokenizer.onto(unspaced.restore(GOLD.get(0).best()), tokens);
    assertThat(parse.words()).extracting(Word::begin).containsExactly(0, 2, 4, 6, 8, 11, 13, 16);
    assertThat(tree(parse)).contains("食べ VERB root -", "て SCONJ mark 食べ", "いる VERB fixed て");
  }

  @Property(tries = 300, seed = "1")
  void anyTokensAndHeadsMakeOneTree(@ForAll long seed) {
    Random random = new Random(seed);
    Analysis sentence = GOLD.get(random.nextInt(GOLD.size()));
    List<Word> tokens = new ArrayList<>();
    for (int at = 0; at < sentence.text().length(); at = tokens.get(tokens.size() - 1).end()) {
      tokens.add(
          Word.untagged(
              sentence.text(), at, Math.min(sentence.text().length(), at + 1 + random.nextInt(5))));
    }
    int size = sentence.phrases().size();
    List<Chunk> tangled =
        sentence.phrases().stream()
            .map(c -> new Chunk(c.from(), c.to(), random.nextInt(size + 1) - 1, c.label()))
            .toList();
    Parse parse = new Parse(1, sentence.words(), sentence.bunsetsu(), tangled, List.of(), null);
    assertOneTree(UdConverter.convert(parse));
    assertOneTree(UdConverter.convert(Retokenizer.onto(parse, tokens)));
  }

  private static void assertOneTree(List<UdWord> words) {
    assertThat(words).filteredOn(word -> word.head() < 0).hasSize(1);
    assertThat(words).extracting(UdWord::relation).isSubsetOf(UdConverter.RELATIONS);
    for (int start = 0; start < words.size(); start++) {
      int at = start;
      for (int step = 0; step < words.size() && at >= 0; step++) {
        at = words.get(at).head();
      }
      assertThat(at).isEqualTo(-1);
    }
  }

  private static List<Word> tokens(Analysis sentence, String spaced) {
    List<Word> tokens = new ArrayList<>();
    int at = 0;
    for (String token : spaced.split(" ")) {
      tokens.add(Word.untagged(sentence.text(), at, at + token.length()));
      at += token.length();
    }
    return tokens;
  }

  private static List<String> tree(Parse parse) {
    List<String> rows = new ArrayList<>();
    for (UdWord word : UdConverter.convert(parse)) {
      String head = word.head() < 0 ? "-" : parse.words().get(word.head()).surface();
      rows.add(
          String.join(
              " ", parse.words().get(rows.size()).surface(), word.upos(), word.relation(), head));
    }
    return rows;
  }
}
