package org.kakari.acquire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.TextOutput;
import org.kakari.japanese.Marker;
import org.kakari.japanese.Voice;
import org.kakari.knowledge.CaseFrames;
import org.kakari.knowledge.Cooccurrence;
import org.kakari.knowledge.FrameMatch;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.Vectors;

class AcquisitionTest {
  private static final int LINES = 16_000;
  private static final String TEXT = ToyCorpus.text(LINES, 1);

  @TempDir static Path shared;
  private static Knowledge knowledge;
  private static Map<String, String> files;

  @TempDir Path directory;
  private final List<String> messages = new ArrayList<>();

  @BeforeAll
  static void acquire() throws IOException {
    Path text = Files.writeString(shared.resolve("a.txt"), TEXT);
    ToyCorpus.acquire(text, shared.resolve("work"), 1, new ToyParser(), new ArrayList<>())
        .write(shared.resolve("out"));
    knowledge = Knowledge.in(shared.resolve("out"));
    files = ToyCorpus.files(shared.resolve("out"));
  }

  private static int id(String word) {
    return knowledge.lexicon().id(word);
  }

  private static int predicate(String verb) {
    return Voice.ACTIVE.predicate(id(verb));
  }

  private Map<String, String> run(Path input, int threads, SentenceParser parser)
      throws IOException {
    ToyCorpus.acquire(input, directory.resolve("work"), threads, parser, messages)
        .write(directory.resolve("out"));
    return ToyCorpus.files(directory.resolve("out"));
  }

  @Test
  void countsWordsAndDependencies() {
    assertThat(knowledge.lexicon().count(id("かける"))).isEqualTo(LINES / 2);
    assertThat(knowledge.associations().predicates().fillers(id("食べる")))
        .contains(new Cooccurrence.Filler("煮る", LINES / 4));
    long neighbours = TEXT.lines().filter(line -> line.startsWith("隣の 兄")).count();
    assertThat(knowledge.associations().nouns().fillers(id("兄")))
        .contains(new Cooccurrence.Filler("隣", neighbours));
    assertThat(knowledge.associations().argument(id("肉"), Marker.WO, predicate("煮る"))).isPositive();
    assertThat(knowledge.associations().argument(id("絵"), Marker.WO, predicate("煮る"))).isNegative();
    assertThat(knowledge.valency().probability(predicate("煮る"), Marker.WO)).isGreaterThan(0.99f);
    assertThat(knowledge.valency().probability(predicate("寝る"), Marker.WO)).isLessThan(0.01f);
  }

  @Test
  void probabilitiesSumToOne() {
    Cooccurrence objects = knowledge.associations().arguments(Marker.WO);
    for (int context : new int[] {predicate("煮る"), predicate("かける"), -1}) {
      double sum =
          IntStream.range(0, knowledge.lexicon().size())
              .mapToDouble(word -> Math.exp(objects.logProbability(context, word)))
              .sum();
      assertThat(sum).isCloseTo(1, within(1e-4));
    }
  }

  @Test
  void separatesTheUsagesOfAPredicate() {
    CaseFrames frames = knowledge.frames();
    FrameMatch match = new FrameMatch(frames);
    assertThat(match.add(Marker.WO, id("塩")).match(predicate("かける"))).isTrue();
    assertThat(frames.fillers(match.frame(), Marker.WO))
        .extracting(Cooccurrence.Filler::word)
        .containsExactlyInAnyOrderElementsOf(ToyCorpus.SAUCES);
    assertThat(frames.fillers(match.frame(), Marker.NI))
        .extracting(Cooccurrence.Filler::word)
        .containsExactlyInAnyOrderElementsOf(ToyCorpus.FOODS);
    assertThat(match.frameScore()).isCloseTo((float) Math.log(0.5), within(1e-4f));

    match.add(Marker.NI, id("肉")).match(predicate("かける"));
    float plausible = match.score();
    match.clear().add(Marker.WO, id("塩")).add(Marker.NI, id("壁")).match(predicate("かける"));
    assertThat(match.score()).isLessThan(plausible - 3);
  }

  @Test
  void matchingFindsHiddenCases() {
    FrameMatch match = new FrameMatch(knowledge.frames());
    match.add(Marker.TOPIC, id("肉")).add(Marker.RELATIVE, id("母")).match(predicate("煮る"));
    assertThat(List.of(match.caseOf(0), match.caseOf(1))).containsExactly(Marker.WO, Marker.GA);
    assertThat(match.match(-1)).isFalse();
    assertThat(match.caseOf(0)).isEqualTo(Marker.NONE);
  }

