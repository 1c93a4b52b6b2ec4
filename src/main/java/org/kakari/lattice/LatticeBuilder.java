package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.analysis.Word;
import org.kakari.io.ScratchPool;
import org.kakari.io.text.ProtectedWords;
import org.kakari.io.text.TextPattern;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.japanese.SetAside;
import org.kakari.lattice.lexicon.Lexicon;

/** The first stage. Shared between threads; each gets scratch space of its own. */
public final class LatticeBuilder {
  /** Within so many pairs of brackets, nothing more is skipped. */
  private static final int DEEPEST_ASIDE = 3;

  /** How far on each side of a reading in parentheses a word is sought. */
  private static final int AROUND_READING = 4;

  /** How far before a cut a user's word that holds it may begin. */
  private static final int LONGEST_PROTECTED = 40;

  private final LatticeModel model;
  private final Pruning pruning;
  private final UserLexicon user;
  private final ProtectedWords protectedWords;
  private final LinkAdviser adviser;
  private final ScratchPool<Worker> workers = new ScratchPool<>(this::newWorker);

  private record Worker(WordCandidates candidates, WordSearch search) {}

  /** Builds lattices from a model and the user's own words. */
  public LatticeBuilder(LatticeModel model, Pruning pruning, List<UserWord> userWords) {
    this(model, pruning, userWords, LinkAdviser.NONE);
  }

  /** The same, with a second opinion. */
  public LatticeBuilder(
      LatticeModel model, Pruning pruning, List<UserWord> userWords, LinkAdviser adviser) {
    this.model = model;
    this.adviser = adviser;
    this.pruning = pruning;
    this.protectedWords = ProtectedWords.ofUser(userWords);
    if (userWords.isEmpty()) {
      this.user = UserLexicon.NONE;
    } else {
      Map<Tag, Integer> classes = model.words.usualClasses();
      this.user =
          new UserLexicon(userWords, tag -> classes.getOrDefault(tag, WordScorer.unknownClass(1)));
    }
  }

  /** A sentence as its lattice should see it; see {@link PlainText}. */
  public String plain(String text) {
    return PlainText.of(
        text,
        cut -> !isProtected(text, cut) && (cut.kind() != Cut.Kind.READING || isInWord(text, cut)));
  }

  private boolean isProtected(String text, Cut cut) {
    return IntStream.rangeClosed(Math.max(cut.begin() - LONGEST_PROTECTED, 0), cut.begin())
        .anyMatch(at -> protectedWords.end(text, at, text.length()) > cut.begin());
  }

