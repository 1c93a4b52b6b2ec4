package org.kakari.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Document;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Predicate;
import org.kakari.eval.Counts;
import org.kakari.eval.SlotCounts;
import org.kakari.format.Decimals;
import org.kakari.format.Treebank;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.project.DocumentLayer;
import org.kakari.project.omitted.FillerModel;
import org.kakari.project.omitted.FillerTrainer;
import org.kakari.project.omitted.Guesses;
import org.kakari.project.omitted.Thresholds;

/** Trains the model of omitted arguments beside the shipped parser, and tunes its thresholds. */
public final class OmittedTraining {
  private static final List<Double> THRESHOLDS =
      List.of(0.1, 0.14, 0.18, 0.22, 0.26, 0.3, 0.35, 0.4, 0.5);

  private final FillerTrainer trainer = new FillerTrainer(Knowledge.from(ModelBundle.shipped()));
  private final Consumer<String> progress;

  /** A held-out sentence, with what the model makes of its parse. */
  private record Trial(Analysis gold, Analysis parsed, Guesses guesses) {
    Counts counts(Thresholds thresholds, Origin origin) {
      return new SlotCounts(gold, parsed.withParses(List.of(guesses.accept(thresholds))))
          .of(origin);
    }
  }

  /** Reports its steps as lines. */
  public OmittedTraining(Consumer<String> progress) {
    this.progress = progress;
  }

  /**
   * Adds annotated documents. The fast setting parses them, since the default one knows its own
   * training set too well to make its usual mistakes there.
   */
  public void addTreebank(List<Document> documents) {
    if (arguments(documents).findAny().isEmpty()) {
      throw new KakariException("the treebank has no sentence with <rel> tags");
    }
    Pipeline fast = new Pipeline(new Settings(null, null, true, 1, false, List.of()));
    documents.forEach(document -> trainer.add(document, parse(document, fast), 1));
  }

  /**
   * Adds the documents of one file that {@code kakari parse --omitted} wrote, with their own trees.
   * If nothing in them points into another sentence, they were labelled line by line, and each
   * sentence stands alone.
   */
  public void addLabelled(Path file, double weight) {
    List<Document> documents =
        Treebank.documents(file).stream().map(OmittedTraining::bestParses).toList();
    if (arguments(documents).allMatch(argument -> argument.finding() == null)) {
      throw new KakariException(file + ": has no omitted argument; label it with --omitted");
    }
    boolean alone = arguments(documents).allMatch(argument -> argument.antecedent() == null);
    for (Document document : alone ? sentenceBySentence(documents) : documents) {
      List<Analysis> linked = document.sentences().stream().map(OmittedTraining::linked).toList();
      trainer.add(document, new Document(linked), weight);
    }
  }

  /** The n best parses of a sentence are sentences with one identifier. */
  private static Document bestParses(Document document) {
    Set<String> ids = new HashSet<>();
    return new Document(document.sentences().stream().filter(s -> ids.add(s.id())).toList());
  }

  private static Stream<Argument> arguments(List<Document> documents) {
    return documents.stream()
        .flatMap(document -> document.sentences().stream())
        .flatMap(sentence -> sentence.predicates().stream())
        .flatMap(predicate -> predicate.arguments().stream());
  }

  private static List<Document> sentenceBySentence(List<Document> documents) {
    return documents.stream()
        .flatMap(document -> document.sentences().stream())
        .map(sentence -> new Document(List.of(sentence)))
        .toList();
  }

  /** The sentence as it was before its omitted arguments were added. */
  private static Analysis linked(Analysis sentence) {
    List<Predicate> predicates = new ArrayList<>();
    for (Predicate predicate : sentence.predicates()) {
      List<Argument> arguments =
          predicate.arguments().stream()
              .filter(a -> a.phrase() >= 0 && isLinked(sentence.phrases(), predicate, a.phrase()))
              .toList();
      predicates.add(new Predicate(predicate.phrase(), predicate.lemma(), arguments));
    }
    return sentence.withParses(List.of(sentence.best().withPredicates(predicates)));
  }

  private static boolean isLinked(List<Chunk> phrases, Predicate predicate, int phrase) {
    return phrases.get(phrase).head() == predicate.phrase()
        || phrases.get(predicate.phrase()).head() == phrase;
  }

  private static Document parse(Document document, Pipeline pipeline) {
    return new Document(
        document.sentences().stream().map(s -> pipeline.parse(Input.of(s.text()))).toList());
  }

  /** Trains, and then gives each threshold in turn the value with the best F1 on held-out text. */
  public FillerModel train(List<Document> heldOut) {
    if (trainer.isEmpty()) {
      throw new KakariException("the treebank has no predicate with an empty slot");
    }
    FillerModel model = trainer.train(progress);
    Pipeline pipeline = new Pipeline(Settings.DEFAULT);
    List<Trial> alone = new ArrayList<>();
    List<Trial> inContext = new ArrayList<>();
    for (Document document : heldOut) {
      List<Analysis> parsed = parse(document, pipeline).sentences();
      for (int at = 0; at < parsed.size(); at++) {
        Analysis gold = document.sentences().get(at);
        alone.add(trial(model, gold, parsed.get(at), List.of()));
        inContext.add(trial(model, gold, parsed.get(at), parsed.subList(0, at)));
      }
    }
    Thresholds thresholds = tune(Thresholds.START, Origin.EXOPHORA, alone);
    thresholds = tune(thresholds, Origin.SENTENCE, alone);
    return model.with(tune(thresholds, Origin.DOCUMENT, inContext));
  }

  private static Trial trial(
      FillerModel model, Analysis gold, Analysis parsed, List<Analysis> earlier) {
    Document end =
        new Document(
            earlier.subList(Math.max(0, earlier.size() - DocumentLayer.LOOK_BACK), earlier.size()));
    return new Trial(gold, parsed, model.guess(parsed, parsed.best(), end, null));
  }

  private Thresholds tune(Thresholds start, Origin origin, List<Trial> trials) {
    Thresholds best = start;
    Counts counts = counts(trials, start, origin);
    for (double value : THRESHOLDS) {
      Thresholds tried = start.with(origin, value);
      Counts found = counts(trials, tried, origin);
      if (found.f1() > counts.f1()) {
        best = tried;
        counts = found;
      }
    }
    progress.accept(
        "%s: threshold %s, precision %s, recall %s, F1 %s"
            .formatted(
                origin.name().toLowerCase(Locale.ROOT),
                Decimals.of(best.of(origin), 2),
                Decimals.of(counts.precision(), 2),
                Decimals.of(counts.recall(), 2),
                Decimals.of(counts.f1(), 2)));
    return best;
  }

  private static Counts counts(List<Trial> trials, Thresholds thresholds, Origin origin) {
    return Counts.sum(trials.stream().map(trial -> trial.counts(thresholds, origin)).toList());
  }
}
