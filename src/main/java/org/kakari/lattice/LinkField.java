package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.learn.LogMath;

/**
 * A conditional random field over a pruned lattice, which chooses words and boundaries together.
 *
 * <p>It starts from the word model's probabilities, and adds features too costly for every
 * candidate.
 */
final class LinkField {
  /** How far training trusts the word model's log probabilities. */
  private static final double TRUST_IN_TRAINING = 0.7;

  /**
   * The trust for new text, chosen on the dev sets. The link features fit their own sentences
   * better than others, and so overrule the word model too readily.
   */
  private static final double TRUST_IN_PARSING = 1.4;

  private static final int KINDS = LinkFeatures.KINDS;

  private final Lattice lattice;
  private final Links links;

  /** By link and kind of boundary, the kind's probability given the link. */
  private final double[] kinds;

  /** By link, its probability given its right word. */
  private final double[] shares;

  private final double logTotal;

  static LinkField training(Lattice lattice, double[] factors) {
    return new LinkField(lattice, factors.clone(), TRUST_IN_TRAINING);
  }

  /** Takes over the factors. */
  static LinkField parsing(Lattice lattice, double[] factors) {
    return new LinkField(lattice, factors, TRUST_IN_PARSING);
  }

  /** Runs the forward pass. A factor with a score of negative infinity is ruled out. */
  private LinkField(Lattice lattice, double[] factors, double trust) {
    this.lattice = lattice;
    this.links = lattice.links();
    this.kinds = factors;
    this.shares = new double[links.size()];
    double[] inside = new double[lattice.size() + 1];
    for (int word = 0; word <= lattice.size(); word++) {
      int first = lattice.firstLinkTo(word);
      int end = lattice.firstLinkTo(word + 1);
      for (int link = first; link < end; link++) {
        int left = links.from()[link];
        shares[link] =
            LogMath.softmax(kinds, KINDS * link, KINDS * link + KINDS)
                + (end - first == 1 ? 0 : trust * Math.log(lattice.conditional(link)))
                + (left == Lattice.START ? 0 : inside[left]);
      }
      inside[word] = LogMath.softmax(shares, first, end);
    }
    logTotal = inside[lattice.size()];
  }

  double logTotal() {
    return logTotal;
  }

  /** Adds each factor's probability, times a sign. */
  void expect(int sign, double[] into) {
    float[] marginals = marginals(0);
    for (int factor = 0; factor < into.length; factor++) {
      into[factor] += sign * marginals[factor / KINDS] * kinds[factor];
    }
  }

  /** By link, its marginal. One below the floor gets 0, unless it is its word's likeliest. */
  private float[] marginals(double floor) {
    float[] marginals = new float[links.size()];
    double[] mass = new double[lattice.size() + 1];
    mass[lattice.size()] = 1;
    for (int word = lattice.size(); word >= 0; word--) {
      if (mass[word] == 0) {
        continue;
      }
      int first = lattice.firstLinkTo(word);
      int end = lattice.firstLinkTo(word + 1);
      double least = Math.min(floor / mass[word], shares[LogMath.argmax(shares, first, end)]);
      double kept = 0;
      for (int link = first; link < end; link++) {
        kept += shares[link] >= least ? shares[link] : 0;
      }
      for (int link = first; link < end; link++) {
        marginals[link] = shares[link] >= least ? (float) (mass[word] * shares[link] / kept) : 0;
        if (links.from()[link] != Lattice.START) {
          mass[links.from()[link]] += marginals[link];
        }
      }
    }
    return marginals;
  }

  /** The lattice under this field, without the links below a floor. */
  Lattice pruned(double floor, List<Word> skipped) {
    float[] marginals = marginals(floor);
    int size = 0;
    for (float marginal : marginals) {
      size += marginal > 0 ? 1 : 0;
    }
    Links kept = Links.blank(size);
    int[] number = new int[lattice.size() + 1];
    IntArrayList words = new IntArrayList(lattice.size());
    for (int link = 0, at = 0; link < marginals.length; link++) {
      if (marginals[link] > 0) {
        int right = links.to()[link];
        if (words.isEmpty() || words.topInt() != right) {
          number[right] = words.size();
          words.add(right);
        }
        kept.from()[at] = links.from()[link] < 0 ? Lattice.START : number[links.from()[link]];
        kept.to()[at] = number[right];
        kept.marginal()[at] = marginals[link];
        kept.bunsetsu()[at] = (float) kinds[KINDS * link + LinkFeatures.BUNSETSU];
        kept.phrase()[at++] = (float) (1 - kinds[KINDS * link + LinkFeatures.INSIDE]);
      }
    }
    words.popInt();
    return lattice.select(words, kept, skipped);
  }

  /** Rules out all kinds of boundary but one at a link. */
  static void force(double[] factors, int link, int kind) {
    for (int other = 0; other < KINDS; other++) {
      if (other != kind) {
        factors[KINDS * link + other] = Double.NEGATIVE_INFINITY;
      }
    }
  }

  /** Makes the start and the end of the sentence boundaries of bunsetsu. */
  static double[] closeEnds(Lattice lattice, double[] factors) {
    Links links = lattice.links();
    for (int link = 0; link < links.size(); link++) {
      if (links.from()[link] == Lattice.START || links.to()[link] == lattice.size()) {
        force(factors, link, LinkFeatures.BUNSETSU);
      }
    }
    return factors;
  }
}
