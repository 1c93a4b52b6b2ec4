package org.kakari.grammar.delphin.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.kakari.grammar.delphin.select.Part.Argument;
import org.kakari.grammar.delphin.select.Part.Concept;
import org.kakari.grammar.delphin.sense.Ontology;
import org.kakari.grammar.delphin.sense.ValencyDictionary;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.learn.Keys;

/** Turns parts into hashed features. Templates below 40 have the paper's numbers. Immutable. */
public final class Features {
  /** One way of naming predicates, with the key that keeps its features apart. */
  private record View(long key, Function<Concept, String> name) {}

  private final FeatureSet set;
  private final Senses senses;
  private final ValencyDictionary valency;
  private final List<View> views = new ArrayList<>();
  private final boolean local;
  private final boolean grandparents;
  private final boolean ngrams;
  private final boolean lexical;

  private Features(FeatureSet set, Senses senses, ValencyDictionary valency) {
    this.set = set;
    this.senses = senses;
    this.valency = valency;
    this.local = set.has(FeatureSet.LOCAL);
    this.grandparents = set.has(FeatureSet.GRANDPARENTS);
    this.ngrams = set.has(FeatureSet.NGRAMS);
    this.lexical = set.has(FeatureSet.LEXICAL);
    addView(FeatureSet.DEPENDENCIES, Concept::predicate);
    addView(FeatureSet.PARTS_OF_SPEECH, Senses::partOfSpeech);
    addView(FeatureSet.SENSES, senses::wordSense);
    addView(FeatureSet.CLASSES, senses::ownClass);
    for (int level : set.numbers(FeatureSet.LEVEL)) {
      addView(FeatureSet.LEVEL + level, concept -> senses.classAt(level, concept));
    }
    for (int threshold : set.numbers(FeatureSet.FREQUENT)) {
      addView(FeatureSet.FREQUENT + threshold, senses::frequentClass);
    }
  }

  /**
   * Prepares a feature set, and keeps only the resources that it needs.
   *
   * @param corpus the predicates of the right readings, from which SEM-VC chooses its classes
   */
  public static Features of(
      FeatureSet set, Ontology ontology, ValencyDictionary valency, Collection<Concept> corpus) {
    Ontology needed = set.needsOntology() ? ontology : Ontology.EMPTY;
    Set<String> frequent = new HashSet<>();
    for (int threshold : set.numbers(FeatureSet.FREQUENT)) {
      Senses plain = new Senses(needed, Set.of());
      Map<String, Integer> counts = new HashMap<>();
      corpus.forEach(concept -> counts.merge(plain.sense(concept), 1, Integer::sum));
      frequent.addAll(needed.frequentClasses(counts, threshold));
    }
    return new Features(
        set, new Senses(needed, frequent), set.needsValency() ? valency : ValencyDictionary.EMPTY);
  }

  private void addView(String family, Function<Concept, String> name) {
    if (set.has(family)) {
      views.add(new View(Keys.of(family), name));
    }
  }

  /** Returns the families. */
  public FeatureSet set() {
    return set;
  }

  /** Returns the features of the first pass, which sees only derivation trees. */
  public Features syntactic() {
    return of(set.syntactic(), Ontology.EMPTY, ValencyDictionary.EMPTY, List.of());
  }

  /** Counts the classes that the last semantic family sorts a corpus's known words into. */
  public long classes(Collection<Concept> corpus) {
    Function<Concept, String> name = views.get(views.size() - 1).name();
    return corpus.stream()
        .filter(word -> !senses.sense(word).isEmpty())
        .map(name)
        .distinct()
        .count();
  }

