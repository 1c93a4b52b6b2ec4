package org.kakari.project.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Label;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Lemmas;
import org.kakari.japanese.PhraseKey;
import org.kakari.japanese.Voice;
import org.kakari.knowledge.Knowledge;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;

/** Reads predicate-argument structures off a base-phrase tree. Threads may share one. */
public final class CaseAnalyzer {
  /** The name of its file in a model directory. */
  public static final String NAME = "cases.bin";

  private final CaseModel model;
  private final Knowledge knowledge;

  CaseAnalyzer(CaseModel model, Knowledge knowledge) {
    this.knowledge = knowledge;
    this.model = model;
    // Loading now overlaps with the other models' loading.
    knowledge.valency();
  }

  /**
   * The analyzer of a bundle. A model directory that has no {@code cases.bin} gets the default one,
   * with the default knowledge that it was trained on.
   */
  public static CaseAnalyzer from(ModelBundle models) {
    ModelBundle source = models.supplierOf(NAME);
    Location file = source.require(NAME);
    Knowledge knowledge = Knowledge.from(source);
    return new CaseAnalyzer(Shared.read(CaseModel.class, file, CaseModel::read), knowledge);
  }

  /** Reads what {@link #write} wrote. */
  public static CaseAnalyzer read(Location file, Knowledge knowledge) {
    return new CaseAnalyzer(CaseModel.read(file), knowledge);
  }

  /** Writes the model. */
  public void write(Path file) {
    model.write(file);
  }

  /** The predicates of a sentence in order, each with its arguments in order. */
  public List<Predicate> predicates(List<Word> words, List<Chunk> phrases) {
    return predicates(words, phrases, null, false);
  }

  /** The same, with a second opinion, and if asked with each argument's {@link Finding}. */
  public List<Predicate> predicates(
      List<Word> words, List<Chunk> phrases, @Nullable Advice advice, boolean findings) {
    return new Pass(words, new Clauses(words, phrases), advice, findings).run();
  }

  /** A predicate's lemma keeps the word that makes a predicate of a noun: 勉強する, 具体的だ, 学生だ. */
  public static String predicateLemma(List<Word> words, Chunk phrase) {
    for (int i = phrase.from(); i < phrase.to(); i++) {
      if (Juman.conjugates(words.get(i))) {
        return Lemmas.predicate(words, phrase.from(), i);
      }
    }
    // Without a copula, 田中さん？ is named after 田中 and not after さん.
    Word word = words.get(PhraseKey.of(words, phrase.from(), phrase.to()).content());
    boolean suffix = word.pos().equals(Juman.SUFFIX) && !word.subpos().equals(Juman.COUNTER);
    return (suffix ? words.get(Heads.content(words, phrase)) : word).lemma();
  }

  /** What to add to the score of a case between two base phrases, one of which heads the other. */
  public interface Advice {
    /** The relation is numbered as in the model: none, ガ, ヲ, ニ and so on. */
    double score(int predicate, int argument, int relation);
  }

  /** The work on one sentence. */
  private final class Pass {
    private final List<Word> words;
    private final Clauses clauses;
    private final FeatureTable table = FeatureTable.scratch();
    private final CaseFeatures features;
    private final BitSet particles = new BitSet();

    private final @Nullable Advice advice;
    private final boolean findings;

    Pass(List<Word> words, Clauses clauses, @Nullable Advice advice, boolean findings) {
      this.findings = findings;
      this.advice = advice;
      this.words = words;
      this.clauses = clauses;
      this.features = new CaseFeatures(clauses, knowledge, model.classes(), table);
    }

    /** Goes leftwards, so that a verb is known to be a compound particle before its turn. */
    List<Predicate> run() {
      List<Predicate> found = new ArrayList<>();
      for (int i = clauses.size() - 1; i >= 0; i--) {
        if (!particles.get(i) && clauses.isPredicate(i)) {
          List<Argument> arguments = arguments(i);
          if (!arguments.isEmpty() || clauses.get(i).voice != Voice.NONE) {
            found.add(new Predicate(i, predicateLemma(words, clauses.get(i).chunk), arguments));
          }
        }
      }
      Collections.reverse(found);
      return found;
    }

    private List<Argument> arguments(int predicate) {
      List<Argument> arguments = new ArrayList<>();
      int filled = 0;
      for (int candidate : clauses.candidates(predicate).toIntArray()) {
        table.clear();
        features.describe(predicate, candidate, filled);
        double[] scores = model.weights().score(table);
        for (int i = 0; advice != null && i < scores.length; i++) {
          // A compound particle is itself no argument, so its link has no case.
          scores[i] += advice.score(predicate, candidate, i == Relation.COMPOUND.ordinal() ? 0 : i);
        }
        String compound = candidate < predicate ? clauses.compoundCase(candidate) : "";
        int classes = compound.isEmpty() ? Relation.COMPOUND.ordinal() : scores.length;
        Relation relation = Relation.ALL.get(LogMath.argmax(scores, 0, classes));
        filled |= relation.bit();
        Finding finding = null;
        if (findings) {
          LogMath.softmax(scores, 0, classes);
          finding = new Finding(Origin.DEPENDENCY, scores[relation.ordinal()]);
        }
        if (relation == Relation.COMPOUND) {
          particles.set(candidate);
          addConjuncts(predicate, candidate - 1, compound, finding, arguments);
        } else if (relation != Relation.NONE) {
          addConjuncts(predicate, candidate, relation.surfaceCase, finding, arguments);
        }
      }
      arguments.sort(Comparator.comparingInt(Argument::phrase));
      return arguments;
    }

    /** 犬 shares the case of 猫 in 犬と猫が, but not that of a noun that a later clause modifies. */
    private void addConjuncts(
        int predicate, int last, String surfaceCase, @Nullable Finding finding, List<Argument> to) {
      int conjunct = last;
      while (conjunct >= 0 && (conjunct > predicate) == (last > predicate)) {
        Chunk chunk = clauses.get(conjunct).chunk;
        to.add(new Argument(conjunct, Lemmas.argument(words, chunk), surfaceCase, "", finding));
        conjunct = clauses.nearestChild(conjunct);
        while (conjunct >= 0 && !isNounConjunct(conjunct, predicate)) {
          conjunct = clauses.nextSibling(conjunct);
        }
      }
    }

    private boolean isNounConjunct(int index, int predicate) {
      Phrase phrase = clauses.get(index);
      return index != predicate && phrase.nominal && phrase.chunk.label() == Label.P;
    }
  }
}
