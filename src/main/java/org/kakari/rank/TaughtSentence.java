package org.kakari.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.lattice.GoldSentence;

/**
 * What a teacher says of a sentence.
 *
 * @param best its best parse
 * @param trees the trees over that parse's bunsetsu, with probabilities that sum to 1
 */
public record TaughtSentence(GoldSentence best, List<WeightedTree> trees) {
  /** Only the heads and labels of the bunsetsu count. */
  public record WeightedTree(List<Chunk> bunsetsu, double probability) {}

  /** Keeps the parses that have the best one's bunsetsu; empty if no lattice can hold the best. */
  public static Optional<TaughtSentence> of(Analysis analysis) {
    List<Integer> begins = begins(analysis.best());
    List<Parse> alike =
        analysis.parses().stream().filter(parse -> begins(parse).equals(begins)).toList();
    double total = alike.stream().mapToDouble(Parse::probability).sum();
    List<WeightedTree> trees = new ArrayList<>();
    alike.forEach(
        parse -> trees.add(new WeightedTree(parse.bunsetsu(), parse.probability() / total)));
    return total > 0
        ? GoldSentence.of(analysis.withParses(List.of(analysis.best())))
            .map(best -> new TaughtSentence(best, trees))
        : Optional.empty();
  }

  /** The probability of one dependency. The grammars write an apposition as D. */
  double share(int dependent, int head, Label label) {
    double share = 0;
    for (WeightedTree tree : trees) {
      Chunk chunk = tree.bunsetsu().get(dependent);
      if (chunk.head() == head && (chunk.label() == Label.A ? Label.D : chunk.label()) == label) {
        share += tree.probability();
      }
    }
    return share;
  }

  private static List<Integer> begins(Parse parse) {
    return parse.bunsetsu().stream().map(chunk -> parse.words().get(chunk.from()).begin()).toList();
  }
}
