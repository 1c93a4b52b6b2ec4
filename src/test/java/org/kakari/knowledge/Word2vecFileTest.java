package org.kakari.knowledge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.TextOutput;

class Word2vecFileTest {
  private static final String ROWS = "猫 1.0 0.0 \n犬 0.8 6e-1 \nＰＣ -1 0 \n";

  @TempDir Path directory;

  private Vectors read(String name, byte[] content) {
    Path file = directory.resolve(name);
    TextOutput.writeBytes(file, out -> out.write(content));
    return Word2vecFile.read(file);
  }

  private static void check(Vectors vectors) {
    List<Vectors.Neighbour> nearest = vectors.neighbours(vectors.vocabulary().id("猫"), 5);
    assertThat(nearest).extracting(Vectors.Neighbour::word).containsExactly("犬", "PC");
    assertThat(nearest.get(0).cosine()).isCloseTo(0.8f, within(0.01f));
  }

  private static byte[] binary(float first, String afterVector) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write("3 2\n".getBytes(UTF_8));
    List<String> words = List.of("猫", "犬", "ＰＣ");
    float[][] vectors = {{first, 0}, {0.8f, 0.6f}, {-1, 0}};
    for (int i = 0; i < vectors.length; i++) {
      ByteBuffer floats = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
      out.write((words.get(i) + " ").getBytes(UTF_8));
      out.write(floats.putFloat(vectors[i][0]).putFloat(vectors[i][1]).array());
      out.write(afterVector.getBytes(UTF_8));
    }
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-31j", "EUC-JP"})
  void readsText(String encoding) {
    Charset charset = Charset.forName(encoding);
    check(read("a.vec", ("3 2\n" + ROWS).getBytes(charset)));
    check(read("a.vec.gz", ("3 2\n" + ROWS + "\n").replace("\n", "\r\n").getBytes(charset)));
    check(read("headless", ROWS.replace(' ', '\t').getBytes(charset)));
  }

  @Test
  void readsBinary() throws IOException {
    check(read("a.bin", binary(1, "\n")));
    check(read("a.bin.xz", binary(1, "")));
    // The first bytes of this float spell a digit and a line feed.
    check(read("a.bin.gz", binary(Float.intBitsToFloat(0x3f800a31), "\n")));
  }

  @Test
  void refusesDamagedBinary() throws IOException {
    byte[] whole = binary(1, "");
    assertThatThrownBy(() -> read("a.bin", Arrays.copyOf(whole, whole.length - 1)))
        .hasMessageEndingWith("a.bin: ends after 2 vectors");
    assertThatThrownBy(() -> read("a.bin", binary(Float.NaN, "")))
        .hasMessageEndingWith("a.bin: vector 1 is not finite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 2/猫 1 0/犬 1|a:3: expected a word and 2 numbers, found 1",
        "1 2/猫 1,5 0|a:2: field 2 is not a number",
        "1 2/猫 NaN 0|a:2: the vector is not finite",
        "3 2/猫 1 0|a:2: the header promises 3 vectors, but there are 1",
        "猫|a:1: expected a word and its numbers, with spaces between",
        "/|a: holds no vectors"
      })
  void refusesDamagedText(String content, String message) {
    assertThatThrownBy(() -> read("a", content.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(KakariException.class)
        .hasMessageEndingWith(message);
  }

  @Test
  void takesTheIdsOfAnotherVocabulary() {
    Vectors aligned =
        read("a", ROWS.getBytes(UTF_8)).alignedTo(new WordNumbers(List.of("鳥", "犬", "猫")));
    assertThat(aligned.cosine(1, 2)).isCloseTo(0.8f, within(0.01f));
    assertThat(aligned.cosine(0, 2)).isZero();
    assertThat(aligned.cosine(-1, 2)).isZero();
  }
}
