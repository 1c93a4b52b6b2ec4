package org.kakari.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kakari.Kakari;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Mark;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.format.Gaps;
import org.kakari.format.ud.Retokenizer;
import org.kakari.format.ud.Unspaced;

/** A layer that no other code knows must survive all that moves, joins or retokenises a parse. */
class AnchorsTest {
  private static final String TEXT = "猫が魚を食べた";
  private static final Parse PARSE =
      Kakari.create().parseSentence(TEXT).best().withMoreMarks(List.of(new Food(2, 3)));

  private record Food(int begin, int end) implements Mark {
    @Override
    public Food at(int newBegin, int newEnd) {
      return new Food(newBegin, newEnd);
    }
  }

  @Test
  void otherTokensKeepMarksAndRenumberArguments() {
    Parse moved =
        Retokenizer.onto(PARSE, List.of(Word.untagged(TEXT, 0, 4), Word.untagged(TEXT, 4, 7)));
    assertThat(moved.marks()).containsExactly(new Food(2, 3));
    assertThat(moved.phrases()).extracting("head").containsExactly(1, -1);
    assertThat(moved.predicates().get(0).phrase()).isEqualTo(1);
    assertThat(moved.predicates().get(0).arguments()).extracting("phrase").containsExactly(0, 0);
  }

  @Test
  void spacesMoveMarksAndJoinTheChunkBefore() {
    String spaced = "猫が 魚を 食べた";
    List<Word> tokens =
        List.of(
            Word.untagged(spaced, 0, 2), Word.untagged(spaced, 3, 5), Word.untagged(spaced, 6, 9));
    Parse filled = Gaps.fill(spaced, new Unspaced(spaced, tokens).restore(PARSE));
    assertThat(filled.marks(Food.class)).containsExactly(new Food(3, 4));
    assertThat(filled.bunsetsu()).extracting("to").containsExactly(3, 6, 7);
  }

  @Test
  void aVeryDeepTreeMoves() {
    Constituent tree = new Constituent("word", 0, 2, List.of());
    for (int depth = 0; depth < 50_000; depth++) {
      tree = new Constituent("rule", 0, 7, List.of(tree, new Constituent("end", 6, 7, List.of())));
    }
    DeepStructure deep = new DeepStructure(tree, Map.of(), Map.of());
    Parse parse = new Parse(1, PARSE.words(), PARSE.bunsetsu(), PARSE.phrases(), List.of(), deep);
    Constituent node = Anchors.move(parse, offset -> offset + 10).deep().tree();
    for (int depth = 0; depth < 50_000; depth++) {
      assertThat(node.children().get(1)).isEqualTo(new Constituent("end", 16, 17, List.of()));
      node = node.children().get(0);
    }
    assertThat(node).isEqualTo(new Constituent("word", 10, 12, List.of()));
  }

  @Test
  void piecesKeepTheirMarks() {
    Parse joined = Assembly.join(List.of(PARSE, Anchors.move(PARSE, offset -> offset + 7)));
    assertThat(joined.marks()).containsExactly(new Food(2, 3), new Food(9, 10));
    assertThat(joined.predicates().get(1).arguments()).extracting("phrase").containsExactly(3, 4);
  }
}
