package org.kakari.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.analysis.Word;
import org.kakari.io.Location;

class InformalWordsTest {
  private static final LatticeModel MODEL =
      LatticeModel.read(
          Location.shipped(LatticeModel.LEXICON), Location.shipped(LatticeModel.WEIGHTS));
  private static final LatticeBuilder BUILDER =
      new LatticeBuilder(MODEL, Pruning.DEFAULT, List.of());

  private static List<Word> best(String text) {
    return BUILDER.build(text).stream()
        .flatMap(lattice -> Arrays.stream(lattice.bestPath()).mapToObj(lattice::word))
        .toList();
  }

  private static void assertWord(String text, String surface, String lemma, String pos) {
    assertThat(best(text))
        .extracting(word -> word.surface() + " " + word.lemma() + " " + word.pos())
        .contains(surface + " " + lemma + " " + pos);
  }

  @ParameterizedTest
  @CsvSource({
    "急に聞かれてテンパった。, テンパった, テンパる, 動詞",
    "ネットでdisられた。, disら, disる, 動詞",
    "昨日友達が事故った。, 事故った, 事故る, 動詞",
    "写真をコピって送る。, コピって, コピる, 動詞",
    "このゲームはラグい。, ラグい, ラグい, 形容詞",
    "その発言はイタかった。, イタかった, イタい, 形容詞"
  })
  void coinsVerbsAndAdjectives(String text, String surface, String lemma, String pos) {
    assertWord(text, surface, lemma, pos);
  }

  @ParameterizedTest
  @CsvSource({
    "海がきれーい。, きれーい, きれいだ, 形容詞",
    "なが〜い一日だった。, なが〜い, ながい, 形容詞",
    "外さみーよ。, さみー, さむい, 形容詞",
    "頭いてー。, いてー, いたい, 形容詞",
    "もっと食べたーい。, たーい, たい, 接尾辞",
    "そんなの知らねーよ。, ねー, ない, 接尾辞",
    "ぜーんぶ食べた。, ぜーんぶ, ぜんぶ, 副詞"
  })
  void readsLengthenedVowels(String text, String surface, String lemma, String pos) {
    assertWord(text, surface, lemma, pos);
  }

  @ParameterizedTest
  @CsvSource({
    "弟は帰りたがっている。, た, たい, 接尾辞",
    "母に会いたがる。, 会い, 会う, 動詞",
    "参加したがっている。, がって, がる, 接尾辞",
    "水を欲しがる。, 欲し, 欲しい, 形容詞",
    "規則にしたがって進む。, したがって, したがう, 動詞",
    "馬にまたがる。, またがる, またがる, 動詞"
  })
  void readsTheSuffixOfFeelings(String text, String surface, String lemma, String pos) {
    assertWord(text, surface, lemma, pos);
  }

  @ParameterizedTest
  @CsvSource({
    "早く作んなきゃ。, 作ん, 作る, 動詞",
    "そんなことすんなよ。, すん, する, 動詞",
    "切符を取っとこう。, 取っ, 取る, 動詞",
    "もう待ってらんない。, らん, られる, 接尾辞"
  })
  void readsContractions(String text, String surface, String lemma, String pos) {
    assertWord(text, surface, lemma, pos);
  }

  @ParameterizedTest
  @CsvSource({
    "手紙をいたゞいた。, いたゞいた, いただく, 動詞",
    "バナヽを食べた。, バナヽ, バナナ, 名詞",
    "ます〳〵寒くなる。, ます〳〵, ますます, 副詞",
    "⻑い⽂章を⾒た。, ⻑い, 長い, 形容詞",
    "住⺠が⼿を挙げた。, 住⺠, 住民, 名詞"
  })
  void readsIterationMarksAndRadicals(String text, String surface, String lemma, String pos) {
    assertWord(text, surface, lemma, pos);
  }

  @ParameterizedTest
  @CsvSource({
    "部屋の真ん中に置く。, 真ん中, 真ん中, 名詞",
    "許可が得られない。, 得, 得る, 動詞",
    "牛乳ってないの？, 牛乳, 牛乳, 名詞",
    "それが理由なんです。, な, だ, 判定詞",
    "明日も行きますよー。, よー, よ, 助詞",
    "今日は寒いですねー。, ねー, ねえ, 助詞",
    "くすぐったいからやめてー。, やめてー, やめる, 動詞"
  })
  void leavesAloneWhatOnlyLooksInformal(String text, String surface, String lemma, String pos) {
    assertWord(text, surface, lemma, pos);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ある 晩 男 が 来た 。",
        "今 私 が 行き ます 。",
        "taro.y+x@mail.example.ac.jp から 届いた 。",
        "example.com/a?b=1 を 開く 。",
        "詳細 は www.example.museum に ある 。"
      })
  void findsTheEndsOfUnknownWordsAndAddresses(String expected) {
    assertThat(best(expected.replace(" ", "")))
        .extracting(Word::surface)
        .containsExactly(expected.split(" "));
  }

  @Test
  void keepsUsersWordThatLooksLikeAnAddress() {
    Tag name = Tag.of("名詞", "固有名詞");
    List<UserWord> words =
        List.of(
            new UserWord("example.com", "example.com", "えぐざんぷる", name),
            new UserWord("info", "info", "いんふぉ", name));
    Lattice lattice =
        new LatticeBuilder(MODEL, Pruning.DEFAULT, words).build("example.comかinfo@a.jpへ").get(0);
    assertThat(Arrays.stream(lattice.bestPath()).mapToObj(lattice::word).map(Word::reading))
        .containsExactly("えぐざんぷる", "か", "info@a.jp", "へ");
  }

  @Test
  void coversAnyMixtureOfMarks() {
    String alphabet = "ーー〜っッんぁえいおてねとちらるゝゞヽ々〳〵／＼バズ高見⾒a1.@ 。";
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder("あ".repeat(i % 2));
      random.ints(1 + i % 12, 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
      List<Word> words = best(text.toString());
      assertThat(words)
          .allMatch(word -> text.substring(word.begin(), word.end()).equals(word.surface()));
      assertThat(words.stream().map(Word::surface).collect(Collectors.joining()))
          .isEqualTo(text.toString().replace(" ", ""));
    }
  }
}