  @Test
  void wordsOfOneKindAreNeighbours() {
    assertThat(knowledge.vectors().neighbours(id("塩"), 3))
        .extracting(Vectors.Neighbour::word)
        .containsExactlyInAnyOrder("酢", "油", "蜜");
  }

  @Test
  void threadsEncodingAndCompressionChangeNothing() throws IOException {
    Path text = directory.resolve("a.txt.xz");
    byte[] bytes = TEXT.replace("\n", "\r\n").getBytes(Charset.forName("windows-31j"));
    TextOutput.writeBytes(text, out -> out.write(bytes));
    assertThat(run(text, 3, new ToyParser())).isEqualTo(files);
  }

  @Test
  void aSecondRunTakesUpWhereTheFirstDied() throws IOException {
    Path text = shared.resolve("a.txt");
    assertThatThrownBy(() -> run(text, 1, new Mortal(LINES / 2))).hasRootCauseMessage("killed");
    Mortal second = new Mortal(LINES);
    assertThat(run(text, 1, second)).isEqualTo(files);
    assertThat(second.parsed.get()).isBetween(LINES / 2, LINES * 3 / 4);
    assertThat(run(text, 1, new Mortal(0))).isEqualTo(files);
  }

  @Test
  void changedTextIsParsedAgain() throws IOException {
    Path text = Files.writeString(directory.resolve("a.txt"), "猫が 寝る\n猫が 寝る\n");
    run(text, 1, new ToyParser());
    Files.writeString(text, "犬が 寝る\n犬が 寝る\n");
    run(text, 1, new ToyParser());
    assertThat(Knowledge.in(directory.resolve("out")).lexicon().id("猫")).isEqualTo(-1);
  }

  @Test
  void badSentencesAreReportedAndLeftOut() throws IOException {
    Path text = Files.writeString(directory.resolve("a.txt"), ToyCorpus.text(40, 1) + "毒が 寝る\n");
    Files.write(text, new byte[] {(byte) 0xff, '\n'}, StandardOpenOption.APPEND);
    Files.write(text, "兄が 寝る\n".getBytes(UTF_8), StandardOpenOption.APPEND);
    run(text, 1, new ToyParser());
    assertThat(messages)
        .contains(
            text + ":41: left out: cannot parse: poisoned",
            text + ":42: left out: not valid in the encoding of its file");
    var lexicon = Knowledge.in(directory.resolve("out")).lexicon();
    assertThat(lexicon.count(lexicon.id("寝る"))).isEqualTo(11);
  }

  @Test
  void faultsAreNamed() throws IOException {
    Path text = Files.writeString(directory.resolve("a.txt"), "");
    Files.createDirectory(directory.resolve("work"));
    assertThatThrownBy(() -> run(text, 1, new ToyParser())).hasMessageContaining("--min-count");

    Files.writeString(text, ToyCorpus.text(40, 1));
    run(text, 1, new ToyParser());
    Path frames = directory.resolve("out/frames.bin");
    Files.copy(shared.resolve("out/frames.bin"), frames, StandardCopyOption.REPLACE_EXISTING);
    assertThatThrownBy(() -> Knowledge.in(directory.resolve("out")).frames())
        .hasMessageStartingWith(frames + ": was not acquired together with");

    Path shard = InputFiles.under(directory.resolve("work"), ".shard").get(0);
    Files.write(shard, new byte[] {1, 2, 3});
    assertThatThrownBy(() -> run(text, 1, new ToyParser()))
        .isInstanceOf(KakariException.class)
        .hasMessageStartingWith(shard + ": is damaged");
  }

  /** Dies after so many sentences, in a way that no bad sentence could cause. */
  private static final class Mortal extends ToyParser {
    private static final long serialVersionUID = 1L;

    private final AtomicInteger parsed = new AtomicInteger();
    private final int life;

    Mortal(int life) {
      this.life = life;
    }

    @Override
    public Analysis parse(String sentence) {
      if (parsed.incrementAndGet() > life) {
        throw new InternalError("killed");
      }
      return super.parse(sentence);
    }
  }
}
