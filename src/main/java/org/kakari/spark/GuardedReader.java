package org.kakari.spark;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.kakari.acquire.CorpusSentence;
import org.kakari.analysis.KakariException;

/** Reads a file or a record; if it is damaged, the last item says so and the job goes on. */
final class GuardedReader implements Iterator<CorpusSentence> {
  private final String source;
  private final Iterator<CorpusSentence> reader;
  private @Nullable CorpusSentence failure;
  private boolean failed;

  GuardedReader(String source, Iterator<CorpusSentence> reader) {
    this.source = source;
    this.reader = reader;
  }

  @Override
  public boolean hasNext() {
    try {
      return failed ? failure != null : reader.hasNext();
    } catch (KakariException e) {
      failed = true;
      failure = new CorpusSentence(source, 0, 0, 0, "", "cannot read on: " + e.getMessage());
      return true;
    }
  }

  @Override
  public CorpusSentence next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    CorpusSentence last = failure;
    failure = null;
    return last == null ? reader.next() : last;
  }
}
