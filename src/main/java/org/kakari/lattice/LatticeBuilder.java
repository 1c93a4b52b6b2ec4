package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.analysis.Word;
import org.kakari.io.ScratchPool;
import org.kakari.io.text.ProtectedWords;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.lattice.lexicon.Lexicon;

/** The first stage. Shared between threads; each gets scratch space of its own. */
public final class LatticeBuilder {
  private static final Tag SPACE = Tag.of(Juman.SPECIAL, Juman.SPACE);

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

  /** The lattice of a sentence; or of each piece, if it is over-long. */
  public List<Lattice> build(String text) {
    return workers.with(
        worker -> build(worker, text, 0, text.length(), Asides.find(text, protectedWords)));
  }

  /** The folded text that each of {@link #build}'s lattices will cover. */
  public List<String> foldedPieces(String text) {
    FoldedText whole = FoldedText.of(text, 0, text.length(), Asides.find(text, protectedWords));
    return Pieces.of(whole).stream().map(FoldedText::chars).toList();
  }

  private Worker newWorker() {
    WordCandidates candidates = new WordCandidates(model.words, user);
    return new Worker(candidates, new WordSearch(model.words, candidates));
  }

  private List<Lattice> build(Worker worker, String text, int from, int to, IntList asides) {
    List<FoldedText> pieces = Pieces.of(FoldedText.of(text, from, to, asides));
    List<Lattice> lattices = new ArrayList<>(pieces.size());
    for (int i = 0, begin = from; i < pieces.size(); i++) {
      FoldedText piece = pieces.get(i);
      int end = i + 1 < pieces.size() ? pieces.get(i + 1).begins()[0] : to;
      List<Word> skipped = new ArrayList<>(0);
      for (int unit = 0; unit <= piece.length(); unit++) {
        int next = unit < piece.length() ? piece.begins()[unit] : end;
        skip(worker, text, unit == 0 ? begin : piece.ends()[unit - 1], next, skipped);
      }
      boolean aside = to - from < text.length();
      worker.candidates.user().clear();
      Lattice words = search(worker, piece, pruning.margin(), aside);
      if (worker.candidates.user().choose(piece, words)) {
        // The boundary model knows nothing of the user's words.
        words = search(worker, piece, Double.POSITIVE_INFINITY, aside);
        UserCandidates.reclaimSpaces(words, skipped);
      }
      lattices.add(LinkField.parsing(words, factors(words)).pruned(pruning.linkFloor(), skipped));
      begin = end;
    }
    return lattices;
  }

  private Lattice search(Worker worker, FoldedText piece, double margin, boolean aside) {
    worker.candidates.fill(piece, margin, pruning.beam(), aside);
    worker.search.run(pruning.beam(), pruning.wordFloor());
    return worker.search.lattice();
  }

  /** Adds the words of a stretch of white space and asides. */
  private void skip(Worker worker, String text, int from, int to, List<Word> skipped) {
    int at = from;
    while (at < to && Folding.isSpace(text.charAt(at))) {
      int end = Folding.unitEnd(text, at, to);
      String space = text.substring(at, end);
      skipped.add(new Word(at, end, space, space, space, SPACE, ""));
      at = end;
    }
    if (at < to) {
      int first = skipped.size();
      for (Lattice aside : build(worker, text, at, to, IntList.of())) {
        Arrays.stream(aside.bestPath()).mapToObj(aside::word).forEach(skipped::add);
        skipped.addAll(aside.skipped());
      }
      skipped.subList(first, skipped.size()).sort(Comparator.comparingInt(Word::begin));
    }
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
          return new Word(
              word.begin(),
              word.end(),
              word.surface(),
              word.lemma(),
              word.reading(),
              word.tag(),
              listed.semantics());
        }
      }
    }
    return word;
  }
}
