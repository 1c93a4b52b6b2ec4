package org.kakari.grammar.lfg;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.grammar.lfg.notation.XleLexicon;
import org.kakari.lattice.Lattice;

/**
 * Cuts text into the headwords of a grammar's own lexicon.
 *
 * <p>Spaces always part words, unless a headword holds them. A run without spaces that is no
 * headword is cut into headwords in every way, though never inside a run of cased letters or
 * digits. If there is no way, it is an unknown word.
 */
final class OwnWords {
  private static final Pattern RUN = Pattern.compile("[^\\p{javaWhitespace}\\p{Z}\\x85]+");
  private static final Pattern PUNCTUATION = Pattern.compile("\\p{P}");

  private final XleLexicon lexicon;
  private final String text;
  private final boolean tokenised;
  private final List<Word> words = new ArrayList<>();

  OwnWords(XleLexicon lexicon, String text, boolean tokenised) {
    this.lexicon = lexicon;
    this.text = text;
    this.tokenised = tokenised;
  }

  Lattice lattice() {
    List<MatchResult> runs = RUN.matcher(text).results().toList();
    for (int i = 0; i < runs.size(); i++) {
      int begin = runs.get(i).start();
      cut(begin, runs.get(i).end(), i == runs.size() - 1);
      for (int j = i + 1;
          j < runs.size() && runs.get(j).end() - begin <= lexicon.longestHeadword();
          j++) {
        if (headword(begin, runs.get(j).end()) != null) {
          words.add(word(begin, runs.get(j).end()));
        }
      }
    }
    words.sort(Comparator.comparingInt(Word::begin).thenComparingInt(Word::end));
    float[] even = new float[words.size()];
    Arrays.fill(even, 1);
    return Lattice.adjacent(text, words, even);
  }

  private void cut(int begin, int end, boolean last) {
    if (headword(begin, end) == null) {
      if (split(begin, end)) {
        return;
      }
      if (end - begin > 1 && PUNCTUATION.matcher(text).region(end - 1, end).matches()) {
        String stop = text.substring(end - 1, end);
        // Running text ends in a stop, which a small grammar may not mention.
        if (lexicon.lists(stop) || (last && !tokenised)) {
          if (headword(begin, end - 1) != null || !split(begin, end - 1)) {
            words.add(word(begin, end - 1));
          }
          if (lexicon.lists(stop)) {
            words.add(word(end - 1, end));
          }
          return;
        }
      }
    }
    words.add(word(begin, end));
  }

  /** Adds the words of every division of a run into headwords, and says whether there is one. */
  private boolean split(int begin, int end) {
    List<Word> found = new ArrayList<>();
    BitSet reached = new BitSet();
    reached.set(begin);
    for (int from = begin; from >= 0; from = reached.nextSetBit(from + 1)) {
      for (int to = from + 1; to <= Math.min(end, from + lexicon.longestHeadword()); to++) {
        if ((to == end || !isSpelled(to - 1) || !isSpelled(to)) && headword(from, to) != null) {
          found.add(word(from, to));
          reached.set(to);
        }
      }
    }
    BitSet leadsToEnd = new BitSet();
    leadsToEnd.set(end);
    for (int i = found.size() - 1; i >= 0; i--) {
      if (leadsToEnd.get(found.get(i).end())) {
        leadsToEnd.set(found.get(i).begin());
        words.add(found.get(i));
      }
    }
    return reached.get(end);
  }

  private boolean isSpelled(int offset) {
    char c = text.charAt(offset);
    return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isDigit(c);
  }

  private @Nullable String headword(int begin, int end) {
    String form = Normalizer.normalize(text.substring(begin, end), Normalizer.Form.NFC);
    return Stream.of(form, form.toLowerCase(Locale.ROOT))
        .filter(lexicon::lists)
        .findFirst()
        .orElse(null);
  }

  private Word word(int begin, int end) {
    String surface = text.substring(begin, end);
    String lemma = Objects.requireNonNullElse(headword(begin, end), surface);
    return new Word(begin, end, surface, lemma, surface, Tag.NONE, "");
  }
}
