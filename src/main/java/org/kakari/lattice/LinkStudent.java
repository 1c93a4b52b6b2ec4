package org.kakari.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kakari.learn.AdaGrad;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.P;
import org.kakari.learn.Weights;
import org.kakari.learn.neural.Learner;

/** Goes on training the link model and its network, on the words and chunks of a better parser. */
public final class LinkStudent {
  private static final double RATE = P.d("link", 0.04);
  private static final double DAMPING = P.d("ldamp", 0.5);
  private static final double NETWORK_RATE = P.d("bnet", 0.002);
  private static final int BATCH = 4000;

  private record Examples(LinkExample links, List<BoundaryNetwork.Window> windows) {}

  private final LatticeModel start;
  private final LinkModel links;
  private final LatticeBuilder builder;

  /** Prepares to teach a model, whose network then changes in place. */
  public LinkStudent(LatticeModel start) {
    this.start = start;
    this.links = start.links;
    this.builder = new LatticeBuilder(start, Pruning.TRAINING, List.of());
  }

  /** Makes one pass over sentences in the order given, and reports each batch as a line. */
  public LatticeModel learn(List<GoldSentence> sentences, Consumer<String> progress) {
    AdaGrad fine = new AdaGrad(links.fine(), RATE, DAMPING);
    Learner<List<BoundaryNetwork.Window>> learner = new Learner<>(links.network()::loss);
    for (int from = 0; from < sentences.size(); from += BATCH) {
      int to = Math.min(from + BATCH, sentences.size());
      Weights judge = Weights.of(fine.weights());
      List<Examples> batch =
          sentences.subList(from, to).parallelStream().map(s -> examples(s, judge)).toList();
      for (Examples examples : batch) {
        fine.learn(examples.links);
        learner.learn(examples.windows, NETWORK_RATE * (1 - (double) from / sentences.size()));
      }
      if (2 * to > sentences.size()) {
        fine.snapshot();
      }
      progress.accept("boundaries: " + to + " of " + sentences.size() + " sentences");
    }
    fine.average();
    return new LatticeModel(
        start.words,
        new LinkModel(
            links.coarse(),
            Weights.of(fine.weights()),
            links.network(),
            links.style(),
            links.clusters()));
  }

  /** The weights tell the easy links, most of which the network skips. */
  private Examples examples(GoldSentence taught, Weights judge) {
    Lattice words = builder.words(taught.folded());
    boolean secondary = links.style().isSecondary(words);
    GoldSentence sentence = secondary ? taught.asSecondary() : taught;
    FeatureTable features =
        new LinkFeatures(new Neighbours(words), links.clusters(), secondary, new FeatureTable())
            .addAll();
    Lattice judged =
        LinkField.parsing(words, LinkField.closeEnds(words, judge.score(features)))
            .pruned(1, List.of());
    return new Examples(
        new LinkExample(words, sentence, features),
        BoundaryNetwork.windows(sentence, judged, links.clusters(), new ArrayList<>()));
  }
}
