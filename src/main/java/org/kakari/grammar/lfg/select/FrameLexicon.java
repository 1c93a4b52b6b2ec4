package org.kakari.grammar.lfg.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;
import org.kakari.japanese.Voice;
import org.kakari.japanese.WordLists;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.ValencyCounts;

/**
 * Writes the frames of verbs and adjectives as a LEXICON section, in place of the paper's IPAL
 * entries. It also lists the nouns that head clauses in which they have no function.
 */
public final class FrameLexicon {
  private static final Set<String> VOICES = WordLists.named("frame-changing-words");

  /** With fewer uses than this in the treebank, a verb's frame also comes from raw text. */
  private static final int TREEBANK_USES = 8;

  /** Raw text says too little of a verb that it has fewer times than this. */
  private static final int RAW_USES = 10;

  private static final String OBJECT = Marker.WO.surfaceCase();
  private static final String SOURCE = Marker.KARA.surfaceCase();
  private static final String USES = "uses";
  private static final String PASSIVE = "passive";
  private static final String QUOTE = "quote";
  private static final String GAP = "gap";
  private static final String GAPLESS = "gapless";

  /** How a headword was used: how often in all, and how often with each case. */
  private final Map<String, Map<String, Double>> counts = new TreeMap<>();

  /** Counts the {@code <rel>} tags of a sentence. */
  public void add(Analysis sentence) {
    Map<Integer, List<Argument>> arguments = new HashMap<>();
    sentence
        .predicates()
        .forEach(predicate -> arguments.put(predicate.phrase(), predicate.arguments()));
    for (int i = 0; i < sentence.phrases().size(); i++) {
      Chunk phrase = sentence.phrases().get(i);
      if (Heads.isPredicate(sentence.words(), phrase)) {
        addPredicate(sentence, phrase, arguments.getOrDefault(i, List.of()));
      }
    }
  }

  private void addPredicate(Analysis sentence, Chunk phrase, List<Argument> arguments) {
    List<Word> words = sentence.words().subList(phrase.from(), phrase.to());
    Word last = words.get(words.size() - 1);
    String form = last.tag().conjugationForm();
    if ((form.equals(Juman.PLAIN_FORM) || form.equals(Juman.TA_FORM)) && phrase.head() > 0) {
      Chunk modified = sentence.phrases().get(phrase.head());
      Word noun = sentence.words().get(Heads.content(sentence.words(), modified));
      if (noun.subpos().equals(Juman.COMMON_NOUN) || noun.subpos().equals(Juman.VERBAL_NOUN)) {
        boolean gap =
            arguments.stream()
                .anyMatch(
                    a ->
                        a.phrase() == phrase.head()
                            && Marker.ofSurfaceCase(a.surfaceCase()).isCore());
        count(noun, gap ? GAP : GAPLESS, 1);
      }
    }
    Word head =
        words.stream()
            .filter(word -> !word.pos().equals(Juman.PREFIX) && !Juman.isMark(word))
            .findFirst()
            .orElse(last);
    List<String> rest =
        words.subList(words.indexOf(head) + 1, words.size()).stream().map(Word::lemma).toList();
    boolean adjective = head.pos().equals(Juman.ADJECTIVE);
    if (!adjective
        && !head.pos().equals(Juman.VERB)
        && !(head.subpos().equals(Juman.VERBAL_NOUN) && rest.contains("する"))) {
      return;
    }
    if (rest.stream().anyMatch(lemma -> Voice.givenBy(lemma) == Voice.PASSIVE)) {
      count(head, PASSIVE, 1);
    }
    boolean active =
        rest.stream().noneMatch(VOICES::contains) && !(adjective && rest.contains("する"));
    count(head, USES, active ? 1 : 0);
    arguments.stream()
        .filter(argument -> argument.phrase() >= 0)
        .map(
            a ->
                a.surfaceCase().equals(Marker.TO.surfaceCase())
                        && Heads.isPredicate(sentence.words(), sentence.phrases().get(a.phrase()))
                    ? QUOTE
                    : a.surfaceCase())
        .distinct()
        .filter(marker -> active || marker.equals(QUOTE))
        .forEach(marker -> count(head, marker, 1));
  }

