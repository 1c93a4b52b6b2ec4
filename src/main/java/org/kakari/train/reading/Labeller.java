package org.kakari.train.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.train.reading.KanjiAligner.Alignment;
import org.kakari.train.reading.Teacher.Heard;

/**
 * Cuts sentences into the lattice's words and gives those their right readings: a person's where
 * there is one, and else what the teachers and the treebank vote for.
 */
final class Labeller {
  private static final String RIGHT = "right";
  private static final String WRONG = "wrong";

  private final LatticeBuilder lattices;
  private final List<Teacher> teachers;
  private final KanjiAligner aligner;
  private final Map<String, Optional<Alignment>> aligned = new HashMap<>();

  /** By teacher, word and reading, how often people agreed. */
  private final VoteCount verdicts = new VoteCount();

  /** By the base form of a word with kanji, its readings. */
  final VoteCount readings = new VoteCount();

  /** By the lemma of a word in kana, its normal forms. */
  final VoteCount normalForms = new VoteCount();

  /**
   * A sentence to learn from.
   *
   * @param answers by word, the readings that count as right; none if it is not known
   * @param checked whether they are a person's
   */
  record Labelled(List<Word> words, List<List<String>> answers, boolean checked) {}

  Labeller(LatticeBuilder lattices, List<Teacher> teachers, KanjiAligner aligner) {
    this.lattices = lattices;
    this.teachers = teachers;
    this.aligner = aligner;
  }

  /** Labels a sentence by its pronunciation, and notes where the teachers differ from that. */
  Labelled spoken(String original, String pronunciation) {
    String text = Folding.fold(original);
    Alignment said = aligner.align(text, pronunciation.replaceAll("[^ぁ-ゖー]", ""));
    List<Word> words = said == null ? List.of() : words(text);
    List<Alignment> votes = votes(text, words);
    List<List<String>> answers = new ArrayList<>();
    for (Word word : words) {
      String answer = said == null ? null : answer(said, word);
      answers.add(answer == null ? List.of() : List.of(answer));
      for (int teacher = 0; answer != null && teacher < votes.size(); teacher++) {
        String vote = answer(votes.get(teacher), word);
        if (vote != null) {
          verdicts.add(teacher + word.surface() + vote, agree(vote, answer) ? RIGHT : WRONG, 1);
        }
      }
    }
    return counted(new Labelled(words, answers, true));
  }

  /** Whether a spelling fits an answer, which may be partly a pronunciation. */
  static boolean agree(String spelling, String answer) {
    return spelling.length() == answer.length()
        && (spelling.equals(answer) || (answer.contains("ー") && Sounds.match(spelling, answer, 0)));
  }

  /**
   * Labels a sentence by vote. A tie leaves several answers.
   *
   * @param annotated its words in a treebank, or none
   */
  Labelled voted(String original, List<Word> annotated) {
    String text = Folding.fold(original);
    List<Word> words = words(text);
    List<Alignment> votes = votes(text, words);
    if (!annotated.isEmpty() && text.length() == original.length()) {
      List<Heard> tokens =
          annotated.stream().map(w -> new Heard(w.begin(), w.surface(), w.reading(), "")).toList();
      votes.add(spread(text, tokens));
    }
    List<List<String>> answers = new ArrayList<>();
    for (Word word : words) {
      List<String> cast = new ArrayList<>();
      for (int voter = 0; voter < votes.size(); voter++) {
        String vote = answer(votes.get(voter), word);
        if (vote != null && isTrusted(voter + word.surface() + vote)) {
          cast.add(vote);
        }
      }
      int most = cast.stream().mapToInt(v -> Collections.frequency(cast, v)).max().orElse(0);
      boolean onlyTreebank = cast.size() == 1 && !annotated.isEmpty();
      answers.add(
          onlyTreebank
              ? List.of()
              : cast.stream()
                  .filter(v -> Collections.frequency(cast, v) == most)
                  .distinct()
                  .toList());
    }
    return counted(new Labelled(words, answers, false));
  }

