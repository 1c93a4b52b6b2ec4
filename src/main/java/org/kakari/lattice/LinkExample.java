package org.kakari.lattice;

import java.util.BitSet;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;

/** A lattice with its path closest to the gold words, and the gold boundaries on that path. */
final class LinkExample implements Example {
  private final Lattice lattice;
  private final FeatureTable features;
  private final BitSet gold = new BitSet();

  LinkExample(Lattice lattice, GoldSentence sentence, FeatureTable features) {
    this.lattice = lattice;
    this.features = features.trim();
    Links links = lattice.links();
    double[] best = new double[lattice.size() + 1];
    int[] back = new int[lattice.size() + 1];
    for (int link = 0; link < links.size(); link++) {
      int left = links.from()[link];
      int right = links.to()[link];
      // Among paths that fit the gold words equally, the likelier wins.
      double reward = 1e-3 * Math.log(lattice.conditional(link));
      reward += left == Lattice.START ? 0 : best[left] + sentence.fit(lattice.word(left));
      if (link == lattice.firstLinkTo(right) || reward > best[right]) {
        best[right] = reward;
        back[right] = link;
      }
    }
    for (int word = lattice.size(); word != Lattice.START; word = links.from()[back[word]]) {
      int kind =
          word == lattice.size()
              ? LinkFeatures.BUNSETSU
              : sentence.boundaryAt(lattice.word(word).begin());
      gold.set(LinkFeatures.KINDS * back[word] + kind);
    }
  }

  @Override
  public FeatureTable features() {
    return features;
  }

  @Override
  public double loss(double[] scores, double[] gradient) {
    double[] factors = LinkField.closeEnds(lattice, scores.clone());
    LinkField all = LinkField.training(lattice, factors);
    all.expect(1, gradient);
    for (int factor = 0; factor < factors.length; factor++) {
      factors[factor] = gold.get(factor) ? factors[factor] : Double.NEGATIVE_INFINITY;
    }
    LinkField right = LinkField.training(lattice, factors);
    right.expect(-1, gradient);
    return all.logTotal() - right.logTotal();
  }
}
