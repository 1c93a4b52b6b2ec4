package org.kakari.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.UserWord;

/**
 * What a pipeline is asked to do.
 *
 * @param grammar a shipped grammar's name, a path to a grammar, or null for the default
 * @param model a shipped model's name, a model file or directory, or null for the grammar's default
 * @param effort how much time to spend on accuracy
 * @param nbest how many parses to give
 * @param deep whether to rebuild each parse's deep structure
 * @param userWords the user's own words
 * @param entities whether to find named entities
 * @param omitted whether to find omitted arguments
 */
public record Settings(
    @Nullable String grammar,
    @Nullable String model,
    Effort effort,
    int nbest,
    boolean deep,
    List<UserWord> userWords,
    boolean entities,
    boolean omitted) {

  /** The default pipeline. */
  public static final Settings DEFAULT =
      new Settings(null, null, Effort.DEFAULT, 1, false, List.of());

  /** Checks the count and copies the list. */
  public Settings {
    if (nbest < 1) {
      throw new KakariException("nbest must be at least 1, not " + nbest);
    }
    userWords = List.copyOf(userWords);
  }

  /** Settings that ask for no further layer. */
  public Settings(
      @Nullable String grammar,
      @Nullable String model,
      Effort effort,
      int nbest,
      boolean deep,
      List<UserWord> userWords) {
    this(grammar, model, effort, nbest, deep, userWords, false, false);
  }

  /** Settings that do without the encoder. */
  public Settings(
      @Nullable String grammar,
      @Nullable String model,
      boolean fast,
      int nbest,
      boolean deep,
      List<UserWord> userWords) {
    this(grammar, model, Effort.of(fast, false), nbest, deep, userWords);
  }
}
