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
        "星見台,1,1,500,名詞,地名,*,*,星見台,ほしみだい,*"
      })
  void readsTheSameWordHoweverItWasSaved(String text) {
    assertThat(read(text)).containsExactly(new UserWord("星見台", "星見台", "ほしみだい", Tag.of("名詞", "地名")));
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
        "語,ご,名詞,一般|名詞 takes one of",
        "語,名詞,人名|a part of speech as the reading",
        "ぽちる,ぽちる,動詞|expected a JUMAN conjugation",
        ",ご|the surface is empty",
        "surface,pos|the header must come first",
        "ぽちる,,動詞,,,子音動詞マ行|ends in む",
        "a b,ご|holds white space",
        "\"語,ご|quotation mark"
      })
  void namesTheLineAndTheFault(String row, String message) {
    assertThatThrownBy(() -> read("雨,あめ\n" + row))
        .hasMessageStartingWith("in:2: ")
        .hasMessageContaining(message);
  }
}
