package org.kakari.format;

import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Parse;

/** Draws bunsetsu dependencies as CaboCha's {@code -f0} does. */
public final class TreeWriter implements AnalysisWriter {
  /** A drawing grows with the square of its rows, so one of more than these is cut into pieces. */
  private static final int MAX_ROWS = 400;

  private static final int PIECE_ROWS = 50;

  @Override
  public void write(Analysis analysis, StringBuilder out) {
    for (Parse reading : analysis.parses()) {
      out.append(SourceIds.comment("# source: ", analysis));
      Parse parse = Gaps.fill(analysis.text(), reading);
      int rows = parse.bunsetsu().size();
      if (rows <= MAX_ROWS) {
        draw(analysis.text(), parse, 0, rows, out);
      } else {
        for (int from = 0; from < rows; from += PIECE_ROWS) {
          int to = Math.min(rows, from + PIECE_ROWS);
          out.append("# piece: bunsetsu " + from + " to " + (to - 1) + " of " + rows + "\n");
          draw(analysis.text(), parse, from, to, out);
        }
      }
      out.append("EOS\n");
    }
  }

  private static void draw(String text, Parse parse, int from, int to, StringBuilder out) {
    List<Chunk> chunks = parse.bunsetsu().subList(from, to);
    List<String> texts = chunks.stream().map(chunk -> textOf(text, parse, chunk)).toList();
    int widest = texts.stream().mapToInt(TreeWriter::width).max().orElse(0);
    boolean[] attached = new boolean[chunks.size()];
    for (int row = 0; row < chunks.size(); row++) {
      out.append(" ".repeat(widest - width(texts.get(row)) + 2 * row)).append(texts.get(row));
      int head = chunks.get(row).head() - from;
      for (int column = row + 1; column < chunks.size(); column++) {
        if (column == head) {
          out.append("-D");
          attached[column] = true;
        } else if (attached[column]) {
          out.append(" |");
        } else {
          out.append(head > row && head < column ? "  " : "--");
        }
      }
      out.append('\n');
    }
  }

  /** A bunsetsu's text, with each entity's ends marked as in {@code <PERSON>太郎</PERSON>は}. */
  private static String textOf(String text, Parse parse, Chunk chunk) {
    int begin = parse.words().get(chunk.from()).begin();
    int end = parse.words().get(chunk.to() - 1).end();
    StringBuilder marked = new StringBuilder();
    int at = begin;
    for (Entity entity : parse.entities()) {
      if (entity.begin() >= at && entity.begin() < end) {
        marked.append(text, at, entity.begin()).append("<" + entity.type() + ">");
        at = entity.begin();
      }
      if (entity.end() > at && entity.end() <= end) {
        marked.append(text, at, entity.end()).append("</" + entity.type() + ">");
        at = entity.end();
      }
    }
    return marked.append(text, at, end).toString().replace('\n', ' ');
  }

  private static int width(String text) {
    return text.codePoints().map(c -> c < 0x80 ? 1 : 2).sum();
  }
}
