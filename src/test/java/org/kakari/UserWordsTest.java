package org.kakari;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Word;
import org.kakari.format.UserDictionary;
import org.kakari.io.text.TextInput;

class UserWordsTest {
  private static final String WORDS =
      """
      靴,くつ
      船,ふね
      原宿,はらじゅく,名詞,地名
      かに
      カカリ,,名詞,固有名詞
      AI,えーあい
      星見台,ほしみだい
      星見,ほしみ
      台,だい
      劇団ほし。,げきだんほし,名詞,組織名
      星見号(仮),ほしみごうかり
      Star View 2,すたーびゅーつー
      星野 灯,ほしのあかり,名詞,人名
      𠮷川,よしかわ,名詞,人名
      。
      バズれる,,動詞,,,母音動詞
      星見橋,星見 橋,ホシミ バシ,カスタム地名
      """;
  private static final Kakari KAKARI =
      Kakari.builder().userWords(UserDictionary.read(TextInput.of(WORDS, "words"))).build();

  private static List<Word> words(String text) {
    return KAKARI.parse(text).get(0).words();
  }

  @ParameterizedTest
  @CsvSource({
    "風船/と/船/を/見る",
    "長靴/を/履く",
    "高原/宿泊/の/旅",
    "誰/か/に/会う",
    "かに/を/送る",
    "カカリ/サーバー/と/カカリオン",
    "MAIL/と/AI",
    "星見台/所属/の/星見/さん",
    "劇団ほし。/が/来た/。|雨/だ/。",
    "星見号（仮）/が/走る",
    "Star View　2/を/ /買う",
    "星野 灯/と/星野灯",
    "バズれ/たい/が/バズれた"
  })
  void wordsEnterWhereTheyBelong(String marked) {
    List<Analysis> sentences = KAKARI.parse(marked.replaceAll("[/|]", ""));
    assertThat(sentences)
        .map(one -> one.words().stream().map(Word::surface).collect(Collectors.joining("/")))
        .containsExactly(marked.split("\\|"));
  }

  @Test
  void partsHaveTheirReadingsOnlyTogether() {
    assertThat(words("星見橋は橋だ"))
        .map(Word::reading)
        .startsWith("ほしみ", "ばし", "は")
        .containsOnlyOnce("ばし");
  }

  @Test
  void rareKanjiAreToldApart() {
    assertThat(words("𠮷川と𩸽川")).map(Word::reading).startsWith("よしかわ").containsOnlyOnce("よしかわ");
  }

  @Test
  void sentenceThatUsesNoWordIsUnchanged() {
    String text = "貨物船から風船を飛ばした";
    assertThat(words(text)).isEqualTo(Kakari.create().parse(text).get(0).words());
  }
}
