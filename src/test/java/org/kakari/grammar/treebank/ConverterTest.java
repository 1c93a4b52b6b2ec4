package org.kakari.grammar.treebank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.io.ModelBundle;

class ConverterTest {
  private final Converter converter = new Converter(ModelBundle.shipped());

  private Conversion convert(String notation) {
    return converter.convert(
        TinyTreebank.sentence(notation), List.of(TinyTreebank.lattice(notation)));
  }

  @ParameterizedTest
  @CsvSource({
    "僕+が>2ガ 本+を>2ヲ 読んだ, AGENT OBJECT",
    "本+を>3ヲ 彼+に>3ニ 僕+は>3ガ 送った+。, OBJECT GOAL AGENT",
    "本+は>2ヲ ゆっくり>2 読んだ, OBJECT MODIFIER",
    "本+が>2ガ 僕+に>2ニ 読ま+れた, OBJECT AGENT",
    "本+が>2ガ 東京+に>2ニ 送ら+れた, OBJECT GOAL",
    "彼+が>2ガ 本+を>2ヲ 送ら+れた, GOAL OBJECT",
    "母+が>3ガ 子+に>3ニ 本+を>3ヲ 読ま+せた, MODIFIER AGENT OBJECT",
    "子+が>3ガ 母+に>3ニ 本+を>3ヲ 読ま+せ+られた, AGENT MODIFIER OBJECT"
  })
  void undoesTheVoiceToFindRoles(String notation, String roles) {
    assertThat(((Conversion.Converted) convert(notation)).attachments())
        .extracting(attachment -> attachment.schema().role())
        .containsExactly(roles.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "僕+の>2 本+を>3 弟+が>3 読んだ, CROSSING",
    "僕+が>2 本+を>0 読んだ, NOT_HEAD_FINAL",
    "僕+が>2ガ 彼+が>2ガ 読んだ, ROLE_TWICE",
    "会社+で>1ガ 読んだ, CASE_CLASH",
    "会社+で+は>1ガ 読んだ, CASE_CLASH",
    "読ま+れ+られた, VOICE_CLASH"
  })
  void namesTheCauseOfFailure(String notation, Failure cause) {
    assertThat(convert(notation)).isEqualTo(new Conversion.Failed(cause));
  }

  @Test
  void inverseApplicationGivesEachWordItsTemplate() {
    Conversion.Converted sentence = (Conversion.Converted) convert("本+は>3ガ 兄+の>2 友+に>3ニ 読ま+れた+。");
    assertThat(sentence.terminals())
        .extracting(
            leaf ->
                String.join(
                    " ",
                    leaf.word().surface(),
                    leaf.template().name(Set.copyOf(Template.HOSTS)),
                    String.valueOf(leaf.modifiee())))
        .contains(
            "読ま predicate_passive_ni-agent_ga-object_le null",
            "れた passive-auxiliary_after-verb_le null",
            "は focus-particle_after-noun_le null",
            "の postposition_no-case_after-noun_le nominal",
            "。 punctuation_le null");
  }
}