  /** Whether a listed word runs across a cut: in 曲（ま）がる, but not in 猫（しろ）が. */
  private boolean isInWord(String text, Cut cut) {
    int shortest = TextPattern.PARTICLE.end(text, cut.end()) + 1;
    for (int from = Math.max(cut.begin() - AROUND_READING, 0); from < cut.begin(); from++) {
      for (int to = shortest; to <= Math.min(cut.end() + AROUND_READING, text.length()); to++) {
        String word = text.substring(from, cut.begin()) + text.substring(cut.end(), to);
        if (model.words.lexicon().trie().find(word) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** The lattice of a sentence; or of each piece, if it is over-long. */
  public List<Lattice> build(String text) {
    return workers.with(worker -> build(worker, text, 0));
  }

  /** The folded text that each of the lattices of a sentence's plain text will cover. */
  public List<String> foldedPieces(String sentence) {
    String text = plain(sentence);
    IntList omitted = new SkippedSpans(text, protectedWords).ranges();
    FoldedText whole = FoldedText.of(text, 0, text.length(), omitted);
    return Pieces.of(whole).stream().map(FoldedText::chars).toList();
  }

  private Worker newWorker() {
    WordCandidates candidates = new WordCandidates(model.words, user);
    return new Worker(candidates, new WordSearch(model.words, candidates));
  }

  /** The lattices of a text that lies within so many pairs of brackets. */
  private List<Lattice> build(Worker worker, String text, int depth) {
    SkippedSpans spans = new SkippedSpans(depth < DEEPEST_ASIDE ? text : "", protectedWords);
    List<FoldedText> pieces = Pieces.of(FoldedText.of(text, 0, text.length(), spans.ranges()));
    List<Lattice> lattices = new ArrayList<>(pieces.size());
    for (int i = 0, begin = 0; i < pieces.size(); i++) {
      FoldedText piece = pieces.get(i);
      int end = i + 1 < pieces.size() ? pieces.get(i + 1).begins()[0] : text.length();
      List<Word> skipped = new ArrayList<>(0);
      for (int unit = 0; unit <= piece.length(); unit++) {
        int next = unit < piece.length() ? piece.begins()[unit] : end;
        for (int at = unit == 0 ? begin : piece.ends()[unit - 1]; at < next; ) {
          skipped.addAll(skippedAt(at, worker, text, spans, depth));
          at = skipped.get(skipped.size() - 1).end();
        }
      }
      worker.candidates.user().clear();
      Lattice words = search(worker, piece, pruning.margin(), depth > 0);
      if (worker.candidates.user().choose(piece, words)) {
        // The boundary model knows nothing of the user's words.
        words = search(worker, piece, Double.POSITIVE_INFINITY, depth > 0);
        UserCandidates.reclaimSpaces(words, skipped);
      }
      double[] factors = factors(words);
      spans.breakBunsetsu(words, factors);
      lattices.add(LinkField.parsing(words, factors).pruned(pruning.linkFloor(), skipped));
      begin = end;
    }
    return lattices;
  }

  private Lattice search(Worker worker, FoldedText piece, double margin, boolean aside) {
    worker.candidates.fill(piece, margin, pruning.beam(), aside);
    worker.search.run(pruning.beam(), pruning.wordFloor());
    return worker.search.lattice();
  }

  /** The words of the space or the skipped span that begins at an offset. */
  private List<Word> skippedAt(int at, Worker worker, String text, SkippedSpans spans, int depth) {
    int span = spans.holding(at);
    if (span < 0) {
      return List.of(Juman.space(text, at, Folding.unitEnd(text, at, text.length())));
    }
    int end = spans.end(span);
    if (spans.reason(span) != SetAside.ASIDE) {
      return List.of(spans.reason(span).symbol(text, at, end));
    }
    int from = Folding.unitEnd(text, at, end);
    int to = from;
    while (Folding.unitEnd(text, to, end) < end) {
      to = Folding.unitEnd(text, to, end);
    }
    List<Word> words = new ArrayList<>();
    words.add(bracket(text, at, from, Juman.OPENING));
    for (Lattice aside : build(worker, text.substring(from, to), depth + 1)) {
      Stream.concat(Arrays.stream(aside.bestPath()).mapToObj(aside::word), aside.skipped().stream())
          .sorted(Comparator.comparingInt(Word::begin))
          .forEach(word -> words.add(word.at(from + word.begin(), from + word.end())));
    }
    words.add(bracket(text, to, end, Juman.CLOSING));
    return words.stream().map(SetAside.ASIDE::put).toList();
  }

  private static Word bracket(String text, int begin, int end, String side) {
    String surface = text.substring(begin, end);
    return new Word(begin, end, surface, surface, surface, Tag.of(Juman.SPECIAL, side), "");
  }

  private double[] factors(Lattice lattice) {
    double[] factors = model.links.factors(lattice, pruning);
    adviser.advise(lattice, factors);
    return factors;
  }

  /** Rescores a lattice from elsewhere, and estimates its boundaries. */
  public Lattice adopt(Lattice foreign) {
    List<Word> words = foreign.words().stream().map(this::withSemantics).toList();
    Lattice lattice =
        new Lattice(foreign.text(), words, foreign.scores(), foreign.links(), List.of());
    return LinkField.parsing(lattice, factors(lattice))
        .pruned(pruning.linkFloor(), foreign.skipped());
  }

  /** Lattices of one path through given words, with whichever of their chunks are not empty. */
  public List<Lattice> keep(
      String text, List<Word> words, List<Chunk> bunsetsu, List<Chunk> phrases) {
    KeptWords kept = new KeptWords(text, words, bunsetsu, phrases);
    List<Lattice> lattices = new ArrayList<>();
    for (Lattice path : kept.paths(this::withSemantics)) {
      double[] factors = factors(path);
      kept.constrain(path, factors);
      lattices.add(LinkField.parsing(path, factors).pruned(0, path.skipped()));
    }
    return lattices;
  }

  /** The words of a treebank's sentence as features read them. */
  public List<WordKeys> keys(GoldSentence sentence) {
    return sentence.words().stream().map(this::withSemantics).map(WordKeys::of).toList();
  }

  /** Treebanks leave semantics out, and the models expect the dictionary's. */
  public Word withSemantics(Word word) {
    Lexicon lexicon = model.words.lexicon();
    int first = word.semantics().isEmpty() ? lexicon.trie().find(Folding.fold(word.surface())) : -1;
    for (int i = first; first >= 0 && i < lexicon.surfaceEnd(first); i++) {
      if (lexicon.tag(i).equals(word.tag())) {
        Word listed = lexicon.word(i, word.begin(), word.surface(), Folding.fold(word.surface()));
        if (listed.lemma().equals(word.lemma())) {
          return word.withSemantics(listed.semantics());
        }
      }
    }
    return word;
  }
}
