package org.kakari;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Keep;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.analysis.Word;
import org.kakari.format.JsonWriter;
import org.kakari.format.KnpWriter;
import org.kakari.format.Samples;
import org.kakari.format.ud.UdConverter;
import org.kakari.format.ud.UdWord;
import org.kakari.japanese.SetAside;

/** Asides, emoji, list markers, Markdown, ruby and line ends leave a sentence's syntax alone. */
class SetAsideTest {
  private static final Kakari KAKARI = Kakari.create();

  /** The word dependencies, each as dependent-relation-head. */
  private static List<String> arcs(Analysis analysis, boolean withSetAside) {
    List<Word> words = analysis.words();
    List<UdWord> tree = UdConverter.convert(analysis.best());
    return IntStream.range(0, words.size())
        .filter(i -> !words.get(i).surface().isBlank())
        .filter(i -> withSetAside || !SetAside.holds(words.get(i)))
        .mapToObj(
            i ->
                String.join(
                    "-",
                    words.get(i).lemma(),
                    tree.get(i).relation(),
                    tree.get(i).head() < 0 ? "" : words.get(tree.get(i).head()).lemma()))
        .toList();
  }

  private static String bunsetsu(Analysis analysis) {
    return analysis.bunsetsu().stream().map(analysis::textOf).collect(Collectors.joining("|"));
  }

