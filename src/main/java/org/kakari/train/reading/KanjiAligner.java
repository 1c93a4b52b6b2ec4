package org.kakari.train.reading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.Characters;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;
import org.kakari.project.reading.Syllables;

/** Divides a reading among the characters of a word or a sentence: 学校 is がっ and こう. */
final class KanjiAligner {
  private static final int LONGEST_PIECE = 8;
  private static final int GUESS = 10;
  private static final String NEVER_FIRST = "ぁぃぅぇぉゃゅょっんー";

  private final Map<Character, Set<String>> known = new HashMap<>();

  /** The kana of each character, and whether they are a guess rather than a known reading. */
  record Alignment(String[] pieces, boolean[] guessed) {
    /** The reading of a span, or null if a guess on both sides leaves one of its ends in doubt. */
    @Nullable String reading(int from, int to) {
      List<@Nullable String> span = Arrays.asList(pieces).subList(from, to);
      if (span.contains(null) || isDoubtful(from) || isDoubtful(to)) {
        return null;
      }
      return String.join("", span);
    }

    private boolean isDoubtful(int at) {
      return at > 0 && at < pieces.length && guessed[at - 1] && guessed[at];
    }
  }

  /** Learns from a word that is one kanji, alone or with hiragana after it. */
  void learn(String surface, String reading) {
    String ending = surface.substring(1);
    if (Script.isKanji(surface.charAt(0))
        && (ending.isEmpty() || Kana.isReading(ending))
        && reading.length() > ending.length()
        && reading.endsWith(ending)) {
      String stem = reading.substring(0, reading.length() - ending.length());
      Set<String> own = known.computeIfAbsent(surface.charAt(0), unused -> new LinkedHashSet<>());
      if (own.add(stem)) {
        own.add(Syllables.voiced(stem));
        own.add(Syllables.plosive(stem));
        if (stem.length() > 1 && "つちくき".indexOf(stem.charAt(stem.length() - 1)) >= 0) {
          own.add(Syllables.clipped(stem));
        }
      }
    }
  }

  /** The division with the fewest guesses, or null if the kana of the text do not fit. */
  @Nullable Alignment align(String text, String sounds) {
    Table table = new Table(text.length(), sounds.length());
    String kana = Characters.toHiragana(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean literal = Kana.isReading(kana.substring(i, i + 1)) && "ヶヵケ".indexOf(c) < 0;
      char kanji = c == '々' && i > 0 ? text.charAt(i - 1) : c;
      Set<String> readings =
          Script.isKanji(c)
              ? known.getOrDefault(kanji, Set.of())
              : Set.of(Character.isLetter(c) ? kana.substring(i, i + 1) : "");
      for (int j = 0; j <= sounds.length(); j++) {
        if (table.costs[i][j] == Integer.MAX_VALUE) {
          continue;
        }
        for (String reading : readings) {
          if (Sounds.match(reading, sounds, j) && !Character.isDigit(c)) {
            table.offer(i, j, reading, sounds.startsWith(reading, j) ? 0 : 1);
          }
        }
        if (!literal) {
          guess(table, i, j, sounds, Script.isKanji(c));
        }
      }
    }
    return table.best();
  }

  /** Even divisions are cheapest, and a piece should not begin with a small kana. */
  private static void guess(Table table, int i, int j, String sounds, boolean kanji) {
    for (int size = kanji ? 1 : 0; size <= LONGEST_PIECE && j + size <= sounds.length(); size++) {
      boolean odd = size > 0 && NEVER_FIRST.indexOf(sounds.charAt(j)) >= 0;
      table.offer(i, j, sounds.substring(j, j + size), GUESS * (odd ? 3 : 1) + size * size / 2);
    }
  }

  /** By characters and kana taken, the least cost and the last piece. */
  private static final class Table {
    private final int[][] costs;
    private final String[][] pieces;

    Table(int characters, int kana) {
      costs = new int[characters + 1][kana + 1];
      pieces = new String[characters + 1][kana + 1];
      for (int[] row : costs) {
        Arrays.fill(row, Integer.MAX_VALUE);
      }
      costs[0][0] = 0;
    }

    void offer(int i, int j, String piece, int cost) {
      if (costs[i][j] + cost < costs[i + 1][j + piece.length()]) {
        costs[i + 1][j + piece.length()] = costs[i][j] + cost;
        pieces[i + 1][j + piece.length()] = piece;
      }
    }

    @Nullable Alignment best() {
      int size = costs.length - 1;
      int j = costs[0].length - 1;
      if (costs[size][j] == Integer.MAX_VALUE) {
        return null;
      }
      Alignment best = new Alignment(new String[size], new boolean[size]);
      for (int i = size; i > 0; i--) {
        int start = j - pieces[i][j].length();
        best.pieces[i - 1] = pieces[i][j];
        best.guessed[i - 1] = costs[i][j] - costs[i - 1][start] >= GUESS;
        j = start;
      }
      return best;
    }
  }
}
