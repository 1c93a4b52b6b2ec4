package org.kakari.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;
import org.kakari.format.JumanppLatticeReaderTest;
import org.kakari.format.Samples;
import org.kakari.io.text.IoErrors;

class ParseCommandTest {
  private static final String TEXT = "猫が魚を食べた。犬は 庭で寝ている。\n";

  @TempDir Path directory;

  private static List<Analysis> parse(String input, Object... options) {
    List<Object> args = new ArrayList<>(List.of("parse", "--to", "knp"));
    args.addAll(List.of(options));
    return Samples.knp(Run.output(input, args.toArray()));
  }

  @Test
  void drawsTreeByDefault() {
    assertThat(Run.output("猫が魚を食べた。", "parse").lines())
        .containsExactly("    猫が---D", "      魚を-D", "    食べた。", "EOS");
  }

  @Test
  void splitsTextButNotLines() {
    assertThat(parse(TEXT)).map(Analysis::id).containsExactly("1", "2");
    assertThat(parse(TEXT, "--from", "lines")).map(Analysis::text).containsExactly(TEXT.strip());
  }

  @Test
  void joinsLinesOfTextAndOfCells() {
    String wrapped = "猫が庭で\n寝る。";
    assertThat(parse(wrapped)).hasSize(2);
    assertThat(parse(wrapped, "--join-lines")).hasSize(1);
    assertThat(parse("text\n\"" + wrapped + "\"", "--from", "csv", "--join-lines")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"knp", "juman", "cabocha", "conllu", "xmi"})
  void readsBackWhatItWrote(String format) {
    String written = Run.output(TEXT, "parse", "--to", format);
    List<Analysis> back = parse(written, "--from", format, "--keep", "words");
    assertThat(back).map(Analysis::text).containsExactly("猫が魚を食べた。", "犬は 庭で寝ている。");
    assertThat(back.get(0).bunsetsu()).isEqualTo(parse(TEXT).get(0).bunsetsu());
  }

  @ParameterizedTest
  @ValueSource(strings = {"knp", "juman", "cabocha"})
  void byteOrderMarkInsideSentenceReadsBackAsText(String format) {
    String text = "猫\ufeffと\ufeff\ufe00犬";
    String written = "\ufeff" + Run.output(text, "parse", "--to", format);
    assertThat(parse(written + written, "--from", format))
        .map(Analysis::text)
        .containsExactly(text, text);
  }

