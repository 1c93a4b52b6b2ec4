package org.kakari.grammar.lfg.select;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.knowledge.CorpusWords;
import org.kakari.lattice.Lattice;

/** The bunsetsu of a lattice, as far as its link probabilities tell. */
final class LatticeBunsetsu {
  /** Stands for what lies beyond either end of the sentence. */
  private final BunsetsuKeys edge;

  private final CorpusWords lexicon;

  private final Lattice lattice;
  private final @Nullable BunsetsuKeys[] ending;
  private final int[] bestLink;
  private final IntArrayList ends = new IntArrayList();

  LatticeBunsetsu(Lattice lattice, CorpusWords lexicon) {
    this.lexicon = lexicon;
    this.edge = new BunsetsuKeys(Lattice.START, List.of(Word.untagged(" ", 0, 1)), lexicon);
    this.lattice = lattice;
    this.ending = new BunsetsuKeys[lattice.size()];
    this.bestLink = new int[lattice.size() + 1];
    float[] marginals = lattice.links().marginal();
    for (int word = 0; word <= lattice.size(); word++) {
      bestLink[word] = lattice.firstLinkTo(word);
      for (int link = bestLink[word]; link < lattice.firstLinkTo(word + 1); link++) {
        bestLink[word] = marginals[link] > marginals[bestLink[word]] ? link : bestLink[word];
      }
    }
    for (int last = before(lattice.size());
        last != Lattice.START;
        last = before(endingAt(last).first)) {
      ends.add(0, last);
    }
  }

  private int before(int word) {
    return lattice.links().from()[bestLink[word]];
  }

  BunsetsuKeys endingAt(int last) {
    if (last == Lattice.START) {
      return edge;
    }
    BunsetsuKeys unit = ending[last];
    if (unit == null) {
      List<Word> words = new ArrayList<>(List.of(lattice.word(last)));
      int first = last;
      while (before(first) != Lattice.START && lattice.links().bunsetsu()[bestLink[first]] < 0.5f) {
        first = before(first);
        words.add(0, lattice.word(first));
      }
      unit = new BunsetsuKeys(first, words, lexicon);
      ending[last] = unit;
    }
    return unit;
  }

  /** The bunsetsu that ends just before a word. */
  BunsetsuKeys preceding(int word) {
    return endingAt(before(word));
  }

  /** The place in the likeliest division of the bunsetsu that holds a word. */
  int place(int word) {
    int place = 0;
    while (place < ends.size() - 1
        && lattice.word(ends.getInt(place)).end() < lattice.word(word).end()) {
      place++;
    }
    return place;
  }

  /** The bunsetsu at a place in the likeliest division. */
  BunsetsuKeys at(int place) {
    return place < 0 || place >= ends.size() ? edge : endingAt(ends.getInt(place));
  }

  int size() {
    return ends.size();
  }
}
