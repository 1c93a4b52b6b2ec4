package org.kakari.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class Utf8BufferTest {
  @Test
  void encodesEveryCharacterAsTheLibraryDoes() throws IOException {
    Utf8Buffer buffer = new Utf8Buffer(0);
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    for (int c = 0; c < 0x10100; c++) {
      String text = "猫" + Character.toString(c) + "a";
      buffer.append(text);
      expected.writeBytes(text.getBytes(UTF_8));
    }
    ByteArrayOutputStream found = new ByteArrayOutputStream();
    buffer.writeTo(found);
    assertThat(found.toByteArray()).isEqualTo(expected.toByteArray());
  }

  @Test
  void spellsNumbers() {
    Utf8Buffer buffer = new Utf8Buffer(1);
    for (int number : new int[] {-12, -1, 0, 9, 10, 305}) {
      buffer.appendNumber(number).appendAscii(' ');
    }
    assertThat(buffer).hasToString("-12 -1 0 9 10 305 ");
  }
}
