package org.kakari.project;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.lattice.GoldSentence;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.Choices;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;

/** Attaches base phrases within the limits that the bunsetsu set, and labels dependencies. */
public final class PhraseModel {
  /** The name of its file in a model directory. */
  public static final String NAME = "projector.bin";

  private static final ModelFile FILE = new ModelFile("projector model", 1);
  private static final Trainer TRAINER = Trainer.online(19, 4, 0.1);
  private static final int LABELS = PhraseFeatures.LABELS.size();

  private final Weights weights;

  /** What to add to the score of a dependency between two base phrases. */
  interface Advice {
    double score(int phrase, int head, Label label);
  }

  private PhraseModel(Weights weights) {
    this.weights = weights;
  }

  /** Trains on gold trees, with the dictionary's semantics. */
  public static PhraseModel train(List<GoldSentence> sentences, LatticeBuilder dictionary) {
    List<Example> examples = new ArrayList<>();
    for (GoldSentence gold : sentences) {
      examples.add(example(gold, dictionary.keys(gold)));
    }
    return new PhraseModel(TRAINER.train(examples, line -> {}));
  }

  private static Example example(GoldSentence gold, List<WordKeys> words) {
    Layout layout = new Layout(words, gold.bunsetsu(), gold.phrases());
    Choices choices = new Choices(new FeatureTable());
    for (int phrase = 0; phrase < gold.phrases().size(); phrase++) {
      Chunk chunk = gold.phrases().get(phrase);
      int from = layout.firstCandidate(phrase);
      int end = layout.candidateEnd(phrase);
      if (from > phrase && chunk.head() >= from && chunk.head() < end) {
        int first = choices.features().factors();
        for (int head = from; head < end; head++) {
          layout.addFeatures(choices.features(), phrase, head);
        }
        int answer = (chunk.head() - from) * LABELS + PhraseFeatures.LABELS.indexOf(chunk.label());
        choices.add(first, (end - from) * LABELS, answer);
      }
    }
    choices.features().trim();
    return choices;
  }

  /** A sentence's base phrases, and the range in which each may find its head. */
  private static final class Layout {
    private final List<Chunk> bunsetsu;
    private final PhraseFeatures.Phrase[] phrases;
    private final int[] bunsetsuOf;
    private final int[] firstPhrase;

    Layout(List<WordKeys> words, List<Chunk> bunsetsu, List<Chunk> spans) {
      this.bunsetsu = bunsetsu;
      phrases = new PhraseFeatures.Phrase[spans.size()];
      bunsetsuOf = new int[spans.size()];
      firstPhrase = new int[bunsetsu.size() + 1];
      for (int phrase = 0, at = 0; phrase < phrases.length; phrase++) {
        phrases[phrase] = PhraseFeatures.Phrase.of(words, spans.get(phrase));
        at += spans.get(phrase).from() >= bunsetsu.get(at).to() ? 1 : 0;
        bunsetsuOf[phrase] = at;
        firstPhrase[at + 1] = phrase + 1;
      }
    }

    boolean isInner(int phrase) {
      return phrase + 1 < firstPhrase[bunsetsuOf[phrase] + 1];
    }

    /** The bunsetsu that holds a phrase's head, or -1. */
    int target(int phrase) {
      int target = isInner(phrase) ? bunsetsuOf[phrase] : bunsetsu.get(bunsetsuOf[phrase]).head();
      return target < bunsetsu.size() ? target : -1;
    }

    int firstCandidate(int phrase) {
      return isInner(phrase) ? phrase + 1 : firstPhrase[Math.max(0, target(phrase))];
    }

    int candidateEnd(int phrase) {
      return firstPhrase[target(phrase) + 1];
    }

    void addFeatures(FeatureTable table, int phrase, int head) {
      PhraseFeatures.add(table, phrases, phrase, head, candidateEnd(phrase), isInner(phrase));
    }
  }

  /**
   * Gives base phrases their heads and labels, from right to left and without crossing arcs.
   *
   * @param labelled whether a bunsetsu's last phrase keeps the bunsetsu's label
   */
  List<Chunk> attach(
      List<WordKeys> words,
      List<Chunk> bunsetsu,
      List<Chunk> spans,
      boolean labelled,
      @Nullable Advice advice) {
    Layout layout = new Layout(words, bunsetsu, spans);
    Chunk[] attached = new Chunk[spans.size()];
    FeatureTable table = FeatureTable.scratch();
    IntArrayList heads = new IntArrayList();
    for (int phrase = attached.length - 1; phrase >= 0; phrase--) {
      candidates(layout, attached, phrase, heads);
      Label given = bunsetsu.get(layout.bunsetsuOf[phrase]).label();
      boolean keeps = (labelled && !layout.isInner(phrase)) || heads.isEmpty();
      int head = heads.isEmpty() ? layout.candidateEnd(phrase) - 1 : heads.getInt(0);
      if (heads.size() > 1 || !keeps) {
        table.clear();
        for (int i = 0; i < heads.size(); i++) {
          layout.addFeatures(table, phrase, heads.getInt(i));
        }
        double[] scores = weights.score(table);
        for (int factor = 0; advice != null && factor < scores.length; factor++) {
          scores[factor] +=
              advice.score(
                  phrase,
                  heads.getInt(factor / LABELS),
                  PhraseFeatures.LABELS.get(factor % LABELS));
        }
        for (int factor = 0; keeps && factor < scores.length; factor++) {
          boolean same = PhraseFeatures.LABELS.get(factor % LABELS) == given;
          scores[factor] = same ? scores[factor] : Double.NEGATIVE_INFINITY;
        }
        int best = LogMath.argmax(scores, 0, scores.length);
        head = heads.getInt(best / LABELS);
        given = PhraseFeatures.LABELS.get(best % LABELS);
      }
      attached[phrase] = new Chunk(spans.get(phrase).from(), spans.get(phrase).to(), head, given);
    }
    return List.of(attached);
  }

  /**
   * The next phrase and those above it, as far as they lie in range; none for a head on the left.
   */
  private static void candidates(Layout layout, Chunk[] attached, int phrase, IntList heads) {
    heads.clear();
    int end = layout.candidateEnd(phrase);
    for (int head = phrase + 1;
        head < end;
        head = attached[head].head() > head ? attached[head].head() : end) {
      if (head >= layout.firstCandidate(phrase)) {
        heads.add(head);
      }
    }
  }

  /** Writes its file into a directory. */
  public void write(Path directory) {
    FILE.write(directory.resolve(NAME), weights::write);
  }

  /** Reads what {@link #write} wrote. */
  public static PhraseModel read(Location file) {
    return new PhraseModel(FILE.read(file, Weights::read));
  }
}
