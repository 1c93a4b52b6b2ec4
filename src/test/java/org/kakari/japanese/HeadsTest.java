package org.kakari.japanese;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Word;
import org.kakari.lattice.WordKeys;

class HeadsTest {
  /** Released models depend on each of these differences. */
  @ParameterizedTest
  @CsvSource({
    "本/名詞 を/助詞, 本 本 本 本 本 本",
    "田中/名詞 さん/接尾辞/名詞性名詞接尾辞 が/助詞, 田中 田中 田中 さん さん さん",
    "勉強/名詞/サ変名詞 する/動詞, する する 勉強 する 勉強 勉強",
    "行く/動詞 の/名詞/形式名詞 が/助詞, 行く の 行く の 行く 行く",
    "読み/動詞 始める/動詞, 始める 始める 読み 始める 始める 読み",
    "高/形容詞 さ/接尾辞/名詞性述語接尾辞, 高 高 高 さ 高 さ",
    "「/特殊/括弧始 こと/名詞/形式名詞, こと こと こと こと 「 「",
    "お/接頭辞 読み/動詞, 読み 読み 読み 読み 読み 読み",
    "…/特殊/記号 。/特殊/句点, … … … … … …",
  })
  void eachRuleFindsItsWord(String phrase, String heads) {
    List<Word> words = Arrays.stream(phrase.split(" ")).map(PhraseKeyTest::word).toList();
    List<WordKeys> keys = words.stream().map(WordKeys::of).toList();
    Chunk chunk = new Chunk(0, words.size(), -1, Label.D);
    IntStream found =
        IntStream.of(
            Heads.content(words, chunk),
            Heads.countingFormalNouns(words),
            Heads.skippingLaterVerbs(words),
            Heads.countingSuffixes(keys, chunk),
            Heads.skippingLightVerbs(keys),
            Heads.skippingBoundPredicates(keys));
    assertThat(found.mapToObj(i -> words.get(i).surface())).containsExactly(heads.split(" "));
  }
}