  @Test
  void impossibleFileNameIsNoInternalError() {
    Run run = Run.of(TEXT, "parse", "--grammar", "a\0.tdl");
    assertThat(run.err()).startsWith("kakari: ").contains(".tdl").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".gz"})
  void readsBackItsProfile(String extension) {
    Path profile = directory.resolve("profile" + extension);
    Run.output(TEXT, "parse", "--to", "tsdb", "-o", profile);
    assertThat(profile.resolve("result" + extension)).isNotEmptyFile();
    assertThat(parse("", "--from", "tsdb", profile)).isEqualTo(parse(TEXT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"knp", "cabocha", "conllu"})
  void keepsChunksThatItWouldNotChoose(String format) {
    String merged = Samples.KNP.replace("* 2P\n", "").replaceAll("(?m)^([*+]) \\d+[DP]", "$1 -1D");
    String written =
        Run.output(merged, "parse", "--from", "knp", "--keep", "chunks", "--to", format);
    Analysis kept = parse(written, "--from", format, "--keep", "chunks").get(0);
    assertThat(kept.bunsetsu()).map(kept::textOf).containsExactly("猫が肉と", "冷凍魚を", "食べた。");
    assertThat(kept.bunsetsu()).map(Chunk::head).endsWith(2, -1).doesNotContainSequence(-1, 2);
  }

  @Test
  void choosesAmongTheWordsOfSuppliedLattice() {
    Analysis parsed = parse(JumanppLatticeReaderTest.LATTICE, "--from", "jumanpp-lattice").get(0);
    assertThat(parsed.words()).map(Word::reading).containsExactly("よしだ", "で", "まつ");
  }

  @Test
  void usesTheUsersWords() throws IOException {
    Path words = Files.writeString(directory.resolve("words.csv"), "猫の手商会,ねこのてしょうかい,名詞,組織名\n");
    Word first = parse("猫の手商会が傘を売る。", "--user-dict", words).get(0).words().get(0);
    assertThat(List.of(first.surface(), first.subpos())).containsExactly("猫の手商会", "組織名");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv"})
  void usersWordHoldsItsStopAndSpace(String format) throws IOException {
    Path words = Files.writeString(directory.resolve("ime.txt"), "げきだんほし\t劇団 ほし。\t組織\n");
    String input = (format.equals("csv") ? "text\n" : "") + "劇団 ほし。が来た。\n";
    assertThat(parse(input, "--from", format, "--user-dict", words).get(0).words())
        .map(Word::surface)
        .containsExactly("劇団 ほし。", "が", "来た", "。");
  }

  @Test
  void readsDirectoryInOrderAndInAnyEncoding() throws IOException {
    Files.writeString(directory.resolve("b.txt"), "雪が降る。\r\n", Charset.forName("windows-31j"));
    Files.writeString(directory.resolve("a.txt"), "雨が降る。");
    Files.writeString(directory.resolve("notes.md"), "no");
    assertThat(parse("", directory))
        .map(a -> a.id() + a.text())
        .containsExactly("a-1雨が降る。", "b-1雪が降る。");
  }

  @Test
  void answersEachLineBeforeItWaitsForTheNext() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Long> answered = new ArrayList<>();
    InputStream typist =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            answered.add(out.toString(UTF_8).lines().filter("EOS"::equals).count());
            byte[] line = "雨が降る。\n".getBytes(UTF_8);
            System.arraycopy(line, 0, bytes, offset, line.length);
            return answered.size() > 3 ? -1 : line.length;
          }
        };
    assertThat(Run.of(typist, out, "parse", "--threads", 2).status()).isZero();
    assertThat(answered).containsExactly(0L, 1L, 2L, 3L);
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left on device, 1, 'kakari: cannot write the output: No space left on device'"
  })
  void closedPipeIsQuietAndFullDiskIsNot(String cause, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    Run run = Run.of(new ByteArrayInputStream(TEXT.repeat(50).getBytes(UTF_8)), failing, "parse");
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err().strip()).isEqualTo(message);
  }

  @Test
  void closedPipeThatIsNamedAsTheOutputIsQuietToo() {
    var failure = IoErrors.at("cannot write /dev/stdout", new IOException("Broken pipe"));
    assertThat(Console.isClosedPipe(failure)).isTrue();
  }

  @Test
  void malformedLineEndsTheStreamAfterTheGoodSentences() {
    Run run = Run.of(Samples.KNP + "oops\n", "parse", "--from", "knp");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).endsWith("EOS\n");
    assertThat(run.err()).startsWith("kakari: standard input:21: expected a morpheme");
  }

  @Test
  void failedRunLeavesTheOldOutput() throws IOException {
    Path file = Files.writeString(directory.resolve("out.knp"), "old");
    assertThat(Run.of(Samples.KNP + "oops\n", "parse", "--from", "knp", "-o", file).status())
        .isEqualTo(1);
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("out.knp");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 2, name one of: parse",
    "pars, 2, did you mean parse",
    "train, 2, name one of",
    "parse --to pdf, 2, is not one of tree",
    "parse --nbest 0, 2, is not a number from 1",
    "parse --threads x, 2, is not a number from 1",
    "parse --encoding klingon, 2, unknown encoding",
    "parse --keep words, 2, needs an annotated input",
    "parse --from juman --keep chunks, 2, has no chunks",
    "parse --to tsdb, 2, needs -o",
    "parse missing.txt, 1, missing.txt: no such file",
    "parse --user-dict missing.csv, 1, missing.csv: no such file",
    "parse --model missing.bin, 1, missing.bin",
    "parse --grammar missing, 1, missing",
    "parse --to fstructure, 1, needs an LFG grammar",
    "eval missing.knp other.knp, 1, missing.knp: no such file"
  })
  void mistakeGetsOneLineAndItsStatus(String line, int status, String message) {
    Run run = Run.of(TEXT, (Object[]) (line.isEmpty() ? new String[0] : line.split(" ", -1)));
    assertThat(run.err()).startsWith("kakari: ").contains(message).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Run.output("", "parse", "--help")).contains("--user-dict");
    assertThat(Run.output("", "--help")).contains("parse", "eval", "train", "acquire", "reproduce");
    assertThat(Run.output("", "--version")).startsWith("kakari ");
  }
}
