package org.kakari.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.ModelNames;
import org.kakari.grammar.hpsg.HpsgGrammar;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.LatticeModel;
import org.kakari.lattice.Pruning;
import org.kakari.project.cases.CaseAnalyzer;
import org.kakari.project.cases.CaseTrainer;
import org.kakari.rank.ArcStudent;
import org.kakari.rank.ForestModel;
import org.kakari.rank.TaughtSentence;

/**
 * Teaches the models of the default and of {@code --fast} to parse as the encoder does. They keep
 * their size and their features, so they keep their speed.
 */
public final class Student {
  /** How often the dependency models meet each lesson, and each sentence of the treebank. */
  private static final int LESSON_PASSES = 2;

  private static final int TREEBANK_PASSES = 2;

  /** The case model is trained anew, and more lessons than these would drown the treebank. */
  private static final int MOST_CASE_LESSONS = 60_000;

  private final ModelBundle start;
  private final List<Analysis> treebank;
  private final List<Analysis> drills;
  private final List<TaughtSentence> lessons = new ArrayList<>();
  private final Consumer<String> progress;

  /**
   * Prepares to go on from some models.
   *
   * @param drills generated sentences, of constructions that the treebank and raw text seldom have
   */
  public Student(
      ModelBundle start,
      List<Analysis> treebank,
      List<Analysis> drills,
      Consumer<String> progress) {
    this.start = start;
    this.treebank = treebank;
    this.drills = drills;
    this.progress = progress;
  }

  /** Takes in one of the teacher's sentences. */
  public void add(Analysis lesson) {
    TaughtSentence.of(lesson).ifPresent(lessons::add);
  }

  /** Writes the hpsg model and the case model into a directory. */
  public void train(Path directory) {
    if (lessons.isEmpty()) {
      throw new KakariException(
          "the lessons have no sentence with words, bunsetsu and base phrases");
    }
    progress.accept(
        "learning from " + lessons.size() + " lessons and " + drills.size() + " drills");
    Knowledge knowledge = Knowledge.from(start);
    ArcStudent arcs =
        new ArcStudent(
            ForestModel.read(start.locate(ModelNames.FOREST)),
            HpsgGrammar.shared(HpsgGrammar.top(start), true),
            new LatticeBuilder(LatticeModel.from(start), Pruning.FAST, List.of()),
            knowledge);
    arcs.learn(arcSentences(), progress).write(directory.resolve(ModelNames.FOREST));
    CaseTrainer.train(caseSentences(), knowledge, progress)
        .write(directory.resolve(CaseAnalyzer.NAME));
  }

  private List<TaughtSentence> arcSentences() {
    List<TaughtSentence> all = new ArrayList<>(taught(drills));
    Collections.nCopies(LESSON_PASSES, lessons).forEach(all::addAll);
    Collections.nCopies(TREEBANK_PASSES, taught(treebank)).forEach(all::addAll);
    Collections.shuffle(all, new Random(1));
    return all;
  }

  private static List<TaughtSentence> taught(List<Analysis> sentences) {
    return sentences.stream().flatMap(sentence -> TaughtSentence.of(sentence).stream()).toList();
  }

  private List<Analysis> caseSentences() {
    List<Analysis> all = new ArrayList<>(treebank);
    all.addAll(drills);
    lessons.stream().limit(MOST_CASE_LESSONS).forEach(lesson -> all.add(lesson.best().analysis()));
    return all;
  }
}
