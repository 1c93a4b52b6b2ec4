package org.kakari.lattice;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;
import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.lattice.lexicon.Trie;

/**
 * Proposes verbs and adjectives that are coined from a noun (バズる, 事故る, disる, エモい), and listed ones
 * whose stem is written in katakana (イジめる). A coinage takes its tags and class from a listed model
 * in {@code new-predicates.txt}.
 */
final class NewPredicates {
  /** How far an ending shows that its stem is no noun. */
  private enum Trust {
    SURE,
    CLIPPED,
    DOUBTFUL
  }

  /** A form of a model, and the ending that gives a new stem that form. */
  private record Form(String model, String inflected, String ending, Pattern next, Trust trust) {
    static Form of(List<String> row) {
      String ending = row.get(2).equals("-") ? "" : row.get(2);
      return new Form(
          row.get(0),
          row.get(1),
          ending,
          Pattern.compile(row.get(3)),
          Trust.valueOf(row.get(4).toUpperCase(Locale.ROOT)));
    }

    boolean isAdjective() {
      return model.endsWith("い");
    }

    /** What follows the stem in the lemma. Potential verbs have lemmas of their own in JUMAN. */
    String citation() {
      return model.substring(model.length() - (model.endsWith("れる") ? 2 : 1));
    }
  }

  private static final List<Form> FORMS =
      DataFile.rows(NewPredicates.class, "new-predicates.txt").stream().map(Form::of).toList();

  private static final String VERB_ENDINGS = "らりるれろっん";
  private static final String ADJECTIVE_ENDINGS = "いくかけすそさ過";

  /** The first kana of particles and the copula, which follow a noun far oftener than a stem. */
  private static final String AFTER_NOUNS = "がをにでとのはもやへかだなしさよねじま";

  private static final int LONGEST_STEM = 6;
  private static final int LONGEST_CLIPPED_STEM = 3;
  private static final int LONGEST_NOUN_AND_STEM = 16;
  private static final int LONGEST_ENDING = 6;

  /** Enough to beat a common noun that a stray suffix follows. */
  private static final float SCORE = 5;

  private final WordScorer scorer;
  private final Lexicon lexicon;
  private final FoldedText text;
  private final List<Proposal> found;

  NewPredicates(WordScorer scorer, FoldedText text, List<Proposal> found) {
    this.scorer = scorer;
    this.lexicon = scorer.lexicon();
    this.text = text;
    this.found = found;
  }

  /** Adds the words whose stem ends before a unit, where the script changes. */
  void find(int end) {
    Script script = Script.of(text.at(end - 1));
    char next = end == text.length() || text.gapBefore(end) ? 0 : text.at(end);
    boolean verb = VERB_ENDINGS.indexOf(next) >= 0;
    if (script == Script.KATAKANA) {
      int start = runStart(end);
      if (!respelt(start, end, next) && (verb || ADJECTIVE_ENDINGS.indexOf(next) >= 0)) {
        coin(stemStart(start, end), end);
      }
    } else if (script == Script.LETTER && verb) {
      coin(runStart(end), end);
    } else if (script == Script.KANJI && verb && !isInflected(end)) {
      coin(isListed(end - 2, end, NewPredicates::isNoun) ? end - 2 : end - 1, end);
    }
  }

  private int runStart(int end) {
    int start = end - 1;
    while (start > 0
        && !text.gapBefore(start)
        && Script.of(text.at(start - 1)) == Script.of(text.at(start))) {
      start--;
    }
    return start;
  }

  /** Leaves out a noun that stands before the stem without a particle, as in スマホバグった. */
  private int stemStart(int start, int end) {
    if (end - start <= LONGEST_NOUN_AND_STEM && !isListed(start, end, NewPredicates::isNoun)) {
      for (int split = end - 2; split >= start + 2; split--) {
        if (UnknownWords.mayBeginWord(text.at(split))
            && isListed(start, split, NewPredicates::isNoun)
            && (end - start > 4
                || lexicon.trie().find(text.chars().substring(split, end) + "る") >= 0)) {
          return split;
        }
      }
    }
    return start;
  }

  /** Whether a listed word runs from the kanji before a unit into the kana there. */
  private boolean isInflected(int end) {
    Trie trie = lexicon.trie();
    for (int start = end - 1; start >= Math.max(0, end - 3); start--) {
      int state = trie.start();
      for (int at = start; at <= end && state >= 0; at++) {
        state = trie.next(state, text.at(at));
      }
      for (int at = end + 1; state >= 0; state = trie.next(state, text.at(at++))) {
        if (trie.key(state) >= 0) {
          return true;
        }
      }
    }
    // 帰んない is a contraction, 見られる is of 見る, and 向った lacks a kana of 向かった.
    String kanji = text.chars().substring(end - 1, end);
    return text.at(end) == 'ん'
        || trie.find(kanji + "る") >= 0
        || trie.find(text.at(end - 2) + kanji + "る") >= 0
        || (text.at(end) == 'っ'
            && "かなたわらが".chars().anyMatch(c -> trie.find(kanji + (char) c + "った") >= 0));
  }

  private void coin(int start, int end) {
    String stem = text.chars().substring(start, end);
    Script script = Script.of(stem.charAt(0));
    if (stem.length() > LONGEST_STEM || (stem.length() < 2 && script != Script.KANJI)) {
      return;
    }
    for (Form form : FORMS) {
      int to = end + form.ending.length();
      if (text.chars().startsWith(form.ending, end)
          && (!form.isAdjective() || mayBeAdjective(stem))
          && form.next
              .matcher(text.chars())
              .useTransparentBounds(true)
              .region(to, text.length())
              .lookingAt()
          && (form.trust == Trust.SURE || isLikely(form, start, end))) {
        propose(form, start, to, stem);
      }
    }
  }

