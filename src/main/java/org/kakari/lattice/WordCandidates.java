package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.Prefetch;
import org.kakari.japanese.Radicals;
import org.kakari.japanese.Script;
import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.learn.FeatureTable;

/**
 * Every word that might stand in a text, with its score. One worker reuses it for each sentence.
 */
final class WordCandidates {
  /** The first template of an unknown word's features. */
  private static final int UNKNOWN = 200;

  private static final int LONGEST_DISTINGUISHED = 10;

  /** Marks a span over which no unknown word is proposed. */
  private static final int SETTLED = -1;

  /** What it costs to leave the ー of ひろーい outside a listed word, in log units. */
  private static final float STRAY_MARK = 10;

  private final WordScorer scorer;
  private final UserCandidates user;
  private final RecentEntries recent;
  private final Surfaces surfaces;
  private final FeatureTable features = new FeatureTable();
  private final WordBoundaries boundaries = new WordBoundaries();
  private final UnknownWords.Sink sink = this::addUnknown;
  private final InformalWords informal;
  private final FalseCompounds falseCompounds;

  /** The places that no unknown word may cross. */
  private final BitSet splits = new BitSet();

  /** The informal words that are still to be added, and by candidate those that have been. */
  private final Queue<Proposal> pending = new ArrayDeque<>();

  private final Int2ObjectMap<Proposal> proposed = new Int2ObjectOpenHashMap<>();
  private FoldedText text = FoldedText.of("", 0, 0, IntList.of());
  private UnknownWords unknown = new UnknownWords(text, false);

  int size;
  int[] begin = new int[512];
  int[] end = new int[512];

  /**
   * An entry of the lexicon; past its size, of the user's; or the complement of an unknown's tag.
   */
  int[] entry = new int[512];

  int[] wordClass = new int[512];
  float[] score = new float[512];

  /** An unknown word's factor in the table, or -1. */
  int[] factor = new int[512];

  /** The next candidate with the same end, or -1; {@link #lastEndingAt} starts each chain. */
  int[] sameEnd = new int[512];

  int[] lastEndingAt = new int[0];

  /** By end, the class of the first entry from the present start to there, or 0, or settled. */
  private int[] knownClass = new int[0];

  /** Whether words that the boundaries rule out are dropped. */
  private boolean pruning;

  /** Whether the surfaces have been looked up again, across certain boundaries. */
  private boolean rescued;

  private double beam;

  WordCandidates(WordScorer scorer, UserLexicon user) {
    this.scorer = scorer;
    this.user = new UserCandidates(user, scorer.lexicon());
    this.surfaces = new Surfaces(scorer);
    this.falseCompounds = new FalseCompounds(scorer);
    this.informal = new InformalWords(scorer);
    this.recent = new RecentEntries(scorer.lexicon());
  }

  FeatureTable features() {
    return features;
  }

  WordBoundaries boundaries() {
    return boundaries;
  }

  UserCandidates user() {
    return user;
  }

  FoldedText text() {
    return text;
  }

  /**
   * Lists and scores the candidates of a text, in order of their starts.
   *
   * @param margin as in {@link Pruning}
   * @param newBeam how far below the best entry of its surface an unfamiliar one may score
   * @param aside whether the text may be an aside, as some of the treebanks' sentences are
   */
  void fill(FoldedText newText, double margin, double newBeam, boolean aside) {
    text = newText;
    beam = newBeam;
    unknown = new UnknownWords(text, aside);
    splits.clear();
    boundaries.fill(text, scorer, margin);
    list();
  }

  /**
   * Lists the candidates again if a search has found a likely unknown noun that is two listed
   * words, and says whether it did. Checking only likely nouns keeps the cost off other text.
   *
   * @param marginals by candidate, its probability
   */
  boolean splitFalseCompounds(float[] marginals) {
    for (int i = 0; i < size && !scorer.isLearning(); i++) {
      if (marginals[i] > 0 && factor[i] >= 0 && Script.of(text.at(end[i] - 1)) == Script.KANJI) {
        int split = falseCompounds.split(text, begin[i], end[i]);
        if (split >= 0) {
          splits.set(split);
          boundaries.open(split);
        }
      }
    }
    if (!splits.isEmpty()) {
      list();
    }
    return !splits.isEmpty();
  }

  private void list() {
    size = 0;
    rescued = false;
    lastEndingAt = new int[text.length() + 1];
    knownClass = new int[text.length() + 1];
    Arrays.fill(lastEndingAt, -1);
    features.clear();
    surfaces.fill(text, boundaries::reach);
    findInformal();
    for (int at = 0; at < text.length(); at++) {
      if (at == 0 || lastEndingAt[at] >= 0) {
        int address = unknown.addressEnd(at);
        if (address > at && !user.covers(at, address)) {
          add(at, address, ~1, WordScorer.unknownClass(1), 0);
          at = address - 1;
        } else if (!addFrom(at, true)) {
          rescue(at);
        }
        addInformal(at);
      }
    }
    double[] factors = scorer.score(features);
    for (int i = 0; i < size; i++) {
      score[i] += (float) (boundaries.score(begin[i]) + (factor[i] < 0 ? 0 : factors[factor[i]]));
    }
    if (!informal.bound().isEmpty()) {
      demoteStrayMarks(informal.bound());
    }
  }