  /** Both teachers read 日本 as にっぽん, which people seldom do. Such votes are not counted. */
  private boolean isTrusted(String vote) {
    int wrong = verdicts.count(vote, WRONG);
    return wrong < 2 || 2 * wrong < verdicts.count(vote, RIGHT);
  }

  /** The best path of a folded text. */
  List<Word> words(String text) {
    List<Word> words = new ArrayList<>();
    for (Lattice lattice : lattices.build(text)) {
      Arrays.stream(lattice.bestPath()).mapToObj(lattice::word).forEach(words::add);
    }
    return words;
  }

  private static @Nullable String answer(Alignment alignment, Word word) {
    String reading =
        Script.hasKanji(word.surface()) ? alignment.reading(word.begin(), word.end()) : null;
    return reading != null && Kana.isReading(reading) ? reading : null;
  }

  private List<Alignment> votes(String text, List<Word> words) {
    List<Alignment> votes = new ArrayList<>();
    for (Teacher teacher : teachers) {
      List<Heard> tokens = teacher.read(text);
      votes.add(spread(text, tokens));
      countNormalForms(words, tokens);
    }
    return votes;
  }

  private void countNormalForms(List<Word> words, List<Heard> tokens) {
    int at = 0;
    for (Word word : words) {
      while (at < tokens.size() && tokens.get(at).begin() < word.begin()) {
        at++;
      }
      if (at < tokens.size() && !Script.hasKanji(word.surface()) && !Juman.isFunctionWord(word)) {
        Heard token = tokens.get(at);
        boolean same = Juman.conjugates(word) || token.surface().equals(word.surface());
        if (same && token.begin() == word.begin() && !token.normalForm().isEmpty()) {
          normalForms.add(word.lemma(), token.normalForm(), 1);
        }
      }
    }
  }

  /** Lays the readings of tokens over the characters of their sentence. */
  private Alignment spread(String text, List<Heard> tokens) {
    Alignment whole = new Alignment(new String[text.length()], new boolean[text.length()]);
    for (Heard token : tokens) {
      String surface = Script.hasKanji(token.surface()) ? token.surface() : "";
      String reading = Characters.toHiragana(token.reading());
      for (int i = 0; surface.isEmpty() && i < token.surface().length(); i++) {
        whole.pieces()[token.begin() + i] =
            Characters.toHiragana(token.surface().substring(i, i + 1));
      }
      if (!surface.isEmpty()) {
        aligned
            .computeIfAbsent(
                surface + " " + reading,
                key -> Optional.ofNullable(aligner.align(surface, reading)))
            .ifPresent(
                parts -> {
                  int length = surface.length();
                  System.arraycopy(parts.pieces(), 0, whole.pieces(), token.begin(), length);
                  System.arraycopy(parts.guessed(), 0, whole.guessed(), token.begin(), length);
                });
      }
    }
    return whole;
  }

  private Labelled counted(Labelled sentence) {
    for (int i = 0; i < sentence.words.size(); i++) {
      Word word = sentence.words.get(i);
      List<String> answers = sentence.answers.get(i);
      for (String answer : answers) {
        count(word, answer, sentence.checked ? 2 : 1);
      }
    }
    return sentence;
  }

  /** An inflected word counts for its lemma, unless the reading may belong to another lemma. */
  private void count(Word word, String reading, int weight) {
    String surface = word.surface();
    if (!Juman.conjugates(word)) {
      readings.add(surface, reading, weight);
      return;
    }
    String stem = surface.replaceFirst("[ぁ-ゖ]+$", "");
    String ending = surface.substring(stem.length());
    if (word.lemma().startsWith(stem)
        && !word.lemma().endsWith("だ")
        && !word.tag().conjugationType().startsWith("カ変")
        && !ending.startsWith("っ")
        && reading.endsWith(ending)) {
      String said = reading.substring(0, reading.length() - ending.length());
      readings.add(word.lemma(), said + word.lemma().substring(stem.length()), weight);
    }
  }
}