  /**
   * Adds the verbs and verbal nouns that the treebank has seldom, from the case frames of raw text.
   * Call it after the last sentence.
   */
  public void add(Knowledge knowledge) {
    ValencyCounts valency = knowledge.valency();
    for (int word = 0; word < knowledge.lexicon().size(); word++) {
      String lemma = knowledge.lexicon().vocabulary().key(word);
      int active = Voice.ACTIVE.predicate(word);
      double uses = valency.count(active);
      if (uses < RAW_USES || !lemma.matches("[\\p{IsHan}\\p{IsKatakana}ー]+|.+[うくぐすつぬぶむる]")) {
        continue;
      }
      Map<String, Double> seen =
          counts.computeIfAbsent(
              lemma + "/" + (lemma.matches(".+\\p{IsHiragana}") ? Juman.VERB : Juman.NOUN),
              key -> new HashMap<>());
      if (seen.getOrDefault(USES, 0.0) < TREEBANK_USES) {
        // Raw text shows only spoken particles, where the treebank also tags gaps and topics.
        double objects = Math.max(0, 1.7 * valency.probability(active, Marker.WO) - 0.03) * uses;
        seen.merge(USES, uses, Double::sum);
        seen.merge(OBJECT, Math.max(objects, 0.5), Double::sum);
        seen.merge(PASSIVE, (double) valency.count(Voice.PASSIVE.predicate(word)), Double::sum);
        seen.merge(SOURCE, uses * valency.probability(active, Marker.KARA) / 2, Double::sum);
        seen.merge(QUOTE, uses * valency.probability(active, Marker.TO) / 10, Double::sum);
      }
    }
  }

  private void count(Word word, String what, double amount) {
    counts
        .computeIfAbsent(word.lemma() + "/" + word.pos(), key -> new HashMap<>())
        .merge(what, amount, Double::sum);
  }

  /** The text of the section. */
  public String text() {
    StringBuilder text =
        new StringBuilder(
            """
        "Frames of verbs, verbal nouns and adjectives, and nouns that head clauses without a gap.
         Written by: kakari train lfg"

        FRAMES JAPANESE LEXICON (1.0)

        """);
    counts.forEach(
        (headword, seen) -> {
          List<String> entries =
              entries(
                  headword.substring(headword.lastIndexOf('/') + 1),
                  what -> seen.getOrDefault(what, 0.0));
          if (!entries.isEmpty()) {
            text.append(headword.replaceAll("[\\s\\p{Z}\"`]|^-", "`$0"))
                .append(' ')
                .append(String.join("; ", entries))
                .append("; ETC.\n");
          }
        });
    return text.append("----\n").toString();
  }

  private static List<String> entries(String pos, ToDoubleFunction<String> seen) {
    List<String> entries = new ArrayList<>();
    double uses = seen.applyAsDouble(USES);
    double objects = seen.applyAsDouble(OBJECT);
    if (pos.equals(Juman.ADJECTIVE)) {
      return objects >= 2 && objects >= 0.05 * uses
          ? List.of("V * @(ADJECTIVE [{(^ OBJ)}]) @STATIVE")
          : List.of();
    }
    if (uses + seen.applyAsDouble(PASSIVE) > 0) {
      String more =
          (seen.applyAsDouble(SOURCE) >= Math.max(1, 0.03 * uses) ? "{(^ OBL-SOURCE)}" : "")
              + (seen.applyAsDouble(QUOTE) >= Math.max(1, 0.01 * uses) ? "{(^ COMP)}" : "");
      String frame = "@(" + frame(uses, objects, seen.applyAsDouble(PASSIVE)) + " [" + more + "])";
      entries.add(pos.equals(Juman.VERB) ? "V * " + frame : "Vn * " + frame + " @(SET _VERBAL)");
    }
    if (seen.applyAsDouble(GAPLESS) > 1 + 0.3 * seen.applyAsDouble(GAP)) {
      entries.add("N * @PRED @CONTENT; Npred * @NOMINAL-PREDICATE @CONTENT");
    }
    return entries;
  }

  private static String frame(double uses, double objects, double passives) {
    if (objects >= 2 && objects >= 0.55 * uses) {
      return "TRANSITIVE";
    }
    if (uses < 3 || objects > 0.15 * uses || passives > 0.25 * uses) {
      return "LABILE";
    }
    return objects == 0 && uses >= 20 ? "INTRANSITIVE" : "MOSTLY-INTRANSITIVE";
  }
}