  private void findInformal() {
    pending.clear();
    proposed.clear();
    if (!scorer.isLearning()) {
      for (Proposal proposal : informal.find(text)) {
        pending.add(proposal);
        boundaries.open(proposal.from());
        boundaries.open(proposal.to());
      }
    }
  }

  /** Adds the informal words that begin at a unit. Of two that are alike, the better is kept. */
  private void addInformal(int at) {
    while (!pending.isEmpty() && pending.element().from() <= at) {
      Proposal proposal = pending.remove();
      if (proposal.from() < at || begin[size - 1] != at) {
        continue;
      }
      int twin = twin(proposal);
      if (twin < 0) {
        proposed.put(size, proposal);
        add(at, proposal.to(), ~1, proposal.wordClass(), proposal.score());
      } else if (score[twin] < proposal.score()) {
        score[twin] = proposal.score();
        wordClass[twin] = proposal.wordClass();
      }
    }
  }

  private int twin(Proposal proposal) {
    for (int i = lastEndingAt[proposal.to()]; i >= 0 && begin[i] == proposal.from(); ) {
      Word other = word(i);
      if (other.tag().equals(proposal.tag()) && other.lemma().equals(proposal.lemma())) {
        return i;
      }
      i = sameEnd[i];
    }
    return -1;
  }

  /** Lowers each word that begins with a bound mark, and each unknown word that holds one. */
  private void demoteStrayMarks(BitSet bound) {
    for (int i = 0; i < size; i++) {
      int mark = bound.nextSetBit(begin[i]);
      if (mark >= 0
          && mark < end[i]
          && (mark == begin[i] || entry[i] < 0)
          && !proposed.containsKey(i)) {
        score[i] -= STRAY_MARK;
      }
    }
  }

  /** Goes on from a unit where the boundaries rule every word out. */
  private void rescue(int at) {
    if (!rescued) {
      rescued = true;
      surfaces.fill(text, text::nextGap);
    }
    if (!addFrom(at, false)) {
      addUnknown(at, at + 1, UnknownWords.Kind.MIXED, false);
    }
  }

  /** Adds the words that begin at a unit, and says whether there were any. */
  private boolean addFrom(int at, boolean prune) {
    pruning = prune;
    int first = size;
    for (int match = surfaces.first(at); match != Surfaces.NONE; match = surfaces.next(match)) {
      addEntries(at, surfaces.end(match), surfaces.firstEntry(match));
    }
    unknown.propose(at, knownClass[at + 1] != 0, sink);
    for (int match = surfaces.first(at); match != Surfaces.NONE; match = surfaces.next(match)) {
      knownClass[surfaces.end(match)] = 0;
    }
    user.addFrom(at, this);
    return size > first;
  }

  private void addEntries(int from, int to, int first) {
    if (pruning && !boundaries.admits(from, to)) {
      knownClass[to] = SETTLED;
      return;
    }
    int last = scorer.surfaceEnd(first);
    double least = Double.NEGATIVE_INFINITY;
    for (int listed = first; listed < last && beam < Double.POSITIVE_INFINITY; listed++) {
      double bar = scorer.entryScore(listed) - beam;
      least = bar > least ? bar : least;
    }
    for (int listed = first; listed < last; listed++) {
      float own = scorer.entryScore(listed);
      if (own > least || scorer.isFamiliar(listed)) {
        add(from, to, listed, scorer.entryClass(listed), own);
        if (scorer.isFamiliar(listed)) {
          knownClass[to] = SETTLED;
        } else if (knownClass[to] == 0) {
          knownClass[to] = wordClass[size - 1];
        }
      }
    }
  }

  void add(int from, int to, int newEntry, int newClass, float own) {
    if (size == begin.length) {
      grow();
    }
    begin[size] = from;
    end[size] = to;
    entry[size] = newEntry;
    wordClass[size] = newClass;
    score[size] = own;
    factor[size] = -1;
    sameEnd[size] = lastEndingAt[to];
    lastEndingAt[to] = size++;
  }

  private void grow() {
    begin = Arrays.copyOf(begin, 2 * size);
    end = Arrays.copyOf(end, 2 * size);
    entry = Arrays.copyOf(entry, 2 * size);
    wordClass = Arrays.copyOf(wordClass, 2 * size);
    score = Arrays.copyOf(score, 2 * size);
    factor = Arrays.copyOf(factor, 2 * size);
    sameEnd = Arrays.copyOf(sameEnd, 2 * size);
  }