  /** No adjective has a stem that ends in ん, in a long vowel or in e. */
  private static boolean mayBeAdjective(String stem) {
    char vowel = Kana.vowel(Kana.hiragana(stem.charAt(stem.length() - 1)));
    return vowel != 0 && vowel != 'え' && stem.length() <= LONGEST_CLIPPED_STEM + 1;
  }

  /**
   * Whether a stem is likelier a predicate than a noun: it follows a case particle, or it is
   * clipped and is not listed as a noun.
   */
  private boolean isLikely(Form form, int start, int end) {
    String stem = text.chars().substring(start, end);
    char before =
        form.isAdjective() || stem.length() > LONGEST_CLIPPED_STEM + 1 ? 0 : text.at(start - 1);
    if (before == 'を') {
      return true;
    } else if (Script.of(stem.charAt(0)) != Script.KATAKANA
        || stem.endsWith("ー")
        || stem.endsWith("ン")) {
      return false;
    } else if (before == 'が' || before == 'に') {
      return !isListed(start, end, NewPredicates::isName);
    }
    return stem.length() <= LONGEST_CLIPPED_STEM
        && (form.trust == Trust.CLIPPED
            || !isListed(start, end, tag -> isNoun(tag) || tag.pos().equals(Juman.ADJECTIVE)));
  }

  private void propose(Form form, int start, int to, String stem) {
    int entry = lexicon.trie().find(form.inflected);
    for (int last = entry < 0 ? entry : scorer.surfaceEnd(entry); entry < last; entry++) {
      Word model = lexicon.word(entry, 0, form.inflected, form.inflected);
      if (model.lemma().equals(form.model) && Juman.conjugates(model)) {
        String written = text.surface(start, start + stem.length());
        String cited = Lexicon.citation(written, stem);
        StringBuilder reading = new StringBuilder();
        cited.chars().forEach(c -> reading.append(Kana.hiragana((char) c)));
        found.add(
            new Proposal(
                start,
                to,
                scorer.entryClass(entry),
                SCORE,
                cited + form.citation(),
                reading + form.ending,
                model.tag(),
                UnknownWords.NOTE));
      }
    }
  }

  /** Proposes the verbs and adjectives that a run would spell in hiragana; says whether any. */
  private boolean respelt(int start, int end, char next) {
    boolean whole = text.at(end - 1) == 'イ' && end - start > 2;
    boolean stem = Script.of(next) == Script.HIRAGANA && AFTER_NOUNS.indexOf(next) < 0;
    if ((!whole && !stem) || end - start > LONGEST_STEM || end - start < 2) {
      return false;
    }
    Trie trie = lexicon.trie();
    StringBuilder spelt = new StringBuilder();
    int state = trie.start();
    int size = found.size();
    for (int at = start; at < Math.min(text.length(), end + LONGEST_ENDING) && state >= 0; at++) {
      if (text.at(at) != 'ー' || at != end - 2 || !whole) {
        spelt.append(Kana.hiragana(text.at(at)));
        state = trie.next(state, Kana.hiragana(text.at(at)));
      }
      if (state >= 0 && trie.key(state) >= 0 && (at + 1 == end ? whole : at >= end && stem)) {
        borrow(trie.key(state), spelt.toString(), start, end, at + 1);
      }
    }
    return found.size() > size && isSure(found.get(found.size() - 1), end);
  }

  /** A form with only ら or い may still be a noun and a suffix, or part of a longer coinage. */
  private boolean isSure(Proposal proposal, int end) {
    return proposal.to() > end + 1 || text.at(end) == 'る';
  }

  private void borrow(int first, String spelt, int start, int end, int to) {
    if (isListed(start, to, tag -> true) || isListed(start, end, NewPredicates::isNoun)) {
      return;
    }
    for (int entry = first; entry < scorer.surfaceEnd(first); entry++) {
      Word word = lexicon.word(entry, 0, spelt, spelt);
      boolean adjective = Edit.Words.ADJECTIVE.admits(word.tag());
      if (adjective
          ? word.pos().equals(Juman.ADJECTIVE)
          : to > end && word.pos().equals(Juman.VERB)) {
        // The lemma keeps the katakana of its stem, as those of モテる and ヤバい do.
        int kept = to == end ? 0 : Math.min(end - start, word.lemma().length() - 1);
        found.add(
            new Proposal(
                start,
                to,
                scorer.entryClass(entry),
                scorer.entryScore(entry) + SCORE,
                text.chars().substring(start, start + kept) + word.lemma().substring(kept),
                word.reading(),
                word.tag(),
                word.semantics()));
      }
    }
  }

  private static boolean isNoun(Tag tag) {
    return tag.pos().equals(Juman.NOUN);
  }

  private static boolean isName(Tag tag) {
    return tag.subpos().endsWith("名");
  }

  private boolean isListed(int from, int to, Predicate<Tag> kind) {
    int first = from < 0 ? -1 : lexicon.trie().find(text.chars().substring(from, to));
    for (int entry = first; first >= 0 && entry < scorer.surfaceEnd(first); entry++) {
      if (kind.test(lexicon.tag(entry))) {
        return true;
      }
    }
    return false;
  }
}
