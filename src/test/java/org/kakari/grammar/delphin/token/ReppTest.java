package org.kakari.grammar.delphin.token;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReppTest {
  @TempDir private Path folder;

  private List<String> tokens(String rules, String text, Path... modules) throws IOException {
    Repp repp = Repp.read(Files.writeString(folder.resolve("top.rpp"), rules), List.of(modules));
    return repp.tokenise(text).stream().map(t -> t.form() + t.begin() + "-" + t.end()).toList();
  }

  @Test
  void keepsOriginalOffsetsThroughRewrites() throws IOException {
    assertThat(tokens(":[ ]+\n!^(.+)$\t \\1 \n!wo(n't)\twill \\1\n!&amp;\t&", "I won't &amp;c"))
        .containsExactly("I0-1", "will2-4", "n't4-7", "&c8-14");
  }

  @Test
  void repeatsAGroupUntilNothingChanges() throws IOException {
    assertThat(tokens(">1\n#1\n!([^ ])([][%,)])( |$)\t\\1 \\2\\3\n#", "4%],"))
        .containsExactly("40-1", "%1-2", "]2-3", ",3-4");
  }

  @Test
  void leavesMaskedTextAlone() throws IOException {
    assertThat(tokens("=\\S+@\\S+\n!-\t ", "a-b c-d@e"))
        .containsExactly("a0-1", "b2-3", "c-d@e4-9");
  }

  @Test
  void callsOnlyActiveModules() throws IOException {
    Path module = Files.writeString(folder.resolve("on.rpp"), "<more.rpp");
    Files.writeString(folder.resolve("more.rpp"), "!a\tx");
    Files.writeString(folder.resolve("off.rpp"), "!b\ty");
    assertThat(tokens(">on\n>off", "ab", module)).containsExactly("xb0-2");
  }

  @Test
  void refusesSpacingThatAnEditorChanged() throws IOException {
    assertThatThrownBy(() -> tokens(":[ ]+ ", ""))
        .hasMessageContaining("top.rpp:1: the separator ends in a space");
    assertThatThrownBy(() -> tokens("!a    b", "")).hasMessageContaining("top.rpp:1: put a tab");
    assertThat(tokens(":,| \n!x y", "a,b x yc")).containsExactly("a0-1", "b2-3", "c7-8");
  }

  @Test
  void reportsFaultsByLine() {
    assertThatThrownBy(() -> tokens("#1\n>2\n#\n#2\n>1\n#\n>1", ""))
        .hasMessageContaining("top.rpp:5: the group 1 calls itself");
    assertThatThrownBy(() -> tokens(";\n<gone.rpp", ""))
        .hasMessageContaining("top.rpp:2: cannot include");
    assertThatThrownBy(() -> tokens(";\n>2", "")).hasMessageContaining("top.rpp:2: the group 2");
    assertThatThrownBy(() -> tokens("!a\t\\1", "")).hasMessageContaining("has no group 1");
    assertThatThrownBy(() -> tokens("<top.rpp", ""))
        .hasMessageContaining("includes or calls itself");
  }
}
