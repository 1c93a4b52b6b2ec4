package org.kakari.project.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Keep;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.analysis.Word;
import org.kakari.io.ModelBundle;

class ReadingLayerTest {
  private static final Kakari DEFAULT = Kakari.create();
  private static final Kakari FAST = Kakari.builder().fast(true).build();

  private static String reading(Kakari kakari, String text) {
    return reading(kakari.parseSentence(text));
  }

  private static String reading(Analysis analysis) {
    return analysis.words().stream().map(Word::reading).collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          店の外に車がある, みせのそとにくるまがある
          お金が足りない, おかねがたりない
          フランス人の隣の人, ふらんすじんのとなりのひと
          このスープは辛い, このすーぷはからい
          別れは辛い, わかれはつらい
          塾に通った, じゅくにかよった
          橋を通った, はしをとおった
          卵を割る, たまごをわる
          六を二で割ると三だ, ろくをにでわるとさんだ
          ここは通らない, ここはとおらない
          保険会社の会社員, ほけんがいしゃのかいしゃいん
          三日月が見える, みかづきがみえる
          加湿器が酷く汚い, かしつきがひどくきたない
          NHKのアプリ, えぬえいちけーのあぷり
          駅（徒歩4分）に近い, えき（とほよんぷん）にちかい
          """)
  void readsWordsInContext(String text, String expected) {
    assertThat(reading(DEFAULT, text)).isEqualTo(expected);
    assertThat(reading(FAST, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7月1日の4時 | しちがつついたちのよじ
          1日に3本 | いちにちにさんぼん
          二十日と十四日 | はつかとじゅうよっか
          1人と4人と2人前 | ひとりとよにんとににんまえ
          8つと600個 | やっつとろっぴゃっこ
          38,300円 | さんまんはっせんさんびゃくえん
          1億2000万人 | いちおくにせんまんにん
          0.25kg | れいてんにごきろぐらむ
          二〇一九年 | にせんじゅうきゅうねん
          何杯も飲む | なんばいものむ
          """)
  void readsNumbersWithTheirCounters(String text, String expected) {
    assertThat(reading(DEFAULT, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          部屋に子供がいる, 居る/いる
          勇気がいる, 要る/いる
          日記をかく, 書く/かく
          汗をかく, 掻く/かく
          旗をふる, 振る/ふる
          雪がふる, 降る/ふる
          実家にかえる, 帰る/かえる
          時間があった, 有る/ある
          """)
  void choosesNormalFormsByTheArguments(String text, String expected) {
    List<Word> words = DEFAULT.parseSentence(text).words();
    assertThat(words.get(words.size() - 1).semantics()).contains("代表表記:" + expected);
  }

  @Test
  void predicatesTakeTheLemmaThatGoesWithTheReading() {
    assertThat(DEFAULT.parseSentence("毎日ジムに通った。").parses().get(0).predicates())
        .extracting(Predicate::lemma)
        .containsExactly("通う");
  }

  @Test
  void theUsersReadingWinsOverRulesCountersAndTheModel() {
    Tag noun = Tag.of("名詞", "普通名詞");
    Kakari kakari =
        Kakari.builder()
            .userWords(
                List.of(
                    new UserWord("日本", "日本", "ひのもと", Tag.of("名詞", "地名")),
                    new UserWord("一日", "一日", "いっぴ", noun),
                    new UserWord("四", "四", "すー", Tag.of("名詞", "数詞")),
                    new UserWord("店", "店", "たな", noun)))
            .build();
    assertThat(reading(kakari, "日本の店は一日に休む")).isEqualTo("ひのもとのたなはいっぴにやすむ");
    assertThat(reading(kakari, "四本ある")).isEqualTo("すーほんある");
  }

  @Test
  void keptWordsKeepTheirReadings() {
    Analysis parsed = DEFAULT.parseSentence("4時");
    Parse parse = parsed.parses().get(0);
    List<Word> given = parse.words().stream().map(w -> Passage.withReading(w, "あ")).toList();
    Analysis annotated =
        new Analysis("1", "4時", parsed.status(), 1, List.of(parse.withWords(given)));
    assertThat(reading(DEFAULT.parse(annotated, Keep.WORDS))).isEqualTo("あ".repeat(given.size()));
  }

  @Test
  void anyRunOfNumeralsLeavesEachWordSomeReading() {
    String alphabet = "0012９〇一二十百万兆何数,.・-日月人つ分の本前 々ヶ𠮷";
    int[] characters = alphabet.codePoints().toArray();
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int[] drawn =
          random.ints(1 + i % 9, 0, characters.length).map(at -> characters[at]).toArray();
      String text = new String(drawn, 0, drawn.length) + "だ";
      for (Word word : FAST.parseSentence(text).words()) {
        assertThat(word.reading()).as(text).isNotEmpty();
        assertThat(word.surface()).isEqualTo(text.substring(word.begin(), word.end()));
      }
    }
  }

  @Test
  void damagedFileInTheUsersDirectoryIsRefusedAtOnce(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve(ReadingModel.NAME), "damaged");
    assertThatThrownBy(() -> ReadingLayer.from(ModelBundle.at(directory)))
        .hasMessage(file + ": not a Kakari model file");
  }
}
