package org.kakari.japanese;

import com.atilika.kuromoji.ipadic.Token;
import com.atilika.kuromoji.ipadic.Tokenizer;
import java.util.List;

/** The one IPADIC tokenizer, which loads when it is first used and is shared between threads. */
public final class IpadicTokens {
  private static final Tokenizer TOKENIZER = new Tokenizer();

  private IpadicTokens() {}

  /** The tokens of a text. */
  public static List<Token> of(String text) {
    return TOKENIZER.tokenize(text);
  }
}
