package org.kakari.train;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Parse;
import org.kakari.format.KnpReader;
import org.kakari.format.KnpWriter;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.TextOutput;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** A teacher's parses of raw text, kept as a directory of KNP files. They are model-labelled. */
public final class Lessons {
  /** How many parses of each sentence are kept, so that the student also learns the doubts. */
  public static final int PARSES = 6;

  /** A sentence whose best parse the default finds likelier than this has little to teach it. */
  private static final double SURE = 0.75;

  private static final int SENTENCES_A_FILE = 4000;
  private static final int SENTENCES_A_TASK = 100;

  private Lessons() {}

  /**
   * Has the teacher parse the sentences of which the default is unsure. A file that is there
   * already is left alone, so a stopped run can go on.
   */
  public static void write(
      Pipeline teacher, List<String> sentences, Path directory, Consumer<String> progress) {
    Pipeline pupil = new Pipeline(Settings.DEFAULT);
    for (int from = 0; from < sentences.size(); from += SENTENCES_A_FILE) {
      int to = Math.min(from + SENTENCES_A_FILE, sentences.size());
      Path file = directory.resolve(String.format(Locale.ROOT, "%07d-%07d.knp", from + 1, to));
      if (!Files.exists(file)) {
        String knp = teach(teacher, pupil, sentences.subList(from, to), from);
        TextOutput.write(file, out -> out.write(knp));
        progress.accept("looked at " + to + " of " + sentences.size() + " sentences");
      }
    }
  }

  private static String teach(
      Pipeline teacher, Pipeline pupil, List<String> sentences, int before) {
    return IntStream.range(0, (sentences.size() + SENTENCES_A_TASK - 1) / SENTENCES_A_TASK)
        .parallel()
        .mapToObj(
            task -> {
              int from = task * SENTENCES_A_TASK;
              int to = Math.min(from + SENTENCES_A_TASK, sentences.size());
              return parse(teacher, doubtful(pupil, sentences.subList(from, to)), before + from);
            })
        .collect(Collectors.joining());
  }

  private static List<String> doubtful(Pipeline pupil, List<String> sentences) {
    return sentences.stream()
        .filter(sentence -> pupil.parse(Input.of(sentence)).best().probability() < SURE)
        .toList();
  }

  private static String parse(Pipeline teacher, List<String> sentences, int before) {
    StringBuilder knp = new StringBuilder();
    teacher.inBatches(
        sentences.stream().map(Input::of).toList(),
        (input, i) ->
            new KnpWriter().write(lesson(teacher, input, "raw" + (before + i + 1) + "-1"), knp));
    return knp.toString();
  }

  /** The students learn omitted arguments from the best parse alone, so the others do without. */
  private static Analysis lesson(Pipeline teacher, Input input, String id) {
    Analysis parsed = teacher.parse(input).withId(id);
    List<Parse> parses = new ArrayList<>(parsed.parses());
    parses.set(0, teacher.documents().add(parsed.withParses(List.of(parsed.best())), true).best());
    return parsed.withParses(parses);
  }

  /** The sentences of the KNP files at a path, each with all of its parses. */
  public static List<Analysis> read(Path path) {
    List<Analysis> sentences = new ArrayList<>();
    read(path, sentences::add);
    return sentences;
  }

  /** Hands on each sentence of the KNP files at a path, with all of its parses. */
  public static void read(Path path, Consumer<Analysis> sink) {
    for (Path file : InputFiles.under(path, ".knp")) {
      List<Analysis> all = KnpReader.read(file);
      for (int from = 0, to; from < all.size(); from = to) {
        Analysis first = all.get(from);
        List<Parse> parses = new ArrayList<>();
        for (to = from; to < all.size() && isSame(first, all.get(to)); to++) {
          parses.add(all.get(to).best());
        }
        sink.accept(first.withParses(parses));
      }
    }
  }

  private static boolean isSame(Analysis one, Analysis other) {
    return one.id().equals(other.id()) && one.text().equals(other.text());
  }
}
