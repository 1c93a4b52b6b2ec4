package org.kakari.spark;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.kakari.acquire.CorpusReader;
import org.kakari.acquire.CorpusSentence;
import org.kakari.format.table.Columns;
import org.kakari.format.table.TableFormat;
import org.kakari.format.table.TableRow;
import org.kakari.format.table.TableRows;
import org.kakari.io.text.InputSentence;
import org.kakari.io.text.ProtectedWords;
import org.kakari.io.text.SentenceSplitter;
import org.kakari.io.text.TextInput;

/** The sentences of a table's rows. A malformed row is one item with a problem. */
final class TableSentences implements Iterator<CorpusSentence> {
  private final TextInput input;
  private final TableFormat format;
  private final Columns columns;
  private final boolean joinLines;
  private final Queue<CorpusSentence> ready = new ArrayDeque<>();
  private @Nullable TableRows rows;

  /** Reads nothing yet, so that a {@link GuardedReader} sees every fault of the file. */
  TableSentences(TextInput input, TableFormat format, Columns columns, boolean joinLines) {
    this.joinLines = joinLines;
    this.input = input.markingBadBytes();
    this.format = format;
    this.columns = columns;
  }

  @Override
  public boolean hasNext() {
    if (rows == null) {
      rows = format.open(input, columns);
    }
    while (ready.isEmpty()) {
      TableRow row = rows.readAny();
      if (row == null) {
        return false;
      }
      add(row);
    }
    return true;
  }

  private void add(TableRow row) {
    if (!row.problem().isEmpty()) {
      String text = CorpusReader.withoutBadBytes(row.text());
      ready.add(new CorpusSentence(input.name(), row.line(), 0, 0, text, row.problem()));
      return;
    }
    String id = row.id();
    String source =
        id == null || id.isEmpty()
            ? input.name() + "#" + row.number()
            : CorpusReader.withoutBadBytes(id);
    for (InputSentence sentence :
        row.sentences(text -> SentenceSplitter.split(text, ProtectedWords.NONE, joinLines))) {
      ready.add(CorpusReader.checked(source, row.line(), ready.size() + 1, sentence));
    }
  }

  @Override
  public CorpusSentence next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }
}
