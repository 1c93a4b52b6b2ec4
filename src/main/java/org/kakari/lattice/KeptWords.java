package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;

/** Words that the user supplied, perhaps with their chunks, as paths for a lattice. */
final class KeptWords {
  private static final int MOST_KEPT_BUNSETSU = 64;

  private final String text;
  private final List<Word> words;

  /** The offsets at which the given chunks open; empty if none were given. */
  private final BitSet bunsetsu = new BitSet();

  private final BitSet phrases = new BitSet();

  KeptWords(String text, List<Word> words, List<Chunk> givenBunsetsu, List<Chunk> givenPhrases) {
    this.text = text;
    this.words = words;
    givenBunsetsu.forEach(chunk -> bunsetsu.set(words.get(chunk.from()).begin()));
    givenPhrases.forEach(chunk -> phrases.set(words.get(chunk.from()).begin()));
  }

  /** One path; or several, if the sentence is over-long. */
  List<Lattice> paths(UnaryOperator<Word> completion) {
    BitSet hidden = hidden();
    List<Lattice> paths = new ArrayList<>();
    List<Word> visible = new ArrayList<>();
    List<Word> skipped = new ArrayList<>();
    int chunks = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      boolean full =
          bunsetsu.isEmpty()
              ? visible.size() >= Pieces.MOST_UNITS / 2
              : bunsetsu.get(word.begin()) && chunks >= MOST_KEPT_BUNSETSU;
      if (full && !hidden.get(i)) {
        paths.add(path(visible, skipped));
        chunks = 0;
      }
      chunks += bunsetsu.get(word.begin()) ? 1 : 0;
      (hidden.get(i) ? skipped : visible).add(completion.apply(word));
    }
    paths.add(path(visible, skipped));
    return paths;
  }

  /** Spaces and asides are skipped, except where that would move a given chunk. */
  private BitSet hidden() {
    BitSet hidden = new BitSet();
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      boolean opens = bunsetsu.get(word.begin()) || phrases.get(word.begin());
      hidden.set(i, !opens && word.surface().chars().allMatch(c -> Folding.isSpace((char) c)));
    }
    IntList asides = bunsetsu.isEmpty() ? Asides.find(text) : IntList.of();
    for (int i = 0, range = 0; i < words.size() && range < asides.size(); ) {
      if (words.get(i).end() > asides.getInt(range + 1)) {
        range += 2;
      } else {
        hidden.set(i, hidden.get(i) || words.get(i).begin() >= asides.getInt(range));
        i++;
      }
    }
    return hidden;
  }

  private Lattice path(List<Word> visible, List<Word> skipped) {
    Links links = Links.blank(visible.size() + 1);
    Arrays.setAll(links.from(), link -> link - 1);
    Arrays.setAll(links.to(), link -> link);
    Arrays.fill(links.marginal(), 1);
    Lattice path = new Lattice(text, visible, new float[visible.size()], links, skipped);
    visible.clear();
    skipped.clear();
    return path;
  }

  /** Rules out the boundaries that the given chunks contradict. */
  void constrain(Lattice path, double[] factors) {
    for (int word = 1; word < path.size() && !bunsetsu.isEmpty(); word++) {
      int begin = path.word(word).begin();
      if (bunsetsu.get(begin)) {
        LinkField.force(factors, word, LinkFeatures.BUNSETSU);
      } else if (phrases.isEmpty()) {
        factors[LinkFeatures.KINDS * word + LinkFeatures.BUNSETSU] = Double.NEGATIVE_INFINITY;
      } else {
        LinkField.force(
            factors, word, phrases.get(begin) ? LinkFeatures.PHRASE : LinkFeatures.INSIDE);
      }
    }
  }
}
