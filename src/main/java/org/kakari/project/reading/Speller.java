package org.kakari.project.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.Characters;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;

/** Guesses the reading of a word that has none, from the fewest known parts that make it up. */
final class Speller {
  private static final Map<String, List<String>> LETTERS =
      DataFile.lists(Speller.class, "letters.txt");

  /** A longer run of capitals is more often a word than an abbreviation. */
  private static final int MOST_CAPITALS = 5;

  /** Each part of a guess copies the rest, so the time grows with the square of the length. */
  private static final int LONGEST = 200;

  private static final int PART = 10;
  private static final int NAME_PART = 19;

  private final String text;
  private final ReadingDictionary dictionary;

  /** By offset, the cheapest reading of the rest of the text, and its cost. */
  private final @Nullable String[] rests;

  private final int[] costs;

  private Speller(String text, ReadingDictionary dictionary) {
    this.text = text;
    this.dictionary = dictionary;
    this.rests = new String[text.length() + 1];
    this.costs = new int[text.length() + 1];
    Arrays.fill(costs, 0, text.length(), Integer.MAX_VALUE);
    rests[text.length()] = "";
  }

  /** The reading of a folded word, or null if it has an unknown kanji or an English word. */
  static @Nullable String guess(String word, ReadingDictionary dictionary) {
    String kana = Characters.toHiragana(word);
    if (Kana.isReading(kana) && !word.contains("ヶ")) {
      return kana;
    } else if (word.length() > LONGEST) {
      return null;
    }
    Speller speller = new Speller(word, dictionary);
    for (int at = word.length() - 1; at >= 0; at--) {
      speller.offerWords(at);
      speller.offerCharacters(at);
    }
    return speller.rests[0];
  }

  private void offer(int from, int to, String reading, int cost) {
    String rest = rests[to];
    if (rest != null && cost + costs[to] < costs[from]) {
      costs[from] = cost + costs[to];
      rests[from] = reading + rest;
    }
  }

  private void offerWords(int from) {
    ReadingDictionary.Prefix prefix = dictionary.find(text.substring(from, from + 1));
    for (int to = from + 1; prefix != null; to++) {
      int row = prefix.firstRow;
      if (row < prefix.rowEnd && to > from + 1) {
        int cost = dictionary.isOnlyName(row) ? NAME_PART : PART;
        offer(from, to, dictionary.reading(row, 0, to - from), cost);
      } else if (row < prefix.rowEnd) {
        String reading = dictionary.reading(kanjiRow(prefix, to), 0, 1);
        offer(from, to, reading, PART);
        if (text.startsWith("々", to)) {
          offer(from, to + 1, reading + reading, 2 * PART);
        }
      }
      prefix = to < text.length() ? prefix.then(text.charAt(to)) : null;
    }
  }

  /** The row that suits a single kanji, given what follows it. */
  private int kanjiRow(ReadingDictionary.Prefix kanji, int end) {
    boolean beforeKana = end < text.length() && Kana.isHiragana(text.charAt(end));
    int wanted = beforeKana ? ReadingDictionary.BEFORE_KANA : ReadingDictionary.IN_COMPOUND;
    for (int row = kanji.firstRow; row < kanji.rowEnd && text.length() > 1; row++) {
      if ((dictionary.traits(row) & wanted) != 0) {
        return row;
      }
    }
    return kanji.firstRow;
  }

  private void offerCharacters(int at) {
    char c = text.charAt(at);
    Script script = Script.of(c);
    if (script == Script.DIGIT || script == Script.LETTER) {
      if (at == 0 || Script.of(text.charAt(at - 1)) != script) {
        offerRun(at, script);
      }
    } else if (c == 'ヶ' || c == 'ヵ') {
      offer(at, at + 1, "が", PART);
    } else if (!Script.isKanji(c)) {
      offer(at, at + 1, Characters.toHiragana(String.valueOf(c)), PART / 2);
    }
  }

  private void offerRun(int from, Script script) {
    int to = from;
    while (to < text.length() && Script.of(text.charAt(to)) == script) {
      to++;
    }
    String run = text.substring(from, to);
    if (run.chars().allMatch(c -> Numeral.isPart((char) c))) {
      offer(from, to, String.join("", Numeral.pieces(run, false)), PART);
      return;
    }
    StringBuilder names = new StringBuilder();
    for (int at = 0; at < run.length(); at++) {
      char letter = run.charAt(at);
      List<String> name = LETTERS.get(String.valueOf(letter));
      if (name == null || run.length() > MOST_CAPITALS) {
        // The kanji of iPhone版 still get their reading.
        if (Script.hasKanji(text)) {
          offer(from, to, run, PART);
        }
        return;
      }
      names.append(name.get(0));
    }
    offer(from, to, names.toString(), PART);
  }
}