  /** What stands between braces is added to a plain sentence. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "林さん{（35）}が|優勝した。",
        "料理は|おいしい{（値段は高いけど）}。",
        "{【速報】}台風が|上陸した。",
        "駅{[1]}から|歩いた。",
        "ケーキが|おいしかった{🍰✨}",
        "今日は{😊}|とても|楽しい",
        "財布を|忘れた{www}",
        "宿題が|終わらない{泣}",
        "鍵を|なくした{(^_^;)}",
        "気分が|上がった{↑↑}",
        "京都に|行った{ #旅行 #紅葉}",
        "{・}野菜を|切る。",
        "{> 1. }扉を|開く。",
        "{## }設定を|変更する",
        "{**}静か{**}な|部屋を|選ぶ。",
        "まず|{[}説明{](https://example.org/a)}を|読む。",
        "彼女は|頷{《うなず》}いた。",
        "大きな|{｜}停車場{《ていしゃば》}に|着いた。",
        "道が|曲{（ま）}がっている。",
        "{［＃２字下げ］}男は|歩いた。",
        "制度が|来月から|始ま{\n　}る。"
      })
  void additionsChangeNothingElse(String marked) {
    Analysis plain = KAKARI.parseSentence(marked.replaceAll("\\{[^}]*}|\\|", ""));
    Analysis full = KAKARI.parseSentence(marked.replaceAll("[{}|]", ""));
    assertThat(bunsetsu(full)).isEqualTo(marked.replaceAll("[{}]", ""));
    assertThat(full.predicates()).isEqualTo(plain.predicates());
    assertThat(arcs(full, false)).isEqualTo(arcs(plain, false));
    Analysis written = Samples.knp(new KnpWriter().format(List.of(full))).get(0);
    assertThat(arcs(KAKARI.parse(written, Keep.CHUNKS), false)).isEqualTo(arcs(plain, false));
  }

  @ParameterizedTest
  @CsvSource({
    "林さん（35）が来た。, 35-appos-さん",
    "妹（高校に入った）と話す。, 入る-parataxis-妹",
    "妹（高校に入った）と話す。, 高校-obl-入る",
    "妹（高校に入った）と話す。, ）-punct-入る",
    "（注）税を含む。, 注-parataxis-含む",
    "よく寝ました😊, 😊-discourse-寝る",
    "早く帰りたいなあ〜, 帰る-root-",
    "今日は🍣を食べた。, 🍣-obj-食べる",
    "彼の顔に微笑, 微笑-root-"
  })
  void attachesInUniversalDependencies(String text, String arc) {
    assertThat(arcs(KAKARI.parseSentence(text), true)).contains(arc);
  }

  @Test
  void asidesAreSentencesOfTheirOwn() {
    Analysis analysis = KAKARI.parseSentence("𠮷田は書類（本人が書\nいたもの（写しを除く）に限る）を出す。");
    Analysis aside = analysis.asides().get(0);
    assertThat(bunsetsu(aside)).isEqualTo("本人が|書\nいた|もの（写しを除く）に|限る");
    assertThat(aside.predicates()).map(Predicate::lemma).containsExactly("書く", "限る");
    assertThat(aside.asides()).map(Analysis::text).containsExactly("写しを除く");
    assertThat(new JsonWriter().format(List.of(analysis)))
        .contains("\"asides\":[{\"id\":\"1.1.1\",\"text\":\"写しを除く\",\"begin\":16,\"end\":21,");
    assertThat(new KnpWriter().format(List.of(analysis))).contains("type=\"ヲ\" target=\"書類\"");
  }

  @Test
  void asidesKnowTheUsersWordsAndSpareThem() {
    Tag name = Tag.of("名詞", "固有名詞");
    List<UserWord> words =
        List.of(
            new UserWord("猫の手", "猫の手", "ねこのて", name), new UserWord("夢《ゆめ》", "夢《ゆめ》", "ゆめ", name));
    Analysis analysis =
        Kakari.builder().userWords(words).build().parseSentence("夢《ゆめ》（猫の手が作った）を見る。");
    assertThat(analysis.words().get(0).surface()).isEqualTo("夢《ゆめ》");
    assertThat(analysis.asides().get(0).words().get(0).surface()).isEqualTo("猫の手");
  }

  @Test
  void rubyGivesTheReadingButParenthesesAfterNounsAreAsides() {
    assertThat(KAKARI.parseSentence("今日《こんにち》も開《あ》いた。").words())
        .map(Word::surface, Word::reading)
        .contains(tuple("今日", "こんにち"), tuple("開《あ》いた", "あいた"));
    assertThat(KAKARI.parseSentence("猫（しろ）が鳴く。").asides())
        .map(Analysis::text)
        .containsExactly("しろ");
  }

  @Test
  void survivesBracketsNestedWithoutEnd() {
    String text = "本" + "（紙".repeat(3000) + "）".repeat(3000) + "だ。";
    assertThat(arcs(KAKARI.parseSentence(text), false)).contains("本-root-");
  }

  @Property(tries = 400, seed = "1")
  void anyMixtureIsSound(@ForAll("mixtures") String text) {
    assertSound(KAKARI.parseSentence(text));
  }

  private static void assertSound(Analysis analysis) {
    assertThat(analysis.words().stream().map(Word::surface).collect(Collectors.joining()))
        .isEqualTo(analysis.text());
    assertThat(analysis.words())
        .allMatch(word -> analysis.text().startsWith(word.surface(), word.begin()));
    List<UdWord> tree = UdConverter.convert(analysis.best());
    assertThat(tree).filteredOn(node -> node.head() < 0).hasSize(1);
    for (UdWord node : tree) {
      for (int steps = 0; node.head() >= 0; node = tree.get(node.head())) {
        assertThat(steps++).isLessThan(tree.size());
        assertThat(analysis.words().get(node.head()).surface()).isNotBlank();
      }
    }
    for (Analysis aside : analysis.asides()) {
      assertThat(analysis.text().startsWith(aside.text(), aside.begin())).isTrue();
      assertSound(aside);
    }
  }

  @Provide
  Arbitrary<String> mixtures() {
    String pieces =
        "走,る,が,本を,（,）,(,),（はし）,《はし》,｜,**,*,`,[,],](a),［＃注］,【,】,\n, ,😊,w,笑,…,・,1.,。,(^^),#旅,𠮷";
    return Arbitraries.of(pieces.split(","))
        .list()
        .ofMaxSize(14)
        .map(list -> String.join("", list))
        .filter(text -> !text.isBlank());
  }
}
