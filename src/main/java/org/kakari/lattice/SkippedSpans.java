package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.io.text.Decorations;
import org.kakari.io.text.ProtectedWords;
import org.kakari.io.text.TextPattern;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.japanese.SetAside;
import org.kakari.learn.LogMath;

/**
 * The stretches of a sentence that no grammar should see, and that no word runs across: asides,
 * list markers, emoji and the like. The treebanks have next to none, so the models would take them
 * for nouns.
 */
final class SkippedSpans {
  private static final String SQUARE_BRACKETS = "[［〔【";
  private static final String DOTS = "・･.．";
  private static final String TAG_SIGNS = "#＃@＠";

  private final String text;
  private final ProtectedWords words;
  private final IntList parentheses;
  private final IntArrayList ranges = new IntArrayList(0);
  private final List<SetAside> reasons = new ArrayList<>(0);

  /** The first pair of parentheses that the search has not passed. */
  private int nextPair;

  /** Searches a text. Nothing is skipped unless a word stands outside all that would be. */
  SkippedSpans(String text, ProtectedWords words) {
    this.text = text;
    this.words = words;
    this.parentheses = Asides.find(text, words);
    boolean rest = false;
    for (int at = listMarkers(); at < text.length(); ) {
      char c = text.charAt(at);
      int end = words.end(text, at, text.length());
      if (end == at && (c < 'ぁ' || c > 'ヺ')) {
        end = spanAt(at);
      }
      rest = rest || (Character.isLetterOrDigit(c) && (ranges.isEmpty() || ranges.topInt() <= at));
      at = end > at ? wholeUnits(at, end) : Folding.unitEnd(text, at, text.length());
    }
    if (!rest) {
      ranges.clear();
      reasons.clear();
    }
  }

  /** The spans in order, as pairs of offsets. */
  IntList ranges() {
    return ranges;
  }

  int begin(int span) {
    return ranges.getInt(2 * span);
  }

  int end(int span) {
    return ranges.getInt(2 * span + 1);
  }

  SetAside reason(int span) {
    return reasons.get(span);
  }

  /** The span that holds an offset, or -1. */
  int holding(int offset) {
    int found = Collections.binarySearch(ranges, offset);
    int edge = found < 0 ? -found - 2 : found;
    // One span may end where the next begins.
    edge += edge + 1 < ranges.size() && ranges.getInt(edge + 1) == offset ? 1 : 0;
    return edge % 2 == 0 ? edge / 2 : -1;
  }

  /** Makes a content word after an emoji or an ellipsis open a bunsetsu, as 朝 does in まだ…朝だ. */
  void breakBunsetsu(Lattice lattice, double[] factors) {
    Links links = lattice.links();
    for (int link = 0; link < links.size() && !ranges.isEmpty(); link++) {
      if (links.from()[link] != Lattice.START && links.to()[link] < lattice.size()) {
        Word left = lattice.word(links.from()[link]);
        Word right = lattice.word(links.to()[link]);
        if (pausesBetween(left, right)
            && !left.subpos().equals(Juman.OPENING)
            && !Juman.isFunctionWord(right)
            && !Juman.isMark(right)) {
          int first = LinkFeatures.KINDS * link;
          factors[first + LinkFeatures.BUNSETSU] =
              LogMath.sum(factors, first, first + LinkFeatures.KINDS);
          LinkField.force(factors, link, LinkFeatures.BUNSETSU);
        }
      }
    }
  }

  private boolean pausesBetween(Word left, Word right) {
    for (int at = left.end(); at < right.begin(); ) {
      int span = holding(at);
      if (span >= 0 && reason(span) != SetAside.ASIDE) {
        return true;
      }
      at = span < 0 ? at + 1 : end(span);
    }
    return false;
  }

  /**
   * Adds the markers that open the text, as in {@code > 1. }, and returns the offset after them.
   */
  private int listMarkers() {
    int at = 0;
    while (at < text.length()) {
      if (Folding.isSpace(text.charAt(at))) {
        at = Folding.unitEnd(text, at, text.length());
      } else if (isListMarker(at)) {
        at = add(at, TextPattern.LIST_MARKER.end(text, at), SetAside.MARK);
      } else {
        break;
      }
    }
    return at;
  }

  private boolean isListMarker(int at) {
    boolean plainWord =
        text.charAt(at) >= 'ぁ'
            && Character.isLetter(text.charAt(at))
            && at + 1 < text.length()
            && Character.isLetter(text.charAt(at + 1));
    return !plainWord
        && words.end(text, at, text.length()) == at
        && TextPattern.LIST_MARKER.isAt(text, at);
  }

  /** Adds any span that begins at an offset. Returns where the search goes on, or that offset. */
  private int spanAt(int at) {
    char c = text.charAt(at);
    int end = Decorations.end(text, at);
    if (end > at) {
      int noun = Decorations.nounEnd(text, at);
      if (noun > at) {
        return noun;
      }
      return Decorations.isEllipsis(text, at)
          ? ellipsis(at, end)
          : add(at, end, SetAside.DECORATION);
    } else if (c == '(' || c == '（') {
      return TextPattern.LABEL.isAt(text, at) ? at : add(at, pairEnd(at), SetAside.ASIDE);
    } else if (Character.isLetterOrDigit(c) || c == '、' || c == '。') {
      return at;
    } else if (SQUARE_BRACKETS.indexOf(c) >= 0) {
      return add(at, TextPattern.SQUARE_ASIDE.end(text, at), SetAside.ASIDE);
    } else if (TAG_SIGNS.indexOf(c) >= 0) {
      return add(at, TextPattern.SOCIAL_TAG.end(text, at), SetAside.DECORATION);
    }
    int type = Character.getType(c);
    return type == Character.OTHER_SYMBOL || type == Character.MATH_SYMBOL || c == '※'
        ? add(at, TextPattern.CLOSING_SIGNS.end(text, at), SetAside.DECORATION)
        : at;
  }

  /**
   * The treebanks make one word of ……, and a word of each dot in ・・・. They have taught the models
   * the dots that close a sentence, so those stay.
   */
  private int ellipsis(int begin, int end) {
    if (DOTS.indexOf(text.charAt(begin)) >= 0 && TextPattern.SENTENCE_END.isAt(text, end)) {
      return end;
    }
    int at = begin;
    while (at < end) {
      at = add(at, DOTS.indexOf(text.charAt(at)) < 0 ? end : at + 1, SetAside.MARK);
    }
    return at;
  }

  private int pairEnd(int at) {
    while (nextPair < parentheses.size() && parentheses.getInt(nextPair) < at) {
      nextPair += 2;
    }
    boolean opens = nextPair < parentheses.size() && parentheses.getInt(nextPair) == at;
    return opens ? parentheses.getInt(nextPair + 1) : at;
  }

  /** Adds a span unless it is empty, and returns its end. */
  private int add(int begin, int end, SetAside reason) {
    if (end == begin) {
      return end;
    }
    ranges.add(begin);
    ranges.add(wholeUnits(begin, end));
    reasons.add(reason);
    return ranges.topInt();
  }

  private int wholeUnits(int begin, int end) {
    int at = begin;
    while (at < end) {
      at = Folding.unitEnd(text, at, text.length());
    }
    return at;
  }
}
