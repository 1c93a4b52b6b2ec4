package org.kakari.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a sentence.
 *
 * @param probability its probability under the model
 * @param words its words in order; white space is either a word tagged 空白 or a gap between words
 * @param bunsetsu its bunsetsu, which partition the words
 * @param phrases its base phrases, which partition each bunsetsu
 * @param predicates its predicate-argument structures
 * @param deep the grammar's own structures, if they were asked for
 * @param marks what further layers have added, in the order of the layers
 */
public record Parse(
    double probability,
    List<Word> words,
    List<Chunk> bunsetsu,
    List<Chunk> phrases,
    List<Predicate> predicates,
    @Nullable DeepStructure deep,
    List<Mark> marks) {

  /** Copies the lists. */
  public Parse {
    words = List.copyOf(words);
    bunsetsu = List.copyOf(bunsetsu);
    phrases = List.copyOf(phrases);
    predicates = List.copyOf(predicates);
    marks = List.copyOf(marks);
  }

  /** A parse with no marks. */
  public Parse(
      double probability,
      List<Word> words,
      List<Chunk> bunsetsu,
      List<Chunk> phrases,
      List<Predicate> predicates,
      @Nullable DeepStructure deep) {
    this(probability, words, bunsetsu, phrases, predicates, deep, List.of());
  }

  /** Its marks of one kind. */
  public <M extends Mark> List<M> marks(Class<M> kind) {
    return marks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Its named entities, if they were asked for. */
  public List<Entity> entities() {
    return marks.isEmpty() ? List.of() : marks(Entity.class);
  }

  /** This parse with as many other words in the places of its own. */
  public Parse withWords(List<Word> newWords) {
    return new Parse(probability, newWords, bunsetsu, phrases, predicates, deep, marks);
  }

  /** This parse with other bunsetsu and base phrases. */
  public Parse withChunks(List<Chunk> newBunsetsu, List<Chunk> newPhrases) {
    return new Parse(probability, words, newBunsetsu, newPhrases, predicates, deep, marks);
  }

  /** This parse with other predicates. */
  public Parse withPredicates(List<Predicate> newPredicates) {
    return new Parse(probability, words, bunsetsu, phrases, newPredicates, deep, marks);
  }

  /** This parse with more marks after its own. */
  public Parse withMoreMarks(List<? extends Mark> more) {
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(more);
    return withMarks(all);
  }

  /** This parse with other marks. */
  public Parse withMarks(List<Mark> newMarks) {
    return new Parse(probability, words, bunsetsu, phrases, predicates, deep, newMarks);
  }
}
