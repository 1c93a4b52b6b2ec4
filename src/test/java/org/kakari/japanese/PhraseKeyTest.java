package org.kakari.japanese;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.knowledge.WordKey;

class PhraseKeyTest {
  /** A lemma, its part of speech, perhaps a subdivision, and perhaps a conjugation form. */
  static Word word(String spelling) {
    String[] fields = (spelling + "/*/*").split("/", -1);
    Tag tag = new Tag(fields[1], fields[2], fields[3].equals("*") ? "*" : "母音動詞", fields[3]);
    return new Word(0, 1, fields[0], fields[0], fields[0], tag, "");
  }

  @ParameterizedTest
  @CsvSource({
    "「/特殊/括弧始 お/接頭辞 茶/名詞 」/特殊/括弧終 を/助詞/格助詞, 茶, NONE, true, WO",
    "３/名詞/数詞 人/接尾辞/名詞性名詞助数辞 は/助詞/副助詞, 人, NONE, true, TOPIC",
    "３/名詞/数詞 に/助詞/格助詞 は/助詞/副助詞, <数>, NONE, true, NI",
    "ＰＣ/名詞 で/助詞/格助詞 の/助詞/接続助詞, PC, NONE, true, NONE",
    "ﾃﾞｰﾀ/名詞 だ/判定詞/*/基本形, データ, COPULA, true, NONE",
    "勉強/名詞 する/動詞/*/未然形 せる/接尾辞/動詞性接尾辞/基本形, 勉強, CAUSATIVE, false, NONE",
    "見る/動詞/*/未然形 られる/接尾辞/動詞性接尾辞/タ系連用テ形 も/助詞/副助詞, 見る, PASSIVE, false, NONE",
    "書く/動詞/*/タ系連用テ形 ある/接尾辞/動詞性接尾辞/基本形, 書く, STATIVE, false, NONE",
    "高い/形容詞/*/語幹 さ/接尾辞/名詞性述語接尾辞 が/助詞/格助詞, さ, NONE, true, GA",
    "すぐ/副詞, すぐ, NONE, false, BARE",
    "。/特殊/句点, 。, NONE, false, BARE"
  })
  void readsAPhrase(String phrase, String key, Voice voice, boolean nominal, Marker marker) {
    List<Word> words = Arrays.stream(phrase.split(" ", -1)).map(PhraseKeyTest::word).toList();
    PhraseKey found = PhraseKey.of(words, 0, words.size());
    assertThat(WordKey.of(words.get(found.content()))).isEqualTo(key);
    assertThat(found).isEqualTo(new PhraseKey(found.content(), voice, nominal, marker));
  }
}
