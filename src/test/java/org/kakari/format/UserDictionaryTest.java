package org.kakari.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.io.text.TextInput;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.JumanTags;

class UserDictionaryTest {
  private static List<UserWord> read(String text) {
    return UserDictionary.read(TextInput.of(text, "in"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "星見台,ほしみだい,名詞,地名",
        "# places\r\n\r\n\"星見台\", ホシミダイ ,名詞,地名,,,\r\n,,,\r\n",
        "星見台;ほしみだい;名詞;地名",
        "星見台\tほしみだい\t名詞\t地名",
        "sep=;\nSubpos;note;Surface;reading\n地名;a,b;星見台;ほしみだい",
        "表記,読み,品詞,品詞細分類\n星見台,ほしみだい,名詞,地名",
        "星見台,1,1,500,名詞,地名,*,*,星見台,ほしみだい,*",
        "地名の一覧, 第2版\n作成日;2031/04/01\n\n番号;単語;フリガナ;品詞;備考\n1;星見台;ﾎｼﾐﾀﾞｲ;地名;\"駅の\n北\"",
        "用語\n施設,読み,品詞\n星見台,ほしみだい,名詞-固有名詞-地域",
        "単語\n星見台,ほしみだい,名詞,地名",
        "地名 まとめ\n作成日,2031/04/01\n\n星見台,ほしみだい,名詞,地名",
        "```csv\n星見台,\"1,288\",１２８８,N/A,名詞,固有名詞,地域,一般,*,*,星見台,ホシミダイ,ホシミダイ\n```",
        "星見台,星見台,ホシミダイ,地名,確認済み",
        ",星見台,ほしみだい,名詞,地名",
        "星見台,,ほしみだい,名詞,地名",
        "星見台,ほしみだい,名詞,,地名",
        "星見台,ほしみだい,名詞,固有名詞,地域",
        "地名の一覧\n星見台,,,10,名詞,固有名詞,地域,一般,*,*,星見台,ホシミダイ,ホシミダイ,追加",
        "表層形,左文脈ID,右文脈ID,コスト,品詞,品詞細分類1\n星見台,9,9,1,名詞,固有名詞,地域,一般,*,*,*,ホシミダイ,*",
        "星見台,7,7,900,名詞,固有名詞,地名,一般,*,*,ホシミダイ,ホシミダイ,星見台,ホシミダイ,星見台,ホシミダイ,固,*,*,*,*",
        "星見台,7,7,900,星見台,名詞,固有名詞,地名,一般,*,*,ホシミダイ,星見台,*,B,U1/5,*,*\n"
            + "星見,-1,-1,0,星見,名詞,普通名詞,一般,*,*,*,ホシミ,星見,*,A,*,*,*",
        "##\n#places\n星見台,星見台,ホシミダイ,カスタム地名\n#月見台,月見台,ツキミダイ,カスタム地名",
        "星見台,カスタム地名,ホシミダイ",
        "; places\n(名詞 ; nouns\n (地名\n  ((見出し語 (星見台 0.5)) (読み ほしみだい) (意味情報 \"a (b); c\"))))",
        "!Microsoft IME Dictionary Tool\n!Format:WORDLIST\n\nほしみだい\t星見台\t地名その他",
        "!!ATOK_TANGO_TEXT_HEADER_1\nほしみだい\t星見台\t固有地名*",
        "ほしみだい\t星見台\t地名\t\"北\"の丘, 公園\nほしみだい\t干し見台\t抑制単語\nよろ\tよろしくね\t短縮よみ",
        "\"ほしみだい\",\"星見台\",\"地名\""
      })
  void readsTheSameWordHoweverItWasSaved(String text) {
    assertThat(read(text)).containsExactly(new UserWord("星見台", "星見台", "ほしみだい", Tag.of("名詞", "地名")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "沼る,ぬまる,動詞",
        "沼る,1,1,9,動詞,自立,*,*,五段・ラ行,基本形,沼る,ヌマル,ヌマル\n沼ら,1,1,9,動詞,自立,*,*,五段・ラ行,未然形,沼る,ヌマラ,ヌマラ",
        "沼っ,1,1,9,動詞,自立,*,*,五段・ラ行,連用タ接続,沼る,ヌマッ,ヌマッ",
        "沼っ,1,1,9,動詞,一般,*,*,五段-ラ行,連用形-促音便,ヌマル,沼る,沼っ,ヌマッ,沼る,ヌマル,和,*,*,*,*",
        "沼っ,1,1,9,沼っ,動詞,一般,*,*,五段-ラ行,連用形-促音便,ヌマッ,沼っ,1,*,*,*,*\n"
            + "沼る,1,1,9,沼る,動詞,一般,*,*,五段-ラ行,終止形-一般,ヌマル,沼る,1,*,*,*,*",
        "(動詞 ((読み ぬまる)(見出し語 沼る)(活用型 子音動詞ラ行)))",
        "ぬまる\t沼る\t動詞ラ行五段",
        "ぬま\t沼\tラ行五段$"
      })
  void conjugatesVerbsOfEveryLayoutAsJumanDoes(String text) {
    assertThat(read(text)).isEqualTo(read("沼る,ぬまる,動詞,,,子音動詞ラ行")).hasSize(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "名詞,一般,*,*,*,*|名詞 普通名詞 *",
        "名詞,サ変接続,*,*,*,*|名詞 サ変名詞 *",
        "名詞,普通名詞,サ変可能,*,*,*|名詞 サ変名詞 *",
        "名詞,固有名詞,*,*,*,*|名詞 固有名詞 *",
        "名詞,固有名詞,人名,姓,*,*|名詞 人名 *",
        "名詞,固有名詞,組織,取引先,*,*|名詞 組織名 *",
        "名詞,接尾,助数詞,*,*,*|接尾辞 名詞性名詞助数辞 *",
        "名詞,形容動詞語幹,*,*,*,*|形容詞 * ナ形容詞",
        "副詞,助詞類接続,*,*,*,*|副詞 * *",
        "記号,一般,*,*,*,*|特殊 記号 *"
      })
  void mapsTags(String foreign, String juman) {
    Tag tag = read("ぽわ,1,1,9," + foreign + ",ぽわ,ポワ,ポワ").get(0).tag();
    assertThat(tag.pos() + " " + tag.subpos() + " " + tag.conjugationType()).isEqualTo(juman);
  }

  @Test
  void everyForeignTagIsMappedToOneOfJumans() {
    for (List<String> row : DataFile.rows(UserDictionary.class, "foreign-tags.txt")) {
      for (String name : row.subList(1, row.size())) {
        Tag tag = ForeignTags.exactly(List.of(name));
        assertThat(tag).as(name).isNotNull().matches(JumanTags::hasKnownPos);
        assertThat(tag.pos() + ":" + tag.subpos() + ":" + tag.conjugationType())
            .isEqualTo(row.get(0));
      }
    }
  }

  @Test
  void keepsKuromojisDivision() {
    assertThat(read("星見橋,星見 橋,ホシミ バシ,カスタム名詞").get(0).parts())
        .map(part -> part.surface() + part.reading())
        .containsExactly("星見ほしみ", "橋ばし");
  }

  @Test
  void takesUnidicsSpellingOfTheReadingAndSudachisOfTheWord() {
    String unidic = "東星,1,1,9,名詞,固有名詞,一般,*,*,*,トウセイ,東星,東星,トーセー,東星,トーセー,固,*,*,*,*";
    assertThat(read(unidic)).map(UserWord::reading).containsExactly("とうせい");
    assertThat(read("a\\u002cb,1,1,9,A\\u002cB,名詞,固有名詞,一般,*,*,*,エービー,AB,*,A,*,*,*"))
        .map(word -> word.surface() + " " + word.lemma())
        .containsExactly("A,B AB", "a,b AB");
  }

  @Test
  void entersBothCellsWhereEitherMayBeTheReading() {
    assertThat(read("ぽわりん\tポワリン\t名詞")).map(UserWord::surface).containsExactly("ぽわりん", "ポワリン");
    assertThat(read("ぽわりん,ポワリン\n雨,アメ")).map(UserWord::surface).containsExactly("ぽわりん", "雨");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Star View 2", "山田 太郎", "(株)星見", "(笑)", "#星見", "!!ほし", "ほし。"})
  void oddWordsAreWords(String word) {
    assertThat(read(word + "\n雨,あめ")).map(UserWord::surface).containsExactly(word, "雨");
  }

  @ParameterizedTest
  @ValueSource(strings = {"単語,たんご", "黄泉,よみ", "名前,名前,ナマエ,名詞", "桜,sakura", "さくら,sakura\n雨,ame"})
  void entriesThatLookLikeSomethingElseAreKept(String text) {
    assertThat(read(text).get(0).surface()).isEqualTo(text.substring(0, text.indexOf(',')));
  }

  @Test
  void dictionaryThatLacksItsSurfacesIsRefused() {
    assertThatThrownBy(() -> read("ほしみだい,名詞,地名"))
        .hasMessageContaining("in:1: found a part of speech as the reading");
  }

  @Test
  void jumanSourceNamesTheLineOfItsFault() {
    String first = "(副詞 ((読み ぽわ)(見出し語 ぽわ)))\n";
    assertThatThrownBy(() -> read(first + "(名詞 (地名 ((見出し語 丘)\n"))
        .hasMessageContaining("in:2: a par");
    assertThatThrownBy(() -> read(first + "(名詞 (地名 ((読み おか))))"))
        .hasMessageContaining("in:2: expected an entry");
    assertThatThrownBy(() -> read("(品詞 (名詞 一般)) ((見出し語 丘))"))
        .hasMessageContaining("in:1: expected a JUMAN");
  }

  @Test
  void fillsInWhatIsLeftOut() {
    assertThat(read("\"a,b\"\nぽちる,,動詞,,,子音動詞ラ行"))
        .startsWith(
            new UserWord("a,b", "a,b", "a,b", Tag.of("名詞", "普通名詞")),
            new UserWord("ぽちる", "ぽちる", "ぽちる", new Tag("動詞", "*", "子音動詞ラ行", "基本形")));
  }

  @Test
  void conjugatesWordThatIsGivenNoForm() {
    assertThat(read("沼む,ぬまむ,動詞,,,子音動詞マ行\nエモい,,形容詞,,,イ形容詞アウオ段"))
        .contains(
            new UserWord("沼んで", "沼む", "ぬまんで", new Tag("動詞", "*", "子音動詞マ行", "タ系連用テ形")),
            new UserWord("エモかった", "エモい", "エモかった", new Tag("形容詞", "*", "イ形容詞アウオ段", "タ形")));
    assertThat(read("沼んだ,,動詞,,沼む,子音動詞マ行,タ形")).hasSize(1);
  }

  @Test
  void everyEndingBelongsToJumanForm() {
    for (List<String> row : DataFile.rows(JumanTags.class, "endings.txt")) {
      String word = "語" + row.get(1).substring("基本形=".length());
      assertThat(read(word + ",,動詞,,," + row.get(0)))
          .hasSize(row.size() - 1)
          .allMatch(w -> JumanTags.isKnown(w.tag()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "語,ご,名詞,地明|名詞 takes one of",
        "語,名詞,人名|a part of speech as the reading",
        "ぽちる,ぽちる,動詞|expected a JUMAN conjugation",
        ",ご|the surface is empty",
        "ほし,ほし,名刺,地名|is not a known part of speech",
        "語,500|found '500' as the reading",
        "ご,語,名詞|found '語' as the reading",
        "3,語,ご|found '語' as the reading",
        "語,1,1,9,ゴ,名詞|found 'ゴ' as the part of speech",
        "語,1,1,9,名詞,一般,*,*,*,*,*,言語,ゴ|as IPADIC's reading",
        "来る,1,1,9,動詞,自立,*,*,カ変・来ル,基本形,来る,クル,クル|a regular conjugation",
        "星見橋,星 見 橋,ホシミ バシ,名詞|3 words but 2 readings",
        "ご /語/碁/|several columns",
        "語，ご，名詞|several columns",
        "<?xml version='1.0'?>|is not a word",
        "ぽちる,,動詞,,,子音動詞マ行|ends in む",
        "語 ご 名詞|several columns",
        "\"語,ご|quotation mark"
      })
  void namesTheLineAndTheFault(String row, String message) {
    assertThatThrownBy(() -> read("雨,あめ\n" + row))
        .hasMessageStartingWith("in:2: ")
        .hasMessageContaining(message);
  }
}
