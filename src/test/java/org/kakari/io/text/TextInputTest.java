package org.kakari.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final String BOM = Character.toString(0xfeff);

  private static List<String> lines(InputStream bytes) {
    try (TextInput input = TextInput.open(bytes, "in")) {
      return input.remainingLines();
    }
  }

  private static List<String> lines(byte[] bytes) {
    return lines(new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-31j", "EUC-JP", "ISO-2022-JP"})
  void recognisesEvenOneShortLine(String encoding) {
    for (String line : List.of("雨だ。", "東京", "はい", "バスで行く", "A席は2列目です。")) {
      assertThat(lines((line + "\n").getBytes(Charset.forName(encoding)))).containsExactly(line);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-31j, ①髙橋さんは㈱山田にいる",
    "windows-31j, ｶﾚｰﾗｲｽを食べた",
    "x-eucJP-Open, ①は㈱山田です",
    "x-windows-50221, ①は㈱山田です",
    "UTF-16LE, 猫が寝る"
  })
  void readsVendorCharactersAndNeedsNoFinalNewline(String encoding, String line) {
    assertThat(lines(line.getBytes(Charset.forName(encoding)))).containsExactly(line);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void dropsByteOrderMarksOfJoinedFiles(String encoding) {
    byte[] bytes = (BOM + "𠮷\n" + BOM + "野\n").getBytes(Charset.forName(encoding));
    assertThat(lines(bytes)).containsExactly("𠮷", "野");
  }

  @Test
  void readsEveryLineEnd() {
    assertThat(lines("a\r\nb\rc\n\r\nd".getBytes(UTF_8))).containsExactly("a", "b", "c", "", "d");
  }

  @Test
  void longAsciiPreambleDoesNotDecideTheEncoding() {
    byte[] bytes = ("; comment\n".repeat(20_000) + "辞書の項目\n").getBytes(Encodings.named("sjis"));
    assertThat(lines(bytes)).last().isEqualTo("辞書の項目");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-31j", "EUC-JP", "ISO-2022-JP"})
  void readsBytesThatArriveOneByOne(String encoding) {
    var trickle =
        new ByteArrayInputStream("1 雨が降る\r\n止んだ".getBytes(Charset.forName(encoding))) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(1, length));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(lines(trickle)).containsExactly("1 雨が降る", "止んだ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void givesLineWithoutWaitingForTheNext(String lineEnd) {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("would wait");
          }
        };
    var first = new ByteArrayInputStream(("雨" + lineEnd).getBytes(UTF_8));
    assertThat(TextInput.open(new SequenceInputStream(first, silent), "in").readLine())
        .isEqualTo("雨");
  }

  @Test
  void namesTheLineOfBadByte() {
    byte[] bytes = "晴れた。\n曇った。\n雨だ?。\n".getBytes(UTF_8);
    bytes[bytes.length - 5] = (byte) 0xff;
    assertThatThrownBy(() -> lines(bytes))
        .hasMessageStartingWith("in:3: byte 0xFF is not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-31j", "EUC-JP"})
  void oneBadByteSpoilsOnlyItsLine(String encoding) {
    byte[] bytes = ("今日は朝から晴れている。\n".repeat(9) + "?\n雨").getBytes(Charset.forName(encoding));
    bytes[new String(bytes, ISO_8859_1).indexOf('?')] = (byte) 0xe3;
    assertThatThrownBy(() -> lines(bytes)).hasMessageStartingWith("in:10: byte 0xE3");
    TextInput marking = TextInput.open(new ByteArrayInputStream(bytes), "in").markingBadBytes();
    assertThat(marking.remainingLines()).endsWith(String.valueOf(TextInput.BAD_BYTE), "雨");
  }

  @Test
  void refusesWesternTextInsteadOfReadingKanjiIntoIt() {
    assertThatThrownBy(() -> lines("un café très léger\n".getBytes(ISO_8859_1)))
        .hasMessageContaining("--encoding");
  }

  @Test
  void refusesOfficeFiles() {
    assertThatThrownBy(() -> lines(new byte[] {'P', 'K', 3, 4, 20, 0}))
        .hasMessageContaining("save it as plain text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gz", "a.xz"})
  void readsCompressedFilesAndNoticesWhenTheyAreCut(String name, @TempDir Path directory)
      throws Exception {
    Path file = directory.resolve(name);
    TextOutput.write(file, out -> out.write("雨が降る\n".repeat(1000)));
    assertThat(Files.size(file)).isLessThan(500);
    assertThat(TextInput.readLines(file)).hasSize(1000).containsOnly("雨が降る");
    byte[] whole = Files.readAllBytes(file);
    assertThatThrownBy(() -> lines(Arrays.copyOf(whole, whole.length - 12)))
        .hasMessageContaining("cut short");
  }

  @Test
  void composesKanaButKeepsCompatibilityIdeographs() {
    String ideograph = Character.toString(0xfa19);
    String decomposed = "カ" + Character.toString(0x3099) + ideograph;
    assertThat(TextInput.of(decomposed, "in").readLine()).isEqualTo(decomposed);
    assertThat(TextInput.of(decomposed, "in").composingKana().readLine())
        .isEqualTo("ガ" + ideograph);
  }

  @Test
  void refusesEndlessLine() {
    TextInput input = TextInput.of("ok\n" + "a".repeat(TextInput.MAX_LINE + 1), "in");
    assertThatThrownBy(input::remainingLines).hasMessageStartingWith("in:2: the line is longer");
  }

  @Test
  void failedWriteLeavesTheOldFile(@TempDir Path directory) throws Exception {
    Path file = Files.writeString(directory.resolve("out"), "old");
    TextOutput.Content<Writer> failing =
        out -> {
          out.write("new".repeat(100_000));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> TextOutput.write(file, failing))
        .hasMessage("cannot write " + file + ": No space left on device");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("out");
  }
}
