package org.kakari.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Predicate;

/** The words by which predicates and their arguments are called. */
class PredicateNamesTest {
  private static final Kakari KAKARI = Kakari.builder().build();

  private static String arguments(Analysis analysis) {
    return analysis.predicates().stream()
        .flatMap(predicate -> predicate.arguments().stream())
        .map(argument -> argument.surfaceCase() + ":" + argument.lemma())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "荷物をお持ちします。, 持つ",
    "先生がお帰りになった。, 帰る",
    "内容をご確認ください。, 確認する",
    "会員は無料で利用できます。, 利用する",
    "妹が水を飲みたがる。, 飲む",
    "彼は学生らしい。, 学生だ",
    "彼は子供っぽい。, 子供っぽい",
    "説明が具体的だ。, 具体的だ",
    "作業を自動化した。, 自動化する",
    "残りは3つです。, だ",
    "番号は03-1111-2222でした。, だ"
  })
  void callsPredicatesByRealWords(String text, String lemma) {
    assertThat(KAKARI.parseSentence(text).predicates())
        .extracting(Predicate::lemma)
        .startsWith(lemma);
  }

  @ParameterizedTest
  @CsvSource({
    "プランBを選ぶ。, ヲ:B",
    "△が多い。, ガ:△",
    "「→」を押す。, ヲ:→",
    "GPT-4が答えた。, ガ:GPT-4",
    "Visual Studio Codeを入れた。, ヲ:Visual Studio Code",
    "/usr/local/binに置く。, ニ:/usr/local/bin"
  })
  void callsArgumentsByTheirSymbolsAndWholeNames(String text, String expected) {
    assertThat(arguments(KAKARI.parseSentence(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "MacBook Air M2を使う。, MacBook Air M2を|使う。",
    "Ubuntu 22.04 LTSで動く。, Ubuntu 22.04 LTSで|動く。",
    "新しいiPad Proが届いた。, 新しい|iPad Proが|届いた。"
  })
  void keepsLatinNamesInOneBunsetsu(String text, String expected) {
    Analysis analysis = KAKARI.parseSentence(text);
    assertThat(analysis.bunsetsu()).map(analysis::textOf).containsExactly(expected.split("\\|"));
  }
}
