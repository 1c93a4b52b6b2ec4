package org.kakari.project.cases;

import java.util.List;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Predicate;
import org.kakari.knowledge.Knowledge;
import org.kakari.learn.Choices;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Trainer;

/** Trains a {@link CaseAnalyzer} on the {@code <rel>} tags of a treebank. */
public final class CaseTrainer {
  private static final Trainer TRAINER = Trainer.online(20, 4, 0.08);

  private CaseTrainer() {}

  /** Trains, and reports each pass as a line. Sentences with no such tag are left out. */
  public static CaseAnalyzer train(
      List<Analysis> treebank, Knowledge knowledge, Consumer<String> progress) {
    LemmaClusters classes = LemmaClusters.of(knowledge.lexicon());
    List<Choices> examples =
        treebank.stream()
            .filter(sentence -> !sentence.predicates().isEmpty())
            .map(sentence -> example(sentence, knowledge, classes))
            .toList();
    return new CaseAnalyzer(new CaseModel(TRAINER.train(examples, progress), classes), knowledge);
  }

  private static Choices example(Analysis sentence, Knowledge knowledge, LemmaClusters classes) {
    Clauses clauses = new Clauses(sentence.words(), sentence.phrases());
    FeatureTable table = new FeatureTable();
    CaseFeatures features = new CaseFeatures(clauses, knowledge, classes, table);
    Choices choices = new Choices(table);
    for (int predicate = 0; predicate < clauses.size(); predicate++) {
      if (clauses.isPredicate(predicate) && !isParticle(sentence, clauses, predicate)) {
        int filled = 0;
        for (int candidate : clauses.candidates(predicate).toIntArray()) {
          Relation gold = gold(sentence, clauses, predicate, candidate);
          int first = features.describe(predicate, candidate, filled);
          choices.add(first, Relation.ALL.size(), gold.ordinal());
          filled |= gold.bit();
        }
      }
    }
    table.trim();
    return choices;
  }

  private static boolean isParticle(Analysis sentence, Clauses clauses, int phrase) {
    int head = clauses.head(phrase);
    return head >= 0
        && clauses.isPredicate(head)
        && gold(sentence, clauses, head, phrase) == Relation.COMPOUND;
  }

  private static Relation gold(Analysis sentence, Clauses clauses, int predicate, int candidate) {
    for (Relation relation : Relation.ALL) {
      if (isTagged(sentence, predicate, candidate, relation.surfaceCase)) {
        return relation;
      }
    }
    return candidate < predicate
            && isTagged(sentence, predicate, candidate - 1, clauses.compoundCase(candidate))
        ? Relation.COMPOUND
        : Relation.NONE;
  }

  private static boolean isTagged(Analysis sentence, int predicate, int phrase, String name) {
    for (Predicate tagged : sentence.predicates()) {
      if (tagged.phrase() == predicate) {
        for (Argument argument : tagged.arguments()) {
          if (argument.phrase() == phrase && argument.surfaceCase().equals(name)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
