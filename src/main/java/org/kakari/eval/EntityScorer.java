package org.kakari.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Entity;

/**
 * Scores named entities by span and type. A span that the gold standard marks OPTIONAL counts on
 * neither side.
 */
public final class EntityScorer {
  /** The figure's name in reports. */
  public static final String LABEL = "ne";

  private final List<Counts> sentences = new ArrayList<>();
  private final Map<Entity.Type, Counts> types = new EnumMap<>(Entity.Type.class);

  /** Scores two lists of the same sentences in the same order. */
  public static EntityScorer score(List<Analysis> gold, List<Analysis> system) {
    EntityScorer scorer = new EntityScorer();
    for (int i = 0; i < gold.size(); i++) {
      scorer.add(gold.get(i).entities(), system.get(i).entities());
    }
    return scorer;
  }

  /** Scores one more sentence. */
  public void add(List<Entity> gold, List<Entity> system) {
    Counts total = Counts.NONE;
    for (Entity.Type type : Entity.Type.values()) {
      Counts counts = Counts.of(counted(gold, type, gold), counted(system, type, gold));
      if (!counts.equals(Counts.NONE)) {
        types.merge(type, counts, Counts::plus);
        total = total.plus(counts);
      }
    }
    sentences.add(total);
  }

  private static Set<Entity> counted(List<Entity> entities, Entity.Type type, List<Entity> gold) {
    return entities.stream()
        .filter(e -> e.type() == type)
        .filter(e -> !gold.contains(new Entity(e.begin(), e.end(), Entity.Type.OPTIONAL)))
        .collect(Collectors.toSet());
  }

  /** The counts of each sentence, as {@link Bootstrap} takes them. */
  public List<Counts> bySentence() {
    return sentences;
  }

  /** The counts of each type that either side has. */
  public Map<Entity.Type, Counts> byType() {
    return types;
  }

  /** The counts of all sentences. */
  public Counts total() {
    return Counts.sum(sentences);
  }
}
