package org.kakari.rank;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.Role;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.WordKeys;

/**
 * A sentence's bunsetsu with the right dependencies, for an {@link ArcNetwork} to learn.
 *
 * @param bunsetsu the bunsetsu in order
 * @param shares by dependent, the probability of each later bunsetsu and label; all 0 if unknown
 */
@SuppressWarnings("ArrayRecordComponent")
record Lesson(UnitKeys[] bunsetsu, float[][] shares) {
  private static Lesson blank(UnitKeys[] bunsetsu) {
    float[][] shares = new float[bunsetsu.length][];
    Arrays.setAll(shares, d -> new float[ArcNetwork.LABELS * (bunsetsu.length - d - 1)]);
    return new Lesson(bunsetsu, shares);
  }

  /** A treebank's tree, given the keys of its words. */
  static Lesson gold(List<WordKeys> words, List<Chunk> chunks, Clusters clusters) {
    Lesson lesson =
        blank(
            chunks.stream()
                .map(c -> UnitKeys.of(words.subList(c.from(), c.to()), clusters))
                .toArray(UnitKeys[]::new));
    lesson.add(chunks, 1);
    return lesson;
  }

  /** A teacher's trees, over the bunsetsu of a forest with one chunking. */
  static Lesson listed(Context context, TaughtSentence taught) {
    Lesson lesson = blank(context);
    taught.trees().forEach(tree -> lesson.add(tree.bunsetsu(), tree.probability()));
    return lesson;
  }

  private static Lesson blank(Context context) {
    return blank(
        IntStream.range(0, context.length()).mapToObj(context::at).toArray(UnitKeys[]::new));
  }

  /** A model's marginals, by edge of a forest with one chunking. */
  static Lesson taught(Context context, double[] marginals) {
    DependencyForest view = context.view();
    Lesson lesson = blank(context);
    for (int edge = 0; edge < marginals.length; edge++) {
      if (view.role(edge).isArc()) {
        lesson.add(
            context.before(view.dependent(edge)) + 1,
            context.before(view.governor(edge)) + 1,
            view.role(edge),
            marginals[edge]);
      }
    }
    return lesson;
  }

  private void add(List<Chunk> tree, double share) {
    for (int d = 0; d < tree.size(); d++) {
      Chunk chunk = tree.get(d);
      if (chunk.head() > d && chunk.head() < tree.size()) {
        add(d, chunk.head(), chunk.label() == Label.P ? Role.COORDINATION : Role.DEPENDENCY, share);
      }
    }
  }

  private void add(int dependent, int head, Role role, double share) {
    shares[dependent][ArcNetwork.LABELS * (head - dependent - 1) + ArcNetwork.label(role)] +=
        (float) share;
  }
}
