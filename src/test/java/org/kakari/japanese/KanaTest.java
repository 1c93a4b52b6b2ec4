package org.kakari.japanese;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KanaTest {
  @Test
  void findsTheVowelOfEachRow() {
    assertThat("かじゅめをぃ".chars().mapToObj(c -> Kana.vowel((char) c)))
        .containsExactly('あ', 'い', 'う', 'え', 'お', 'い');
    assertThat("んっ 猫ー".chars().map(c -> Kana.vowel((char) c))).containsOnly(0);
  }

  @Test
  void movesAlongRows() {
    assertThat(Kana.withVowel('め', 'あ')).isEqualTo('ま');
    assertThat(Kana.withVowel('や', 'い')).isEqualTo('\0');
  }

  @Test
  void voicesOnlyWhatHasVoicedForms() {
    assertThat(Kana.voiced('つ')).isEqualTo('づ');
    assertThat(Kana.unvoiced('バ')).isEqualTo('ハ');
    assertThat(Kana.voiced('な')).isEqualTo('な');
  }

  @Test
  void turnsKatakanaIntoHiragana() {
    assertThat(Kana.hiragana('ヴ')).isEqualTo('ゔ');
    assertThat(Kana.hiragana('ー')).isEqualTo('ー');
  }
}
