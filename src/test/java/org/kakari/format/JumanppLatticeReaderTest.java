package org.kakari.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.kakari.analysis.Word;
import org.kakari.format.JumanppLatticeReader.Candidates;
import org.kakari.io.text.TextInput;

/** Tests the reader on a lattice of two paths, which other tests borrow. */
public class JumanppLatticeReaderTest {
  /** 𠮷田で待つ, and 𠮷 and 田 apart. */
  public static final String LATTICE =
      "# MA-SCORE\trank1:-1.0 rank2:-2.0 \n"
          + """
          - 1 0 0 0 𠮷 𠮷/よし よし 𠮷 名詞 6 普通名詞 1 * 0 * 0 形態素解析スコア:-1|ランク:2
          - 2 0 0 1 𠮷田 𠮷田/よしだ よしだ 𠮷田 名詞 6 地名 4 * 0 * 0 地名:日本|特徴量スコア:-1|ランク:1
          - 3 1 1 1 田 田/た た 田 名詞 6 普通名詞 1 * 0 * 0 ランク:2
          - 4 2;3 2 2 で で/で で で 助詞 9 格助詞 1 * 0 * 0 ランク:1;2
          - 5 4 3 4 待つ 待つ/まつ まつ 待つ 動詞 2 * 0 子音動詞タ行 6 基本形 2 ランク:1;2
          EOS
          """
              .replace(' ', '\t');

  private static Candidates read(String text) {
    return new JumanppLatticeReader(TextInput.of(text, "in")).read();
  }

  @Test
  void weighsWordsByThePathsThroughThem() {
    Candidates read = read(LATTICE);
    assertThat(read.lattice().text()).isEqualTo("𠮷田で待つ");
    assertThat(read.lattice().marginal(1))
        .isCloseTo((float) (1 / (1 + Math.exp(-1))), within(1e-5f));
    assertThat(read.lattice().word(1).semantics()).isEqualTo("代表表記:𠮷田/よしだ 地名:日本");
    assertThat(read.best().words()).map(Word::end).containsExactly(3, 4, 6);
  }

  @Test
  void refusesNodesThatDoNotFit() {
    assertThatThrownBy(() -> read(LATTICE.replace("\t3\t4\t待", "\t4\t5\t待")))
        .hasMessage("in:6: no word ends where this one starts");
    assertThatThrownBy(() -> read(LATTICE.replace("\t1\t田", "\t1\t畑")))
        .hasMessage("in:4: another word has other text at these positions");
  }
}
