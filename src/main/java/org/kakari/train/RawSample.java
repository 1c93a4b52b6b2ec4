package org.kakari.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.InputSentence;
import org.kakari.io.text.SentenceReader;
import org.kakari.io.text.TextInput;

/** Draws raw sentences for distillation, as many from each file so that no genre prevails. */
public final class RawSample {
  private static final int MOST_SENTENCES = 800_000;

  /** Shorter sentences have little structure to learn, and longer ones cost much. */
  private static final int SHORTEST = 12;

  private static final int LONGEST = 100;

  private RawSample() {}

  /** A seeded sample of the text files at these paths, in random order. */
  public static List<String> of(List<Path> paths) {
    List<Path> files =
        paths.stream().flatMap(path -> InputFiles.under(path, ".txt").stream()).toList();
    Random random = new Random(1);
    List<String> sample = new ArrayList<>();
    for (Path file : files) {
      sample.addAll(draw(file, Math.max(1, MOST_SENTENCES / files.size()), random));
    }
    Collections.shuffle(sample, random);
    return sample;
  }

  /**
   * The start of that sample, without what would waste a slow teacher's time: repeated sentences,
   * those with an aside, which no model learns from, and those that are mostly code.
   */
  public static List<String> forLessons(List<Path> paths, int count) {
    return of(paths).stream().distinct().filter(RawSample::isProse).limit(count).toList();
  }

  private static boolean isProse(String sentence) {
    return sentence.indexOf('(') < 0
        && sentence.indexOf('（') < 0
        && 5 * sentence.chars().filter(c -> c < 0x80).count() < sentence.length();
  }

  private static List<String> draw(Path file, int most, Random random) {
    List<String> reservoir = new ArrayList<>();
    try (TextInput input = TextInput.open(file)) {
      SentenceReader reader = SentenceReader.ofText(input);
      long seen = 0;
      for (InputSentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
        if (sentence.text().length() >= SHORTEST && sentence.text().length() <= LONGEST) {
          long place = random.nextLong(++seen);
          if (reservoir.size() < most) {
            reservoir.add(sentence.text());
          } else if (place < most) {
            reservoir.set((int) place, sentence.text());
          }
        }
      }
    }
    return reservoir;
  }
}
