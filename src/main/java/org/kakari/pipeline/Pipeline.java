package org.kakari.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Assembly;
import org.kakari.encoder.EncoderAdvice;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Grammar;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.forest.Reading;
import org.kakari.format.ud.Retokenizer;
import org.kakari.format.ud.Unspaced;
import org.kakari.io.Background;
import org.kakari.io.Lazy;
import org.kakari.io.text.ProtectedWords;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.PlainText;
import org.kakari.project.DocumentLayer;
import org.kakari.project.Projector;

/**
 * The four stages under one set of settings. Shared between threads.
 *
 * <p>Each stage loads its models when it is first used, so an engine pays only for its own.
 */
public final class Pipeline {
  /** The further pieces of an over-long sentence are chunked and chained, but not parsed. */
  private static final int MOST_PARSED_PIECES = 4;

  /** Asides within so many others are cut into words, but not parsed. */
  private static final int DEEPEST_ASIDE = 3;

  private static final int BATCH = 16;

  private final Settings settings;
  private final Registry registry;
  private final ProtectedWords protectedWords;
  private final Lazy<LatticeBuilder> lattices;
  private final Lazy<Grammar> grammar;
  private final Lazy<Ranker> ranker;
  private final Lazy<Projector> projector;
  private final Lazy<List<DocumentLayer>> documentLayers;

  /** Loads nothing yet. */
  public Pipeline(Settings settings) {
    this(settings, null);
  }

  /** The same, with advice that takes the place of the bundle's in the accurate setting. */
  public Pipeline(Settings settings, @Nullable EncoderAdvice advice) {
    this.registry = new Registry(settings, advice);
    this.settings = settings;
    this.protectedWords = ProtectedWords.ofUser(settings.userWords());

    this.lattices = new Lazy<>(registry::latticeBuilder);
    this.grammar = new Lazy<>(registry::grammar);
    this.ranker = new Lazy<>(registry::ranker);
    this.projector = new Lazy<>(registry::projector);
    this.documentLayers = new Lazy<>(() -> registry.documentLayers(lattices));
  }

  /** Loads all stages now, side by side, so that a faulty grammar or model is reported at once. */
  public Pipeline load() {
    Background<?> first = Background.start(() -> hasOwnWords() ? projector.get() : lattices.get());
    ranker.get();
    projector.get();
    documentLayers.get();
    first.get();
    return this;
  }

  /** The grammar's name or path, with the default resolved. Loads nothing. */
  public String grammarName() {
    return registry.grammarName();
  }

  /** The user's words in which no sentence may end. */
  public ProtectedWords protectedWords() {
    return protectedWords;
  }

  /** The grammar. */
  public Grammar grammar() {
    return grammar.get();
  }

  /** The model that ranks the grammar's forests. */
  public Ranker ranker() {
    return ranker.get();
  }

  /** Whether the grammar has words of its own, and cannot parse the shared lattice. */
  public boolean hasOwnWords() {
    return settings.grammar() != null && grammar.get().hasOwnWords();
  }

  /** Lets the encoder, if there is one, read in one batch the sentences that are about to come. */
  public void prepare(List<Input> inputs) {
    EncoderAdvice advice = registry.advice();
    if (advice != null) {
      advice
          .encoder()
          .prepare(
              inputs.stream()
                  .flatMap(input -> lattices.get().foldedPieces(input.text()).stream())
                  .toList());
    }
  }

  /** Gives the sentences to a job in order, having {@link #prepare prepared} a few at a time. */
  public void inBatches(List<Input> inputs, ObjIntConsumer<Input> job) {
    for (int i = 0; i < inputs.size(); i++) {
      if (i % BATCH == 0) {
        prepare(inputs.subList(i, Math.min(i + BATCH, inputs.size())));
      }
      job.accept(inputs.get(i), i);
    }
  }

  /** The first stage: one lattice, or several for an over-long sentence. */
  public List<Lattice> lattices(Input input) {
    if (hasOwnWords()) {
      return List.of(grammar.get().ownLattice(input.text(), input.tokenised()));
    }
    if (input.isForeign()) {
      // Words of another scheme are matched up afterwards, as the models know only JUMAN's.
      return lattices.get().build(new Unspaced(input.text(), input.words()).text());
    }
    return input.words().isEmpty()
        ? lattices.get().build(lattices.get().plain(input.text()))
        : lattices.get().keep(input.text(), input.words(), input.bunsetsu(), input.phrases());
  }

