package org.kakari.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Aside;
import org.kakari.analysis.Mark;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Anchors;
import org.kakari.io.text.Characters;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Script;
import org.kakari.japanese.SetAside;
import org.kakari.lattice.Cut.Kind;

/**
 * A sentence without what may stand inside its words: 読んだ for 読《よ》んだ, and 静かな for {@code **静か**な}.
 * Every stage works on this text, and the finished parse is moved back onto the original.
 */
public final class PlainText {
  private final String original;
  private final List<Cut> cuts;
  private final String text;

  /** By offset in the plain text, and for its end, the offset in the original. */
  private final int[] places;

  private PlainText(String original, List<Cut> cuts) {
    this.original = original;
    this.cuts = cuts;
    this.places = new int[original.length() - cuts.stream().mapToInt(Cut::length).sum() + 1];
    StringBuilder kept = new StringBuilder();
    for (int at = 0, cut = 0; at < original.length(); ) {
      if (cut < cuts.size() && cuts.get(cut).begin() == at) {
        at = cuts.get(cut++).end();
      } else {
        places[kept.length()] = at;
        kept.append(original.charAt(at++));
      }
    }
    places[kept.length()] = original.length();
    this.text = kept.toString();
  }

  /** A sentence without those of its {@link Cuts} that a test accepts. */
  static String of(String sentence, Predicate<Cut> wanted) {
    List<Cut> candidates = Cuts.in(sentence);
    if (candidates.isEmpty()) {
      return sentence;
    }
    String plain = new PlainText(sentence, candidates.stream().filter(wanted).toList()).text;
    return Characters.isBlank(plain) || between(sentence, plain) == null ? sentence : plain;
  }

  /**
   * Finds again what was cut from a sentence, given what was left; null if nothing was, or if the
   * two differ in another way. A later stage has no dictionary by which to choose the cuts anew.
   */
  public static @Nullable PlainText between(String sentence, String plain) {
    if (sentence.length() == plain.length()) {
      return null;
    }
    List<Cut> made = new ArrayList<>();
    int removed = 0;
    for (Cut cut : Cuts.in(sentence)) {
      if (!plain.regionMatches(cut.begin() - removed, sentence, cut.begin(), cut.length())) {
        made.add(cut);
        removed += cut.length();
      }
    }
    PlainText found = new PlainText(sentence, made);
    return found.text.equals(plain) ? found : null;
  }

  /** Words of the original between their offsets in the plain text. */
  public List<Word> locate(List<Word> words) {
    return words.stream().map(w -> w.at(plainOffset(w.begin()), plainOffset(w.end()))).toList();
  }

  private int plainOffset(int offset) {
    int found = Arrays.binarySearch(places, offset);
    return found < 0 ? -found - 1 : found;
  }

  /**
   * A parse of the plain text as one of the original. A cut inside a word is part of its surface,
   * and any other is a word that is set aside.
   */
  public Parse restore(Parse plain) {
    Parse moved = Anchors.move(plain, offset -> places[offset]);
    List<Word> all = new ArrayList<>();
    // A word reaches back over the marks that open before it, so that they join its chunks.
    List<Word> reaching = new ArrayList<>();
    int cut = 0;
    for (Word word : moved.words()) {
      int reach = word.begin();
      for (; cut < cuts.size() && cuts.get(cut).begin() < word.begin(); cut++) {
        Kind kind = cuts.get(cut).kind();
        if (kind == Kind.OPENING || kind == Kind.BAR) {
          reach = Math.min(reach, cuts.get(cut).begin());
        }
        addWords(cuts.get(cut), all);
      }
      all.add(respelt(word, cut));
      reaching.add(word.at(reach, word.end()));
      while (cut < cuts.size() && cuts.get(cut).begin() < word.end()) {
        cut++;
      }
    }
    cuts.subList(cut, cuts.size()).forEach(last -> addWords(last, all));
    List<Aside> asides = plain.marks(Aside.class).stream().map(this::restore).toList();
    List<Mark> marks = new ArrayList<>(moved.marks());
    marks.removeIf(Aside.class::isInstance);
    marks.addAll(asides);
    return Anchors.onto(moved.withWords(reaching), withinAsides(all, asides)).withMarks(marks);
  }

  private Aside restore(Aside aside) {
    Analysis inner = aside.sentence();
    int from = places[aside.begin()] + 1;
    int to = places[aside.begin() + 1 + inner.text().length()];
    List<Cut> within =
        cuts.stream()
            .filter(cut -> cut.begin() >= from && cut.end() <= to)
            .map(cut -> cut.shifted(-from))
            .toList();
    PlainText part = new PlainText(original.substring(from, to), within);
    List<Parse> parses = List.of(part.restore(inner.best()));
    return new Aside(
        from - 1,
        places[aside.end() - 1] + 1,
        new Analysis(inner.id(), part.original, from, inner.status(), inner.readings(), parses));
  }

  /** What was cut from an aside belongs to it. */
  private static List<Word> withinAsides(List<Word> words, List<Aside> asides) {
    for (int i = 0, aside = 0; i < words.size() && aside < asides.size(); i++) {
      Word word = words.get(i);
      if (word.begin() > asides.get(aside).begin() && SetAside.of(word) != SetAside.ASIDE) {
        words.set(i, SetAside.ASIDE.put(word));
      }
      aside += word.end() >= asides.get(aside).end() ? 1 : 0;
    }
    return words;
  }

  private void addWords(Cut cut, List<Word> words) {
    switch (cut.kind()) {
      case LINE_END ->
          IntStream.range(cut.begin(), cut.end())
              .forEach(at -> words.add(Juman.space(original, at, at + 1)));
      case OPENING, CLOSING -> words.add(SetAside.MARK.symbol(original, cut.begin(), cut.end()));
      default -> words.add(SetAside.NOTE.symbol(original, cut.begin(), cut.end()));
    }
  }

  /** A word with its original surface, given the first cut after its beginning. */
  private Word respelt(Word word, int cut) {
    boolean touched = cut < cuts.size() && cuts.get(cut).begin() <= word.end();
    if (!touched) {
      return word;
    }
    String surface = original.substring(word.begin(), word.end());
    String reading = isRubyOf(word, cut) ? readingBy(word, cuts.get(cut)) : word.reading();
    return new Word(
        word.begin(), word.end(), surface, word.lemma(), reading, word.tag(), word.semantics());
  }

  /** Whether a cut is ruby whose base begins with a word, and not before it. */
  private boolean isRubyOf(Word word, int cut) {
    Kind kind = cuts.get(cut).kind();
    if (kind != Kind.RUBY && kind != Kind.READING) {
      return false;
    } else if (cut > 0 && cuts.get(cut - 1).kind() == Kind.BAR) {
      return cuts.get(cut - 1).end() == word.begin();
    }
    return (word.begin() == 0 || !isKanji(word.begin() - 1))
        && IntStream.range(word.begin(), cuts.get(cut).begin()).allMatch(this::isKanji);
  }

  private boolean isKanji(int at) {
    Script script = Script.of(original.charAt(at));
    return script == Script.KANJI || script == Script.NUMERAL;
  }

  /** The ruby and the word's kana after it. Katakana may be a title, as in 映画《ローマ》. */
  private String readingBy(Word word, Cut ruby) {
    String reading =
        original.substring(ruby.begin() + 1, ruby.end() - 1)
            + original.substring(ruby.end(), Math.max(word.end(), ruby.end()));
    return reading.chars().allMatch(c -> Script.of((char) c) == Script.HIRAGANA)
        ? reading
        : word.reading();
  }
}
