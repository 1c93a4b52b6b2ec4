package org.kakari.format;

import java.util.List;
import java.util.Locale;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.japanese.JumanTags;

/** What the codecs of formats without base phrases share. */
final class BunsetsuSentences {
  private BunsetsuSentences() {}

  /**
   * An annotated sentence. Other tag sets share some names with JUMAN's, in other senses, so tags
   * are kept only if every word's is JUMAN's.
   */
  static Analysis of(
      String id, String text, List<Word> words, List<Chunk> bunsetsu, List<String> entityTags) {
    boolean juman = words.stream().allMatch(word -> JumanTags.hasKnownPos(word.tag()));
    List<Word> kept =
        juman ? words : words.stream().map(w -> Word.untagged(text, w.begin(), w.end())).toList();
    Parse parse = new Parse(1, kept, bunsetsu, List.of(), List.of(), null);
    parse = parse.withMoreMarks(EntityTags.read(entityTags, words));
    return new Analysis(id, text, Status.FULL, 1, List.of(parse));
  }

  /** A status as the formats spell it. */
  static String name(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }
}
