package org.kakari.io.text;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Inputs of the kinds that break Japanese analysers and their formats. */
public final class AwkwardText {
  /** One line of each kind. */
  public static final List<String> LINES =
      List.of(
          "店で   傘を借りた。",
          "遅れた(^ ^;)ごめん",
          "映画 THE LAST TRAIN を見た。",
          "  姉は\"いや\"と断った。 ",
          "# 買う物を並べる。",
          "@taro に伝えた。",
          "* 1D",
          "+ -1D <rel type=\"ガ\"/>",
          "値はx*y+z<w>#3@4になる。",
          "入/出を分ける;結果:未定|保留=_,",
          "EOS",
          ";; <u>と&amp;を\"斜体\"にする</script><!--。",
          "鳥と魚と".repeat(60) + "虫がいる。",
          "ん".repeat(300),
          "つかれたよお〜〜〜ーー",
          "先生は「始めます。座って」と告げた。",
          "閉めた。）それから（出た。",
          "２　粉を振る。",
          "受かった。🌸👩‍🎓🇯🇵👍🏽",
          "長さは…㌢で㈱に届く。",
          "𩸽をnaïveな客が頼んだ。",
          "ﾋﾟｻﾞとﾄﾞﾘｱを頼む｡",
          "葛" + Character.toString(0xe0100) + "城に住む。",
          "ムニョリカが跳ねる。",
          "姉の先生の".repeat(15) + "家を訪ねた。",
          "試験(再)は明日（4月1日）に行う。",
          "（全部が括弧）",
          "前" + (char) 0x0b + "後" + (char) 1 + "を" + (char) 0x2028 + "見る" + (char) 0 + "。",
          "名前\t住所を書く\\t\\。",
          "ハ" + Character.toString(0x309a) + "ンか" + Character.toString(0x3099) + "ある。",
          "詳細はhttps://example.org/a?b=1&c=2にある。",
          "。");

  private static final List<String> PIECES =
      List.of(
          "猫", "が", "を", "食べ", "た", "の", "、", "。", "！", "?", ".", "「", "」", "（", "）", "(", ")",
          "\"", " ", "　", "\t", "\n", "ｶ", "ﾞ", "ー", "a", "1", "𠮷", "😀", "#", "*", "<", "\\",
          "EOS");
  private static final List<Integer> MARKS =
      List.of(0x3099, 0x301, 0xfe0f, 0xe0100, 0x200d, 0x1f3fd);

  private AwkwardText() {}

  /** Japanese fragments mixed with combining marks and any other Unicode characters. */
  public static Arbitrary<String> random() {
    Arbitrary<String> any =
        Arbitraries.oneOf(
                Arbitraries.integers().between(0, 0xd7ff),
                Arbitraries.integers().between(0xe000, 0x10ffff))
            .map(Character::toString);
    Arbitrary<String> pieces = Arbitraries.of(PIECES);
    return Arbitraries.oneOf(
            pieces, pieces, pieces, pieces, any, Arbitraries.of(MARKS).map(Character::toString))
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }
}