  /** The first stage, for a lattice from elsewhere. */
  public Lattice adopt(Lattice lattice) {
    return lattices.get().adopt(lattice);
  }

  /** The second stage, on the piece of a sentence that has so many before it. */
  public Forest forest(Lattice lattice, int piece) {
    if (lattice.size() == 0) {
      return Forest.empty(hasOwnWords() ? Status.NONE : Status.FALLBACK);
    }
    return piece >= MOST_PARSED_PIECES
        ? Forest.empty(Status.FALLBACK)
        : grammar.get().parse(lattice);
  }

  /** The third stage. */
  public Ranking rank(Lattice lattice, Forest forest) {
    return forest.nodes() == 0
        ? Ranking.of(forest, List.of())
        : ranker.get().rank(lattice, forest, settings.nbest());
  }

  /** The fourth stage. */
  public Analysis project(Input input, List<Piece> pieces) {
    List<List<Parse>> parses = new ArrayList<>(pieces.size());
    pieces.forEach(piece -> parses.add(project(piece)));
    return assemble(input, pieces.get(0).lattice(), parses, pieces.get(0).ranking(), 0);
  }

  private List<Parse> project(Piece piece) {
    Lattice lattice = piece.lattice();
    if (piece.ranking().derivations().isEmpty()) {
      return List.of(projector.get().project(lattice, Projector.chain(lattice), 0));
    }
    List<Parse> parses = new ArrayList<>(1);
    for (Derivation derivation : piece.ranking().derivations()) {
      Reading reading =
          grammar.get().read(lattice, piece.forest(), derivation.tree(), settings.deep());
      parses.add(projector.get().project(lattice, reading, derivation.probability()));
    }
    return parses;
  }

  private Analysis assemble(
      Input input, Lattice lattice, List<List<Parse>> pieces, Ranking first, int depth) {
    boolean whole = pieces.size() == 1;
    List<Parse> parses =
        whole
            ? pieces.get(0)
            : List.of(Assembly.join(pieces.stream().map(piece -> piece.get(0)).toList()));
    PlainText plain = PlainText.between(input.text(), lattice.text());
    if (plain != null) {
      parses = withAsides(parses, lattice.text(), depth).stream().map(plain::restore).toList();
    } else if (lattice.text().length() != input.text().length()) {
      parses = parses.stream().map(new Unspaced(input.text(), input.words())::restore).toList();
    }
    if (!input.words().isEmpty() && !sameSpans(parses.get(0).words(), input.words())) {
      parses = parses.stream().map(parse -> Retokenizer.onto(parse, input.words())).toList();
    }
    return new Analysis(
        "1",
        input.text(),
        whole ? first.status() : Status.FALLBACK,
        whole ? first.readings() : 0,
        plain == null ? withAsides(parses, input.text(), depth) : parses);
  }

  private List<Parse> withAsides(List<Parse> parses, String text, int depth) {
    return depth == DEEPEST_ASIDE
        ? parses
        : AsideParser.addTo(parses, text, aside -> parse(aside, lattices(aside), depth + 1));
  }

  private static boolean sameSpans(List<Word> found, List<Word> given) {
    return found.size() == given.size()
        && IntStream.range(0, found.size())
            .allMatch(
                i ->
                    found.get(i).begin() == given.get(i).begin()
                        && found.get(i).end() == given.get(i).end());
  }

  /** A new stream, which adds to parsed sentences the layers that look at their document. */
  public DocumentStream documents() {
    return new DocumentStream(documentLayers.get());
  }

  /** All four stages. */
  public Analysis parse(Input input) {
    return parse(input, lattices(input));
  }

  /** The last three stages, on a lattice from elsewhere. */
  public Analysis parse(Lattice lattice) {
    return parse(Input.of(lattice.text()), List.of(adopt(lattice)));
  }

  /**
   * The last three stages. Each piece is projected at once, so only one forest is alive at a time.
   */
  public Analysis parse(Input input, List<Lattice> pieces) {
    return parse(input, pieces, 0);
  }

  private Analysis parse(Input input, List<Lattice> pieces, int depth) {
    List<List<Parse>> parses = new ArrayList<>(pieces.size());
    Ranking ranking = null;
    for (Lattice lattice : pieces) {
      Forest forest = forest(lattice, parses.size());
      ranking = rank(lattice, forest);
      parses.add(project(new Piece(lattice, forest, ranking)));
    }
    return assemble(input, pieces.get(0), parses, Objects.requireNonNull(ranking), depth);
  }
}
