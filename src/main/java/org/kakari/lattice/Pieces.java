package org.kakari.lattice;

import java.util.ArrayList;
import java.util.List;
import org.kakari.japanese.Script;

/** Cuts an over-long sentence into pieces that a chart can hold. */
final class Pieces {
  static final int MOST_UNITS = 400;
  static final int MOST_BUNSETSU = 48;

  private Pieces() {}

  /** The pieces of a text: itself, unless it is past a limit. */
  static List<FoldedText> of(FoldedText text) {
    if (text.length() <= MOST_BUNSETSU) {
      return List.of(text);
    }
    List<FoldedText> pieces = new ArrayList<>();
    for (int begin = 0, end; begin < text.length(); begin = end) {
      end = end(text, begin);
      pieces.add(text.slice(begin, end));
    }
    return pieces;
  }

  /** The best place to cut in the latter half of what fits; the later wins a tie. */
  private static int end(FoldedText text, int begin) {
    int limit = begin + 1;
    for (int bunsetsu = 0; limit < text.length() && limit - begin < MOST_UNITS; limit++) {
      bunsetsu += merit(text, limit) > 1 ? 1 : 0;
      if (bunsetsu == MOST_BUNSETSU) {
        break;
      }
    }
    int best = limit;
    for (int at = limit - 1; limit < text.length() && at > (begin + limit) / 2; at--) {
      best = merit(text, at) > merit(text, best) ? at : best;
    }
    return best;
  }

  /** Above 1 where a bunsetsu probably begins. */
  private static int merit(FoldedText text, int at) {
    Script left = Script.of(text.at(at - 1));
    Script right = Script.of(text.at(at));
    if (right == Script.PUNCTUATION) {
      return 0;
    } else if (left == Script.PUNCTUATION) {
      return text.at(at - 1) == '。' ? 4 : 3;
    } else if (left == Script.HIRAGANA && right != Script.HIRAGANA) {
      return 2;
    }
    return left != right || text.gapBefore(at) ? 1 : 0;
  }
}
