package org.kakari.encoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.japanese.Exophor;
import org.kakari.lattice.Lattice;

/**
 * The encoder's scores for what fills a predicate's ガ, ヲ and ニ. Distances and kinships are numbered
 * as in {@code kakari_encoder/slots.py}.
 */
public final class FillerScores {
  private static final int CASES = 3;
  private static final int SPECIALS = 1 + Exophor.ALL.size();
  private static final int FARTHEST = 12;
  private static final int MOST_STEPS = 3;

  /** A parse, and the lattices of its text. */
  public record Sentence(Parse parse, List<Lattice> lattices) {}

  private final EncoderNetwork network;
  private final List<Sentence> sentences;

  /** By sentence, a vector for each base phrase; none if the encoder reads nothing of it. */
  private final List<List<FloatRows>> vectors = new ArrayList<>();

  /** Takes the predicates' sentence, and then up to three earlier ones, the nearest first. */
  public FillerScores(Encoder encoder, List<Sentence> sentences) {
    this.network = encoder.network();
    this.sentences = sentences;
    sentences.forEach(sentence -> vectors.add(pool(encoder, sentence)));
  }

  /** Each piece of an over-long sentence gives the vectors of the phrases that begin in it. */
  private static List<FloatRows> pool(Encoder encoder, Sentence sentence) {
    Parse parse = sentence.parse();
    List<Lattice> pieces = sentence.lattices().stream().filter(piece -> piece.size() > 0).toList();
    List<FloatRows> rows = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      int limit = piece + 1 < pieces.size() ? begin(pieces.get(piece + 1)) : Integer.MAX_VALUE;
      int to = rows.size();
      while (to < parse.phrases().size()
          && parse.words().get(parse.phrases().get(to).from()).begin() < limit) {
        to++;
      }
      List<Chunk> phrases = parse.phrases().subList(rows.size(), to);
      if (!phrases.isEmpty()) {
        FloatRows spans = pool(encoder.encode(pieces.get(piece)), parse, phrases);
        for (int row = 0; row < spans.size(); row++) {
          rows.add(spans.slice(row, row + 1));
        }
      }
    }
    return rows;
  }

  private static FloatRows pool(Encoding encoding, Parse parse, List<Chunk> phrases) {
    long[] begins = new long[phrases.size()];
    long[] ends = new long[phrases.size()];
    for (int i = 0; i < begins.length; i++) {
      Chunk phrase = phrases.get(i);
      // A phrase of nothing but an aside has no rows, and borrows the nearest.
      ends[i] = Math.max(1, encoding.row(parse.words().get(phrase.to() - 1).end()));
      begins[i] = Math.min(ends[i] - 1, encoding.row(parse.words().get(phrase.from()).begin()));
    }
    return encoding.spans(begins, ends, true);
  }

  private static int begin(Lattice lattice) {
    return lattice.word(lattice.bestPath()[0]).begin();
  }

  /**
   * Raw scores, three for each option: nothing, each {@link Exophor}, and then each candidate. The
   * options of one case share a softmax. All are 0 if a sentence has no encoding.
   *
   * @param backs by candidate, how many sentences earlier it stands
   * @param phrases by candidate, its base phrase there
   */
  public float[] of(int predicate, int[] backs, int[] phrases) {
    float[] scores = new float[(SPECIALS + phrases.length) * CASES];
    if (vectors.get(0).isEmpty() || Arrays.stream(backs).anyMatch(b -> vectors.get(b).isEmpty())) {
      return scores;
    }
    // The predicate is its own first candidate, so that no list is ever empty.
    List<FloatRows> spans = new ArrayList<>(List.of(vectors.get(0).get(predicate)));
    long[] candidates = new long[phrases.length + 1];
    long[] distances = new long[candidates.length];
    long[] kinships = new long[candidates.length];
    for (int i = 0; i < phrases.length; i++) {
      spans.add(vectors.get(backs[i]).get(phrases[i]));
      candidates[i + 1] = i + 1L;
      distances[i + 1] = distance(backs[i], predicate, phrases[i]);
      kinships[i + 1] =
          kinship(
              sentences.get(backs[i]).parse().phrases(), backs[i] > 0 ? -1 : predicate, phrases[i]);
    }
    Map<String, FloatRows> found =
        network
            .fillers()
            .run(
                Map.of("spans", FloatRows.join(spans)),
                Map.of(
                    "predicates", new long[candidates.length],
                    "candidates", candidates,
                    "distances", distances,
                    "kinships", kinships));
    FloatRows specials = EncoderNetwork.get(found, "specials");
    for (int i = 0; i < SPECIALS * CASES; i++) {
      scores[i] = specials.get(0, i % CASES * SPECIALS + i / CASES);
    }
    float[] fillers = EncoderNetwork.get(found, "fillers").values();
    System.arraycopy(fillers, CASES, scores, SPECIALS * CASES, phrases.length * CASES);
    return scores;
  }

  /** In the same sentence, how many phrases apart the two are. Otherwise, how many sentences. */
  static int distance(int back, int predicate, int candidate) {
    return back > 0
        ? 2 * FARTHEST + back
        : FARTHEST + Math.max(-FARTHEST, Math.min(FARTHEST, candidate - predicate));
  }

  /**
   * The steps from each of two phrases to where their chains of ancestors meet. For a predicate in
   * a later sentence, which is -1 here, they are the candidate's steps to the root.
   */
  static int kinship(List<Chunk> phrases, int predicate, int candidate) {
    int beyond = phrases.size();
    int own = predicate < 0 ? beyond : predicate;
    int other = candidate;
    int up = 0;
    int down = predicate < 0 ? -1 : 0;
    while (own != other && (down < MOST_STEPS || (predicate >= 0 && up < MOST_STEPS))) {
      if (own < other) {
        own = above(phrases, own);
        up++;
      } else {
        other = above(phrases, other);
        down++;
      }
    }
    int row = predicate < 0 ? MOST_STEPS + 1 : Math.min(up, MOST_STEPS);
    return row * (MOST_STEPS + 1) + Math.min(down, MOST_STEPS);
  }

  /** A root's head is the place after the last phrase, where all chains meet. */
  private static int above(List<Chunk> phrases, int phrase) {
    int head = phrases.get(phrase).head();
    return head > phrase ? head : phrases.size();
  }
}
