package org.kakari.uima.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.uima.Fixtures;

class XmiCodecTest {
  @Test
  void analysesRoundTrip() throws IOException {
    List<Analysis> gold = Fixtures.gold();
    assertThat(read(write(gold)))
        .usingRecursiveComparison()
        .ignoringFields("begin")
        .isEqualTo(gold);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a b=\"c\">&amp;'",
        "縦\u000bタブ\u001b",
        "𠮷\t\u0085\u2028葛\udb40\udd00",
        "\u0001\u0085\u2028\u007f"
      })
  void textStaysText(String text) throws IOException {
    Analysis back = read(write(List.of(oneWord(text)))).get(0);
    assertThat(back.text()).isEqualTo(text);
    assertThat(back.words()).isEqualTo(oneWord(text).words());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\u0000", "a\ud800", "a\uffff"})
  void textOutsideXmlIsRefusedByName(String text) {
    assertThatThrownBy(() -> write(List.of(oneWord(text))))
        .isInstanceOf(KakariException.class)
        .hasMessageStartingWith("sentence 7 holds U+");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarkOverridesTheDeclaration(String encoding) throws IOException {
    String xmi = write(Fixtures.gold());
    byte[] saved = ("\uFEFF" + xmi).getBytes(encoding);
    assertThat(XmiCodec.read(new ByteArrayInputStream(saved), "in.xmi")).isEqualTo(read(xmi));
  }

  @Test
  void externalEntitiesAreRefused(@TempDir Path directory) throws IOException {
    Path outside = Files.writeString(directory.resolve("outside.txt"), "outside");
    String xmi =
        "<?xml version=\"1.0\"?>\n<!DOCTYPE x [<!ENTITY e SYSTEM \""
            + outside.toUri()
            + "\">]><x>&e;</x>";
    assertThatThrownBy(() -> read(xmi))
        .hasMessageStartingWith("in.xmi:2: not XMI")
        .hasMessageContaining("DOCTYPE");
  }

  @Test
  void damagedFilesAreRefusedByName() throws IOException {
    String xmi = write(Fixtures.gold());
    for (String damaged :
        List.of(
            "",
            "<a/>",
            xmi.substring(0, xmi.length() / 2),
            xmi.replace("end=\"1\"", "end=\"x\""),
            xmi.replace("end=\"1\"", "end=\"3\""),
            xmi.replace("end=\"10\"", "end=\"999\""))) {
      assertThatThrownBy(() -> read(damaged))
          .isInstanceOf(KakariException.class)
          .hasMessageStartingWith("in.xmi");
    }
  }

  private static Analysis oneWord(String text) {
    List<Chunk> chunks = List.of(new Chunk(0, 1, -1, Label.D));
    Parse parse =
        new Parse(
            1, List.of(Word.untagged(text, 0, text.length())), chunks, chunks, List.of(), null);
    return new Analysis("7", text, Status.FULL, 1, List.of(parse));
  }

  private static String write(List<Analysis> analyses) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XmiCodec.write(analyses, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static List<Analysis> read(String xmi) throws IOException {
    return XmiCodec.read(new ByteArrayInputStream(xmi.getBytes(StandardCharsets.UTF_8)), "in.xmi");
  }
}
