package org.kakari.encoder;

import java.util.List;
import org.kakari.encoder.Encoding.Opening;
import org.kakari.encoder.Mixture.Weight;
import org.kakari.forest.ArcAdviser;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.LinkAdviser;
import org.kakari.learn.LogMath;

/** The encoder's scores, weighted for the stages that add them to their own. */
public record EncoderAdvice(Encoder encoder, Mixture mixture) implements LinkAdviser {
  private static final List<Opening> KINDS =
      List.of(Opening.WORD, Opening.PHRASE, Opening.BUNSETSU);

  /** Loads a bundle's encoder and weights, once in a JVM. */
  public static EncoderAdvice from(ModelBundle models) {
    return new EncoderAdvice(
        Shared.read(Encoder.class, models.locate(Encoder.NAME), Encoder::read),
        Mixture.read(models.locate(Mixture.NAME)));
  }

  /** A link pays for the boundary before its right word, and for there being none inside it. */
  @Override
  public void advise(Lattice lattice, double[] factors) {
    if (lattice.size() == 0) {
      return;
    }
    Encoding encoding = encoder.encode(lattice);
    double[] kinds = new double[KINDS.size()];
    for (int word = 0; word < lattice.size(); word++) {
      int row = encoding.row(lattice.word(word).begin());
      for (int kind = 0; kind < kinds.length; kind++) {
        kinds[kind] = row < encoding.rows() ? encoding.opening(row, KINDS.get(kind)) : 0;
      }
      double opens = LogMath.sum(kinds, 0, kinds.length);
      for (int inner = row + 1; inner < encoding.row(lattice.word(word).end()); inner++) {
        opens += encoding.opening(inner, Opening.NOTHING);
      }
      for (int link = lattice.firstLinkTo(word); link < lattice.firstLinkTo(word + 1); link++) {
        mix(factors, kinds.length * link, opens, kinds);
      }
    }
  }

  /** The kinds of boundary share out the link's score, and do not change it. */
  private void mix(double[] factors, int first, double word, double[] kinds) {
    int end = first + kinds.length;
    double total = LogMath.sum(factors, first, end) + mixture.get(Weight.WORDS) * word;
    for (int at = first; at < end; at++) {
      factors[at] =
          mixture.get(Weight.OWN_CHUNKS) * factors[at]
              + mixture.get(Weight.CHUNKS) * kinds[at - first];
    }
    double lost = total - LogMath.sum(factors, first, end);
    for (int at = first; at < end; at++) {
      factors[at] += lost;
    }
  }

  /** The advice for a ranker whose own scores have this weight. */
  public ArcAdviser arcs(Weight own) {
    return new ArcAdviser() {
      @Override
      public double ownWeight() {
        return mixture.get(own);
      }

      @Override
      public Arcs bunsetsu(Lattice lattice) {
        return weighted(ArcScores.of(encoder.encode(lattice), lattice, false), Weight.HEADS);
      }

      @Override
      public Arcs phrases(Lattice lattice) {
        return weighted(ArcScores.of(encoder.encode(lattice), lattice, true), Weight.HEADS);
      }
    };
  }

  /** Scores under a weight, with the labels' share. */
  public ArcAdviser.Arcs weighted(ArcScores scores, Weight weight) {
    double heads = mixture.get(weight);
    double labels = heads * mixture.get(Weight.LABELS);
    return (dependent, head, label) ->
        heads * scores.head(dependent, head)
            + (label == null ? 0 : labels * scores.label(dependent, head, label));
  }
}
