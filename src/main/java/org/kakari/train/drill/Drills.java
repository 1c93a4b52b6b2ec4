package org.kakari.train.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.kakari.analysis.KakariException;
import org.kakari.io.AtomicFile;

/** Writes drills: generated sentences with the labels of the Kyoto corpora, in KNP format. */
public final class Drills {
  /** Tries at words for one template, so that a demanding template keeps its share. */
  private static final int TRIES = 200;

  private final Templates templates = new Templates();
  private final Vocabulary vocabulary = new Vocabulary();
  private final Inflector inflector = new Inflector(vocabulary);
  private final Set<String> seen = new HashSet<>();
  private final Random random;

  private Drills(long seed) {
    random = new Random(seed);
  }

  /** Writes different sentences, each a document of its own. They depend on the seed alone. */
  public static void write(int count, long seed, Path file) {
    if (count < 1) {
      throw new KakariException("the count of drills must be at least 1, not " + count);
    }
    Drills drills = new Drills(seed);
    try {
      AtomicFile.write(
          file,
          out -> {
            for (int i = 1; i <= count; i++) {
              out.write(drills.next().knp("drill" + i + "-1").getBytes(UTF_8));
            }
          });
    } catch (IOException e) {
      throw new KakariException(file + ": cannot write: " + e.getMessage(), e);
    }
  }

  private Drill next() {
    while (true) {
      List<Item> template = Item.parse(templates.draw(random));
      for (int i = 0; i < TRIES; i++) {
        Drill drill = new Composer(vocabulary, inflector, random).compose(template);
        if (drill != null && seen.add(drill.text())) {
          return drill;
        }
      }
    }
  }
}
