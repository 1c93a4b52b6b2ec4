package org.kakari.lattice;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;

/**
 * Candidate words over a sentence, or over one piece of a very long one.
 *
 * <p>Words are sorted by their first offset, and each lies on a path of {@link Links} from start to
 * end. White space, asides, emoji and list markers are {@link #skipped}: links jump over them, so
 * no grammar sees them, and the projector puts them back. The arrays are shared, and nobody changes
 * them.
 */
public final class Lattice {
  /** Stands for the start of the sentence in a link. */
  public static final int START = -1;

  private final String text;
  private final List<Word> words;
  private final float[] scores;
  private final Links links;
  private final List<Word> skipped;
  private final float[] marginals;
  private final int[] firstLink;

  /** Filled on demand. Threads that race store equal records. */
  private final @Nullable WordKeys[] keys;

  /** Makes a lattice from what its accessors of the same names return. */
  public Lattice(String text, List<Word> words, float[] scores, Links links, List<Word> skipped) {
    this(text, words, scores, links, skipped, new WordKeys[words.size()]);
  }

  Lattice(
      String text,
      List<Word> words,
      float[] scores,
      Links links,
      List<Word> skipped,
      @Nullable WordKeys[] keys) {
    this.text = text;
    this.words = List.copyOf(words);
    this.scores = scores;
    this.links = links;
    this.skipped = List.copyOf(skipped);
    this.marginals = new float[words.size() + 1];
    this.keys = keys;
    this.firstLink = new int[words.size() + 2];
    for (int link = 0; link < links.size(); link++) {
      marginals[links.to()[link]] += links.marginal()[link];
      firstLink[links.to()[link] + 1]++;
    }
    for (int word = 0; word <= words.size(); word++) {
      firstLink[word + 1] += firstLink[word];
    }
  }

  /**
   * Links each word to those that begin next after it, and knows nothing of bunsetsu.
   *
   * @param words sorted by their first offset
   * @param marginals each word's probability; a link's is shared out in proportion to them
   */
  public static Lattice adjacent(String text, List<Word> words, float[] marginals) {
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    FloatArrayList weight = new FloatArrayList();
    int size = words.size();
    int[] next = new int[size];
    Arrays.setAll(next, i -> nextBegin(words, i));
    for (int right = 0; right <= size; right++) {
      int begin = right < size ? words.get(right).begin() : Integer.MAX_VALUE;
      int first = from.size();
      float total = 0;
      if (size == 0 || begin == words.get(0).begin()) {
        from.add(START);
        total = 1;
      }
      for (int left = 0; left < right; left++) {
        if (next[left] == begin) {
          from.add(left);
          total += marginals[left];
        }
      }
      for (int link = first; link < from.size(); link++) {
        float share = from.getInt(link) == START ? 1 : marginals[from.getInt(link)] / total;
        to.add(right);
        weight.add(share * (right < size ? marginals[right] : 1));
      }
    }
    float[] even = new float[from.size()];
    Arrays.fill(even, 0.5f);
    Links links = new Links(from.toIntArray(), to.toIntArray(), weight.toFloatArray(), even, even);
    return new Lattice(text, words, new float[size], links, List.of());
  }

  private static int nextBegin(List<Word> words, int word) {
    for (int i = word + 1; i < words.size(); i++) {
      if (words.get(i).begin() >= words.get(word).end()) {
        return words.get(i).begin();
      }
    }
    return Integer.MAX_VALUE;
  }

  /** The whole sentence, to which all offsets refer. */
  public String text() {
    return text;
  }

  /** The candidate words. */
  public List<Word> words() {
    return words;
  }

  /** One candidate word. */
  public Word word(int index) {
    return words.get(index);
  }

  /** A word as features read it; for the start and the end, {@link WordKeys#EDGE}. */
  public WordKeys keys(int word) {
    if (word < 0 || word >= keys.length) {
      return WordKeys.EDGE;
    }
    WordKeys known = keys[word];
    if (known == null) {
      known = WordKeys.of(words.get(word));
      keys[word] = known;
    }
    return known;
  }

  /** A lattice of some of these words, under new links. */
  Lattice select(IntList chosen, Links newLinks, List<Word> newSkipped) {
    if (chosen.size() == size()) {
      return new Lattice(text, words, scores, newLinks, newSkipped, keys);
    }
    Word[] newWords = new Word[chosen.size()];
    float[] newScores = new float[chosen.size()];
    @Nullable WordKeys[] newKeys = new WordKeys[chosen.size()];
    for (int i = 0; i < newWords.length; i++) {
      newWords[i] = words.get(chosen.getInt(i));
      newScores[i] = scores[chosen.getInt(i)];
      newKeys[i] = keys[chosen.getInt(i)];
    }
    return new Lattice(text, List.of(newWords), newScores, newLinks, newSkipped, newKeys);
  }

  /** The number of candidate words, which also stands for the end of the sentence in a link. */
  public int size() {
    return words.size();
  }

  /** Each word's own score under the lattice model. */
  public float[] scores() {
    return scores;
  }

  /** The probability that a word is right. */
  public float marginal(int word) {
    return marginals[word];
  }

  /** The links. */
  public Links links() {
    return links;
  }

  /** The words that grammars do not see, in order. */
  public List<Word> skipped() {
    return skipped;
  }

  /** The first link into a word. Those into it end at the first link into the next. */
  public int firstLinkTo(int word) {
    return firstLink[word];
  }

  /** The link between two words, or -1. */
  public int link(int left, int right) {
    for (int link = firstLink[right]; link < firstLink[right + 1]; link++) {
      if (links.from()[link] == left) {
        return link;
      }
    }
    return -1;
  }

  /** The word most likely to follow one, or the end of the sentence. */
  public int likeliestAfter(int word) {
    int best = -1;
    for (int link = firstLink[word + 1]; link < links.size(); link++) {
      if (links.from()[link] == word
          && (best < 0 || links.marginal()[link] > links.marginal()[best])) {
        best = link;
      }
    }
    return links.to()[best];
  }

  /** The probability of a link's left word given its right; a path's is the product of these. */
  public double conditional(int link) {
    return links.marginal()[link] / marginals[links.to()[link]];
  }

  /** The words of the most probable path; the earlier link wins a tie. */
  public int[] bestPath() {
    if (links.size() == size() + 1) {
      int[] all = new int[size()];
      Arrays.setAll(all, word -> word);
      return all;
    }
    double[] best = new double[size() + 1];
    int[] back = new int[size() + 1];
    for (int link = 0; link < links.size(); link++) {
      int left = links.from()[link];
      int right = links.to()[link];
      double probability = conditional(link) * (left == START ? 1 : best[left]);
      if (link == firstLink[right] || probability > best[right]) {
        best[right] = probability;
        back[right] = left;
      }
    }
    IntArrayList path = new IntArrayList();
    for (int word = back[size()]; word != START; word = back[word]) {
      path.add(word);
    }
    return IntArrays.reverse(path.toIntArray());
  }
}
