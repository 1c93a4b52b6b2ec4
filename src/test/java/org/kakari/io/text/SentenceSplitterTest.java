package org.kakari.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceSplitterTest {
  private static List<String> split(String text) {
    return SentenceSplitter.split(text).stream().map(span -> span.of(text)).toList();
  }

  private static List<InputSentence> all(SentenceReader reader) {
    List<InputSentence> sentences = new ArrayList<>();
    for (InputSentence next = reader.read(); next != null; next = reader.read()) {
      sentences.add(next);
    }
    return sentences;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "雨だ。|傘がない。|困った",
        "本当！？|知らなかった。。。|まあいい｡|次",
        "父は「遅いぞ。早く来い」と呼んだ。|私は走った。",
        "彼は\"行く。待て\"と言った。|終わり。",
        "新型（4月発売。限定品)を買った。|高い。",
        "「開いたまま。|次の文。",
        "帰った。』|それから食べた。",
        "「おはよう。」|彼は笑った。",
        "「おはよう。」と彼は笑った。",
        "できた！👨‍👩‍👧|次へ進む。",
        "負けた。（笑）",
        "すごい！と思った。|何？って聞いた。",
        "円周率は3.14だ．|約３．１４である．",
        "Yahoo!ニュースとhttps://example.org/a.html?q=1を見た.|次だ",
        "うーん...そうかな。",
        "終わり。|★お知らせ",
        "「雨かな？」|「たぶんね。」|「傘を持とう」",
        "「赤」「青」「黄」から選ぶ。",
        "おいしかった😋|次は友達と来ます✨",
        "今日は🍣を食べた。",
        "やっと着いた(^o^)|これから寝ます",
        "寝坊したw|急いで出る",
        "変数wを使う。",
        "迷いますね…|やはり青にします。",
        "実は…財布をなくした。",
        "1. 湯を沸かす。|2. 麺を入れる。"
      })
  void splitsAtTheBars(String marked) {
    assertThat(split(marked.replace("|", ""))).containsExactly(marked.split("\\|", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "午後は図書\n館で過ごした。|夜は早く\n寝た。",
        "「もう遅い。\n帰ろう」と姉が言った。\n|外は暗い。",
        "題のない段落\n\n|次の段落",
        "前の段落の終わり\n　|字下げした段落",
        "持ち物\n|・水筒と\n  弁当\n|・帽子",
        "# 見出し\n|本文が続く。"
      })
  void joinsWrappedLinesAndKeepsParagraphs(String marked) {
    String text = marked.replace("|", "");
    List<String> expected = Arrays.stream(marked.split("\\|")).map(String::strip).toList();
    assertThat(SentenceSplitter.split(text, ProtectedWords.NONE, true))
        .extracting(span -> span.of(text))
        .isEqualTo(expected);
    assertThat(all(SentenceReader.ofText(TextInput.of(text, "in"), ProtectedWords.NONE, true)))
        .isEqualTo(expected.stream().map(s -> new InputSentence(s, text.indexOf(s))).toList());
  }

  @Test
  void joinedSentenceIsOnTheLineWhereItBegins() {
    TextInput input = TextInput.of("\r\n朝は\r\n雨だ。昼は\r\n晴れた。\r\n夜だ", "in");
    SentenceReader reader = SentenceReader.ofText(input, ProtectedWords.NONE, true);
    List<String> found = new ArrayList<>();
    for (InputSentence next = reader.read(); next != null; next = reader.read()) {
      found.add(reader.lineNumber() + "/" + input.lineNumber() + ":" + next.begin());
    }
    assertThat(found).containsExactly("2/4:1", "3/4:7", "5/5:15");
  }

  @Test
  void protectedWordsHoldTheirStopsInEitherWidth() {
    String text = "劇団ほし。が来た。ゴー!ゴー!便に乗る。";
    assertThat(SentenceSplitter.split(text, ProtectedWords.of(List.of("劇団ほし。", "ゴー！ゴー！便"))))
        .extracting(span -> span.of(text))
        .containsExactly("劇団ほし。が来た。", "ゴー!ゴー!便に乗る。");
  }

  @Test
  void lineEndsSplitAndWhiteSpaceStaysOutside() {
    assertThat(split("　見出し \r\n\n「本文。\n続き」 だ。　次。")).containsExactly("見出し", "「本文。", "続き」 だ。", "次。");
  }

  @Test
  void offsetsCountCodePointsAndOneForEachLineEnd() {
    assertThat(all(SentenceReader.ofText(TextInput.of("𠮷だ。 雨。\r\n\r\n晴れ", "in"))))
        .containsExactly(
            new InputSentence("𠮷だ。", 0), new InputSentence("雨。", 4), new InputSentence("晴れ", 8));
  }

  @Test
  void linesAreKeptWholeAndBlankOnesSkipped() {
    assertThat(all(SentenceReader.ofLines(TextInput.of(" 雨。晴れ。\n　\n雪", "in"))))
        .containsExactly(new InputSentence(" 雨。晴れ。", 0), new InputSentence("雪", 9));
  }

  @Test
  void streamingEndlessLineSplitsAsTheWholeWould() {
    String text = "彼は「寒い。帰る」と言った。𠮷田も帰った！".repeat(30_000);
    List<InputSentence> streamed = all(SentenceReader.ofText(TextInput.of(text, "in")));
    assertThat(streamed.stream().map(InputSentence::text).toList()).isEqualTo(split(text));
    assertThat(streamed.get(59_999).begin()).isEqualTo(text.codePoints().count() - 7);
  }

  @Test
  void overlongSentenceIsCutBetweenWholeCharacters() {
    String character = "𠮷" + Character.toString(0xe0100);
    String text = "あ" + character.repeat(SentenceReader.MAX_SENTENCE / 2);
    List<String> pieces =
        all(SentenceReader.ofLines(TextInput.of(text, "in"))).stream()
            .map(InputSentence::text)
            .toList();
    assertThat(pieces).hasSize(3).allMatch(piece -> piece.endsWith(character));
    assertThat(String.join("", pieces)).isEqualTo(text);
  }

  @Property(tries = 1000, seed = "1")
  void losesOnlyWhiteSpace(@ForAll("texts") String text, @ForAll boolean joinLines) {
    int at = 0;
    for (Span span : SentenceSplitter.split(text, ProtectedWords.NONE, joinLines)) {
      assertThat(Characters.isBlank(text.substring(at, span.begin()))).isTrue();
      assertThat(Characters.isBlank(span.of(text))).isFalse();
      if (span.begin() == at && at > 0) {
        assertThat(Characters.isBoundary(text, at)).isTrue();
      }
      at = span.end();
    }
    assertThat(Characters.isBlank(text.substring(at))).isTrue();
  }

  @Provide
  Arbitrary<String> texts() {
    return AwkwardText.random();
  }
}
