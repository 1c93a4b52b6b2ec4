package org.kakari.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Aside;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Anchors;
import org.kakari.io.text.Characters;
import org.kakari.japanese.SetAside;

/**
 * Parses the asides of a sentence, each as a sentence of its own. It keeps the words that the first
 * stage found, since only that stage has the user's dictionary.
 */
final class AsideParser {
  private static final String OPENERS = "（(［[〔【";
  private static final String CLOSERS = "）)］]〕】";

  private AsideParser() {}

  /** The parses of a text with its asides added, which are the same for all of them. */
  static List<Parse> addTo(List<Parse> parses, String text, Function<Input, Analysis> parser) {
    List<Word> words = parses.get(0).words();
    List<Aside> asides = new ArrayList<>(0);
    for (int first = 0; first < words.size(); first++) {
      int last = closerOf(words, first);
      int begin = words.get(first).end();
      if (last > first + 1 && !Characters.isBlank(text.substring(begin, words.get(last).begin()))) {
        List<Word> inner =
            words.subList(first + 1, last).stream()
                .map(word -> SetAside.lift(word).at(word.begin() - begin, word.end() - begin))
                .toList();
        String between = text.substring(begin, words.get(last).begin());
        Analysis found = parser.apply(new Input(between, inner, List.of(), List.of(), false));
        Analysis best = found.withBegin(begin).withParses(List.of(found.best()));
        asides.add(new Aside(begin - 1, words.get(last).end(), best));
      }
      first = last;
    }
    return asides.isEmpty() ? parses : parses.stream().map(parse -> with(asides, parse)).toList();
  }

  /** The bracket that closes the aside which a word opens; or else that word. */
  private static int closerOf(List<Word> words, int first) {
    if (SetAside.of(words.get(first)) != SetAside.ASIDE || !isOneOf(OPENERS, words.get(first))) {
      return first;
    }
    // Each width of parenthesis closes the other, and a bracket of another kind may be unpaired.
    int kind = OPENERS.indexOf(words.get(first).surface()) / 2 * 2;
    String openers = OPENERS.substring(kind, kind + 2);
    String closers = CLOSERS.substring(kind, kind + 2);
    int depth = 0;
    for (int i = first; i < words.size() && SetAside.of(words.get(i)) == SetAside.ASIDE; i++) {
      depth += isOneOf(openers, words.get(i)) ? 1 : 0;
      if (isOneOf(closers, words.get(i)) && --depth == 0) {
        return i;
      }
    }
    return first;
  }

  private static boolean isOneOf(String brackets, Word word) {
    return word.surface().length() == 1 && brackets.contains(word.surface());
  }

  /** The asides' own parses have the last word on their words, since they chose the readings. */
  private static Parse with(List<Aside> asides, Parse parse) {
    List<Word> words = new ArrayList<>();
    int next = 0;
    for (Word word : parse.words()) {
      while (next < asides.size() && asides.get(next).end() <= word.begin()) {
        next++;
      }
      if (next == asides.size()
          || word.begin() <= asides.get(next).begin()
          || word.end() == asides.get(next).end()) {
        words.add(word);
      }
    }
    for (Aside aside : asides) {
      int offset = aside.sentence().begin();
      for (Word word : aside.sentence().words()) {
        words.add(SetAside.ASIDE.put(word.at(word.begin() + offset, word.end() + offset)));
      }
    }
    words.sort(Comparator.comparingInt(Word::begin));
    return Anchors.onto(parse, words).withMoreMarks(asides);
  }
}
