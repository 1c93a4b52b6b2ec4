package org.kakari.grammar.delphin.parse;

import com.atilika.kuromoji.ipadic.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;
import org.kakari.japanese.IpadicTokens;
import org.kakari.japanese.Juman;

/** Cuts Japanese as ChaSen does, which Jacy expects. */
final class Ipadic {
  /** JUMAN's part of speech for each prefix of an IPADIC tag; the longest prefix wins. */
  private static final Map<String, String> JUMAN =
      Stream.of(
              """
              名詞=名詞-普通名詞 名詞-サ変接続=名詞-サ変名詞 名詞-固有名詞=名詞-固有名詞 名詞-固有名詞-人名=名詞-人名
              名詞-固有名詞-地域=名詞-地名 名詞-固有名詞-組織=名詞-組織名 名詞-数=名詞-数詞 名詞-副詞可能=名詞-時相名詞
              名詞-非自立=名詞-形式名詞 名詞-非自立-副詞可能=名詞-副詞的名詞 名詞-形容動詞語幹=形容詞-*
              名詞-接尾=接尾辞-名詞性名詞接尾辞 名詞-接尾-助数詞=接尾辞-名詞性名詞助数辞 動詞=動詞-*
              動詞-接尾=接尾辞-動詞性接尾辞 動詞-非自立=接尾辞-動詞性接尾辞 形容詞=形容詞-*
              形容詞-接尾=接尾辞-形容詞性述語接尾辞 形容詞-非自立=接尾辞-形容詞性述語接尾辞 副詞=副詞-* 連体詞=連体詞-*
              接続詞=接続詞-* 感動詞=感動詞-* フィラー=感動詞-* 接頭詞=接頭辞-名詞接頭辞 助動詞=助動詞-*
              助詞=助詞-副助詞 助詞-格助詞=助詞-格助詞 助詞-接続助詞=助詞-接続助詞 助詞-連体化=助詞-接続助詞
              助詞-並立助詞=助詞-接続助詞 助詞-終助詞=助詞-終助詞 記号=特殊-記号 記号-句点=特殊-句点 記号-読点=特殊-読点
              記号-括弧開=特殊-括弧始 記号-括弧閉=特殊-括弧終 記号-空白=特殊-空白 記号-アルファベット=名詞-普通名詞
              """
                  .strip()
                  .split("\\s+"))
          .map(pair -> pair.split("=", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  private Ipadic() {}

  /** Returns words with JUMAN tags, whose notes are just their ChaSen tags. */
  static List<Word> words(String text, String widened) {
    List<Word> words = new ArrayList<>();
    for (Token token : IpadicTokens.of(widened)) {
      int begin = token.getPosition();
      int end = begin + token.getSurface().length();
      String surface = text.substring(begin, end);
      String pos = partOfSpeech(token);
      String inflection = token.getConjugationType() + "-" + token.getConjugationForm();
      words.add(
          new Word(
              begin,
              end,
              surface,
              token.isKnown() ? token.getBaseForm() : surface,
              token.isKnown() ? Characters.toHiragana(token.getReading()) : surface,
              jumanTag(pos),
              pos + ":" + inflection.replace('*', 'n')));
    }
    return words;
  }

  private static String partOfSpeech(Token token) {
    return Stream.of(
            token.getPartOfSpeechLevel1(),
            token.getPartOfSpeechLevel2(),
            token.getPartOfSpeechLevel3(),
            token.getPartOfSpeechLevel4())
        .filter(level -> !level.equals("*"))
        .collect(Collectors.joining("-"));
  }

  private static Tag jumanTag(String pos) {
    String juman = JUMAN.get(pos);
    if (juman != null) {
      String[] levels = juman.split("-", 2);
      return Tag.of(levels[0], levels[1]);
    }
    return pos.contains("-")
        ? jumanTag(pos.substring(0, pos.lastIndexOf('-')))
        : Tag.of(Juman.UNDEFINED, "その他");
  }
}
