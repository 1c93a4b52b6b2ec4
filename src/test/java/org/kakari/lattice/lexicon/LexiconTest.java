package org.kakari.lattice.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;

class LexiconTest {
  @Test
  void trieFindsItsKeysAndNothingElse() {
    Random random = new Random(1);
    Supplier<String> word =
        () ->
            random
                .ints(1 + random.nextInt(4), 'あ', 'さ')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    List<String> keys = Stream.generate(word).limit(3000).distinct().sorted().toList();
    Trie trie = Trie.of(keys);
    Stream.concat(keys.stream(), Stream.generate(word).limit(3000))
        .forEach(
            key ->
                assertThat(trie.find(key))
                    .isEqualTo(Math.max(-1, Collections.binarySearch(keys, key))));
    assertThat(trie.find("猫")).isEqualTo(-1);
  }

  @Test
  void homographsLieBetweenTheirSurfacesFirstEntryAndItsEnd() {
    Lexicon lexicon =
        Lexicon.of(
            Stream.of("は", "はし", "はし", "はし", "はしご")
                .map(
                    s -> new DictionaryEntry(s, s, s, Tag.NONE, "", DictionaryEntry.Origin.USER, 0))
                .toList());
    assertThat(lexicon.trie().find("はし")).isEqualTo(1);
    assertThat(Stream.of(0, 1, 4).map(lexicon::surfaceEnd)).containsExactly(1, 4, 5);
  }

  @Test
  void entriesKeepTheirLemmaAndReading() {
    Tag past = new Tag("動詞", "*", "子音動詞カ行", "タ形");
    Lexicon lexicon =
        Lexicon.of(
            List.of(
                new DictionaryEntry(
                    "書いた", "書く", "かいた", past, "代表表記:書く/かく", DictionaryEntry.Origin.DICTIONARY, 0),
                new DictionaryEntry(
                    "ＣＤ",
                    "ＣＤ",
                    "ＣＤ",
                    Tag.of("名詞", "普通名詞"),
                    "",
                    DictionaryEntry.Origin.DICTIONARY,
                    0)));
    assertThat(lexicon.word(0, 2, "書いた", "書いた"))
        .isEqualTo(new Word(2, 5, "書いた", "書く", "かいた", past, "代表表記:書く/かく"));
    assertThat(lexicon.word(1, 0, "CD", "ＣＤ").lemma()).isEqualTo("CD");
  }

  @ParameterizedTest
  @CsvSource({"ﾊﾟﾝ｡,パン。", "A1!,Ａ１！", "か\u3099き,がき", "葛\uDB40\uDD00城,葛城", "cafe\u0301,ｃａｆé"})
  void foldsWidthsAndMarks(String text, String folded) {
    assertThat(Folding.fold(text)).isEqualTo(folded);
  }

  @ParameterizedTest
  @ValueSource(strings = {"𠮷", "👍🏽", "👨\u200D👩\u200D👧", "🇯🇵", "❤\uFE0F"})
  void keepsWhatReadsAsOneCharacterWhole(String text) {
    assertThat(Folding.unitEnd(text + "あ", 0, text.length() + 1)).isEqualTo(text.length());
  }
}
