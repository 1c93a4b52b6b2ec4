package org.kakari.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kakari.encoder.EncoderNetwork.Output;
import org.kakari.io.Location;
import org.kakari.japanese.Folding;
import org.kakari.learn.LogMath;

/** Holds Java's tokens and scores to those that {@code kakari_encoder reference} wrote. */
class EncoderTest {
  private static final Encoder ENCODER = Encoder.read(Location.shipped(Encoder.NAME));
  private static final EncoderNetwork NETWORK = ENCODER.network();

  /** PyTorch computes in floats and Java in bytes, which moves a doubtful probability this far. */
  private static final double PERCENT = 12;

  record Reference(
      String text, long[] ids, int[] tokens, int[] boundaries, long[] ends, int[] heads) {
    String plain() {
      return Encoder.plain(Folding.fold(text));
    }

    @Override
    public String toString() {
      return text;
    }
  }

  static List<Reference> references() throws IOException {
    try (var in = EncoderTest.class.getResourceAsStream("reference.jsonl")) {
      return new ObjectMapper().readerFor(Reference.class).<Reference>readValues(in).readAll();
    }
  }

  @ParameterizedTest
  @MethodSource("references")
  void tokensArePythons(Reference python) {
    Backend.WordPieces pieces = NETWORK.tokenizer().cut(python.plain());
    assertThat(pieces.ids()).isEqualTo(python.ids());
    assertThat(EncoderNetwork.pieceOf(python.plain(), pieces)).isEqualTo(python.tokens());
  }

  @ParameterizedTest
  @MethodSource("references")
  void scoresArePythons(Reference python) {
    Output output = ENCODER.encode(python.plain());
    float[] boundaries = output.boundaries().values();
    assertThat(boundaries).hasSameSizeAs(python.boundaries());
    for (int i = 0; i < boundaries.length; i++) {
      assertThat(100 * Math.exp(boundaries[i])).isCloseTo(python.boundaries()[i], within(PERCENT));
    }
    long[] ends = python.ends();
    if (ends.length > 1) {
      double[] heads = headsOfFirstBunsetsu(new Encoding(NETWORK, output, 0, new int[0]), ends);
      for (int i = 0; i < heads.length; i++) {
        assertThat(100 * heads[i]).isCloseTo(python.heads()[i], within(PERCENT));
      }
    }
  }

  private static double[] headsOfFirstBunsetsu(Encoding encoding, long[] ends) {
    long[] inner = Arrays.copyOf(ends, ends.length - 1);
    long[] begins = LongStream.concat(LongStream.of(0), Arrays.stream(inner)).toArray();
    FloatRows arcs =
        encoding
            .pairs(
                encoding.spans(begins, ends, false),
                new long[inner.length],
                LongStream.range(1, ends.length).toArray(),
                Arrays.stream(inner).map(begin -> begin - ends[0]).toArray())
            .arcs();
    double[] scores = new double[inner.length];
    Arrays.setAll(scores, head -> arcs.get(head, 0));
    double total = LogMath.sum(scores, 0, scores.length);
    return Arrays.stream(scores).map(score -> Math.exp(score - total)).toArray();
  }

  @Test
  void aBatchGivesEachTextExactlyWhatItGetsAlone() throws IOException {
    List<String> texts = references().stream().map(Reference::plain).toList();
    List<Output> together = NETWORK.encode(texts);
    for (int i = 0; i < texts.size(); i++) {
      Output alone = NETWORK.encode(List.of(texts.get(i))).get(0);
      assertThat(together.get(i).vectors().values()).isEqualTo(alone.vectors().values());
      assertThat(together.get(i).boundaries().values()).isEqualTo(alone.boundaries().values());
      assertThat(together.get(i).entities().values()).isEqualTo(alone.entities().values());
    }
  }

  @Test
  void aTextLongerThanTheWindowKeepsEachCharacterInItsPlace() {
    String clause = "犬が公園を走り、";
    String text = clause.repeat(2 * Encoder.WINDOW / clause.length());
    FloatRows boundaries = ENCODER.encode(text).boundaries();
    assertThat(boundaries.size()).isEqualTo(text.length());
    for (int at = 0; at < text.length(); at++) {
      boolean opens = boundaries.get(at, Encoding.Opening.BUNSETSU.ordinal()) > Math.log(0.5);
      assertThat(opens).as("at %d", at).isEqualTo("犬公走".indexOf(text.charAt(at)) >= 0);
    }
  }
}
