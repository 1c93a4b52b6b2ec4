package org.kakari.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RawSampleTest {
  @Test
  void takesMiddlingSentencesOfEveryFile(@TempDir Path directory) throws IOException {
    String first = "祖母は毎朝六時に庭の花へ水をやる。";
    String second = "駅前の書店で地図と辞書を買った。";
    Files.writeString(directory.resolve("a.txt"), "はい。" + first + "\n" + "あ".repeat(300) + "。\n");
    Files.writeString(directory.resolve("b.txt"), second);
    assertThat(RawSample.of(List.of(directory))).containsExactlyInAnyOrder(first, second);
  }
}