  private void addUnknown(int from, int to, UnknownWords.Kind kind, boolean whole) {
    if (knownClass[to] == SETTLED
        || (pruning && !boundaries.admits(from, to))
        || splits.previousSetBit(to - 1) > from) {
      return;
    }
    long key = kind.key;
    int length = Math.min(to - from, LONGEST_DISTINGUISHED);
    int edges = (unknown.opensRun(from) ? 2 : 0) + (whole ? 1 : 0);
    int first = features.open(kind.tags);
    features.add(UNKNOWN, key, length * 4 + edges, knownClass[to] == 0 ? 0 : 1);
    features.add(UNKNOWN + 1, key, knownClass[to]);
    features.add(
        UNKNOWN + 2,
        key,
        (boundaries.scripts(from) & 0x0FF000) | (boundaries.scripts(to) & 0x000FF0),
        length);
    features.add(UNKNOWN + 3, key, text.at(from));
    features.add(UNKNOWN + 4, key, text.at(to - 1));
    features.add(UNKNOWN + 5, key, text.at(to));
    features.add(UNKNOWN + 6, key, text.at(from - 1));
    if (length > 1 && kind != UnknownWords.Kind.HIRAGANA) {
      features.add(UNKNOWN + 9, key, length, surfaces.parts(from, to));
    }
    if (length > 2) {
      features.add(UNKNOWN + 7, key, text.at(from), text.at(from + 1));
      features.add(UNKNOWN + 8, key, text.at(to - 2), text.at(to - 1));
    }
    for (int k = 0; k < kind.tags; k++) {
      if (!isListed(from, to, UnknownWords.TAGS.get(kind.firstTag + k))) {
        add(from, to, ~(kind.firstTag + k), WordScorer.unknownClass(kind.firstTag + k), 0);
        factor[size - 1] = first + k;
      }
    }
  }

  /** Whether a span has a word with these tags already. A second would only repeat its parses. */
  private boolean isListed(int from, int to, Tag tag) {
    for (int i = lastEndingAt[to]; i >= 0 && begin[i] == from; i = sameEnd[i]) {
      if (tag.equals(
          entry[i] < 0 ? UnknownWords.TAGS.get(~entry[i]) : scorer.lexicon().tag(entry[i]))) {
        return true;
      }
    }
    return false;
  }

  /** Reads ahead what {@link #unpack} and the later stages will read of some candidates. */
  void prefetch(int[] chosen, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += recent.touch(entry[chosen[i]]);
    }
    Prefetch.keep(sum);
  }

  /** Puts a candidate into a slot as a word of the original sentence, with its keys if at hand. */
  void unpack(int candidate, Word[] words, @Nullable WordKeys[] keys, int slot) {
    int from = begin[candidate];
    int length = end[candidate] - from;
    int offset = text.begins()[from];
    boolean plain =
        text.ends()[end[candidate] - 1] == offset + length
            && text.chars().regionMatches(from, text.original(), offset, length);
    if (plain && entry[candidate] >= 0 && entry[candidate] < userOffset()) {
      RecentEntries.Unpacked known =
          recent.get(entry[candidate], text.chars(), from, from + length);
      words[slot] = known.at(offset, offset + length);
      keys[slot] = known.keys();
    } else {
      words[slot] = word(candidate);
    }
  }

  private Word word(int candidate) {
    Proposal proposal = proposed.get(candidate);
    if (proposal != null) {
      return proposal.word(text);
    }
    String surface = text.surface(begin[candidate], end[candidate]);
    Word word = word(candidate, Radicals.replace(surface));
    return word.surface().equals(surface)
        ? word
        : new Word(
            word.begin(),
            word.end(),
            surface,
            word.lemma(),
            word.reading(),
            word.tag(),
            word.semantics());
  }

  /** A candidate that is no proposal, as if it had this surface. */
  private Word word(int candidate, String surface) {
    int offset = text.begins()[begin[candidate]];
    String folded = text.chars().substring(begin[candidate], end[candidate]);
    int listed = entry[candidate];
    int size = scorer.lexicon().size();
    if (listed >= size) {
      return user.word(listed - size, offset, surface, folded);
    } else if (listed >= 0) {
      return scorer.lexicon().word(listed, offset, surface, folded);
    }
    String lemma = Lexicon.citation(surface, folded);
    Tag tag = UnknownWords.TAGS.get(~listed);
    return new Word(
        offset, offset + surface.length(), surface, lemma, lemma, tag, UnknownWords.NOTE);
  }

  /** The number of entries before the user's. */
  int userOffset() {
    return scorer.lexicon().size();
  }
}
