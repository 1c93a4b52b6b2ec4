package org.kakari.format;

import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.EntitySearch;
import org.kakari.japanese.Heads;

/** Writes CaboCha's {@code -f1} format, with the seven features of MeCab's JUMAN dictionary. */
public final class CabochaWriter implements AnalysisWriter {
  @Override
  public void write(Analysis analysis, StringBuilder out) {
    for (Parse reading : analysis.parses()) {
      Parse parse = Gaps.fill(analysis.text(), reading);
      List<Word> words = parse.words();
      List<String> tags =
          EntitySearch.wasMade(parse) ? EntityTags.of(parse.entities(), words) : List.of();
      int next = 0;
      for (int i = 0; i < words.size(); i++) {
        if (next < parse.bunsetsu().size() && parse.bunsetsu().get(next).from() == i) {
          appendChunk(words, parse.bunsetsu().get(next), next, out);
          next++;
        }
        appendWord(words.get(i), out);
        out.append(tags.isEmpty() ? "" : "\t" + tags.get(i)).append('\n');
      }
      out.append("EOS\n");
    }
  }

  /** The models score whole trees, not single arcs, so the score column is always zero. */
  private static void appendChunk(List<Word> words, Chunk chunk, int index, StringBuilder out) {
    out.append("* ").append(index).append(' ').append(chunk.head()).append("D ");
    out.append(Heads.content(words, chunk) - chunk.from()).append('/');
    out.append(Heads.function(words, chunk) - chunk.from()).append(" 0.000000\n");
  }

  private static void appendWord(Word word, StringBuilder out) {
    Tag tag = word.tag();
    out.append(inLine(word.surface())).append('\t');
    out.append(tag.pos()).append(',').append(tag.subpos()).append(',');
    out.append(tag.conjugationType()).append(',').append(tag.conjugationForm()).append(',');
    out.append(feature(word.lemma())).append(',').append(feature(word.reading())).append(',');
    out.append(word.semantics().isEmpty() ? "*" : feature(word.semantics()));
  }

  /** The format has no escapes; a lone tab is written as Juman++ writes it. */
  private static String inLine(String text) {
    return text.equals("\t")
        ? "\\t"
        : text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }

  /** MeCab quotes only a feature that would otherwise be cut wrongly. */
  private static String feature(String value) {
    String text = inLine(value);
    boolean plain = text.indexOf(',') < 0 && text.indexOf('"') < 0;
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