  /** Passes on the features of a part. */
  public void extract(Part part, LongConsumer keys) {
    if (part instanceof Part.LocalTree tree) {
      if (tree.depth() == 0 ? local : grandparents) {
        localTree(tree, keys);
      }
    } else if (part instanceof Part.Leaf word) {
      unigram(word, keys);
    } else if (part instanceof Part.Bigram bigram) {
      bigram(bigram.before(), bigram.word(), keys);
    } else if (part instanceof Part.Attachment attachment) {
      attachment(attachment, keys);
    } else if (part instanceof Part.Relation relation) {
      views.forEach(view -> relation(relation, view, keys));
    } else if (part instanceof Part.CaseFrame frame && set.needsValency()) {
      ValencyFeatures.of(frame, valency, senses, keys);
    }
  }

  /** Table 1, templates 1 and 2. */
  private void localTree(Part.LocalTree tree, LongConsumer keys) {
    keys.accept(Keys.of(1, tree.context(), tree.left(), tree.right()));
    if (grandparents && tree.right() != Part.NOTHING) {
      keys.accept(Keys.of(2, tree.context(), tree.left(), Part.NOTHING));
      keys.accept(Keys.of(2, tree.context(), Part.NOTHING, tree.right()));
    }
  }

  /** Table 1, templates 3 and 4. */
  private void unigram(Part.Leaf word, LongConsumer keys) {
    if (ngrams) {
      keys.accept(Keys.of(3, word.type(), word.form()));
      keys.accept(Keys.of(4, word.type()));
    }
    if (lexical) {
      keys.accept(Keys.of(40, word.entry()));
    }
  }

  private void bigram(long before, Part.Leaf word, LongConsumer keys) {
    if (ngrams) {
      keys.accept(Keys.of(3, before, word.type(), word.form()));
      keys.accept(Keys.of(4, before, word.type()));
    }
  }

  /** Not in the paper: rules with the words that they join, and with their daughters' lengths. */
  private void attachment(Part.Attachment attachment, LongConsumer keys) {
    if (lexical) {
      long rule = attachment.rule();
      Part.Leaf dependent = attachment.dependent();
      Part.Leaf head = attachment.head();
      keys.accept(Keys.of(41, rule, dependent.entry()));
      keys.accept(Keys.of(42, rule, head.entry()));
      keys.accept(Keys.of(43, rule, dependent.type(), head.type()));
      keys.accept(Keys.of(44, rule, dependent.entry(), head.type()));
      keys.accept(Keys.of(45, rule, dependent.entry(), head.entry()));
      keys.accept(Keys.of(46, rule, attachment.sizes()));
      keys.accept(Keys.of(47, rule, dependent.type(), attachment.sizes()));
    }
  }

  /** Tables 2 and 3, templates 20 to 24; an expanded conjunct counts as the argument itself. */
  private static void relation(Part.Relation relation, View view, LongConsumer keys) {
    long head = Keys.of(view.key(), Keys.of(view.name().apply(relation.head())));
    long labelled = Keys.of(20, head);
    long unlabelled = Keys.of(22, head);
    for (Argument argument : relation.arguments()) {
      long role = Keys.of(argument.role());
      long filler = Keys.of(view.name().apply(argument.filler()));
      labelled = Keys.of(labelled, role, filler);
      unlabelled = Keys.of(unlabelled, filler);
      keys.accept(Keys.of(21, head, role, filler));
      keys.accept(Keys.of(23, head, filler));
    }
    keys.accept(labelled);
    keys.accept(unlabelled);
    for (Argument conjunct : relation.conjuncts()) {
      long filler = Keys.of(view.name().apply(conjunct.filler()));
      keys.accept(Keys.of(21, head, Keys.of(conjunct.role()), filler));
      keys.accept(Keys.of(23, head, filler));
    }
  }

  void write(ModelOutput out) throws IOException {
    out.writeString(set.toString());
    senses.ontology().write(out);
    out.writeStrings(senses.frequent().stream().sorted().toList());
    valency.write(out);
  }

  static Features read(ModelInput in) throws IOException {
    FeatureSet set = FeatureSet.parse(in.readString());
    Senses senses = new Senses(Ontology.read(in), Set.copyOf(in.readStrings()));
    return new Features(set, senses, ValencyDictionary.read(in));
  }
}
