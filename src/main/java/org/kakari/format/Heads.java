package org.kakari.format;

import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;

/** Finds the words that stand for a bunsetsu or base phrase. */
public final class Heads {
  private Heads() {}

  /** The index of the last content word, or else of the first word that is no symbol. */
  public static int content(List<Word> words, Chunk chunk) {
    int found = -1;
    for (int i = chunk.from(); i < chunk.to(); i++) {
      Word word = words.get(i);
      if (!isSymbol(word) && (found < 0 || isContent(word))) {
        found = i;
      }
    }
    return found < 0 ? chunk.from() : found;
  }

  /** The index of the last function word, or else of the {@link #content} word. */
  public static int function(List<Word> words, Chunk chunk) {
    int content = content(words, chunk);
    for (int i = chunk.to() - 1; i > content; i--) {
      if (isFunction(words.get(i))) {
        return i;
      }
    }
    return content;
  }

  /** Whether a chunk holds a verb, an adjective or a copula. */
  public static boolean isPredicate(List<Word> words, Chunk chunk) {
    for (int i = chunk.from(); i < chunk.to(); i++) {
      if (isPredicate(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPredicate(Word word) {
    return switch (word.pos()) {
      case "動詞", "形容詞", "判定詞" -> true;
      default -> false;
    };
  }

  private static boolean isFunction(Word word) {
    return switch (word.pos()) {
      case "助詞", "助動詞", "判定詞", "接尾辞" -> true;
      default -> false;
    };
  }

  private static boolean isSymbol(Word word) {
    return word.pos().equals("特殊");
  }

  /** A formal noun after a head, as in 行くのが, only nominalises it. */
  private static boolean isContent(Word word) {
    return !isFunction(word) && !word.subpos().equals("形式名詞");
  }
}
