package org.kakari.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;
import org.kakari.io.text.ProtectedWords;
import org.kakari.japanese.Folding;
import org.kakari.japanese.SetAside;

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
    @Nullable SetAside[] reasons = reasons();
    List<Lattice> paths = new ArrayList<>();
    List<Word> visible = new ArrayList<>();
    List<Word> skipped = new ArrayList<>();
    int chunks = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = completion.apply(words.get(i));
      SetAside reason = reasons[i];
      word = reason == null || SetAside.of(word) == reason ? word : reason.put(word);
      boolean hidden = (SetAside.holds(word) && !opensChunk(i)) || isSpace(word);
      boolean full =
          bunsetsu.isEmpty()
              ? visible.size() >= Pieces.MOST_UNITS / 2
              : bunsetsu.get(word.begin()) && chunks >= MOST_KEPT_BUNSETSU;
      if (full && !hidden) {
        paths.add(path(visible, skipped));
        chunks = 0;
      }
      chunks += bunsetsu.get(word.begin()) ? 1 : 0;
      (hidden ? skipped : visible).add(word);
    }
    paths.add(path(visible, skipped));
    return paths;
  }

  /**
   * By word, why it is to be skipped. A span is skipped if it consists of whole words, and if that
   * would not move a given chunk.
   */
  private @Nullable SetAside[] reasons() {
    @Nullable SetAside[] reasons = new SetAside[words.size()];
    SkippedSpans spans = new SkippedSpans(text, ProtectedWords.NONE);
    for (int first = 0, end; first < words.size(); first = end) {
      int span = spans.holding(words.get(first).begin());
      end = first + 1;
      boolean opens = opensChunk(first);
      for (; span >= 0 && end < words.size() && words.get(end).begin() < spans.end(span); end++) {
        opens |= opensChunk(end);
      }
      if (span >= 0
          && !opens
          && words.get(first).begin() == spans.begin(span)
          && words.get(end - 1).end() == spans.end(span)) {
        Arrays.fill(reasons, first, end, spans.reason(span));
      }
    }
    int lead = 0;
    while (lead < reasons.length && (reasons[lead] != null || isSpace(words.get(lead)))) {
      lead++;
    }
    // A first chunk that holds nothing else, such as a list marker, would vanish into the next.
    if (lead < reasons.length && opensChunk(lead)) {
      Arrays.fill(reasons, 0, lead, null);
    }
    return reasons;
  }

  /** What is skipped joins the chunk before it, so only the first chunk can open with it. */
  private boolean opensChunk(int word) {
    int begin = words.get(word).begin();
    return word > 0 && (bunsetsu.get(begin) || phrases.get(begin));
  }

  private boolean isSpace(Word word) {
    boolean opens = bunsetsu.get(word.begin()) || phrases.get(word.begin());
    return !opens && word.surface().chars().allMatch(c -> Folding.isSpace((char) c));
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
