package org.kakari.acquire;

import it.unimi.dsi.fastutil.io.FastBufferedInputStream;
import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import org.kakari.acquire.Job.Count;
import org.kakari.io.text.IoErrors;

/** Counts strings in bounded memory: full tables go to disk as sorted runs, to be merged. */
final class SpillingCounter implements AutoCloseable {
  /** So many runs are merged into one, which bounds open files and their buffers. */
  private static final int MAX_RUNS = 128;

  private static final int BUFFER = 1 << 16;

  private final Path directory;
  private final int capacity;
  private final Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();
  private final List<FileChannel> runs = new ArrayList<>();

  /** Holds at most {@code capacity} strings in memory. */
  SpillingCounter(Path directory, int capacity) {
    this.directory = directory;
    this.capacity = capacity;
  }

  void add(String event, long count) {
    counts.addTo(event, count);
    if (counts.size() >= capacity) {
      runs.add(write(inMemory()));
      counts.clear();
      if (runs.size() == MAX_RUNS) {
        FileChannel merged = write(sorted());
        close();
        runs.add(merged);
      }
    }
  }

  /** The totals in order. */
  Iterator<Count> sorted() {
    List<Iterator<Count>> sources = new ArrayList<>();
    sources.add(inMemory());
    runs.forEach(run -> sources.add(new Run(run)));
    return new Merge(sources);
  }

  private Iterator<Count> inMemory() {
    String[] events = counts.keySet().toArray(new String[0]);
    Arrays.sort(events);
    return Arrays.stream(events).map(event -> new Count(event, counts.getLong(event))).iterator();
  }

  /** The system removes the file once it is closed, even by the death of the process. */
  private FileChannel write(Iterator<Count> sorted) {
    try {
      FileChannel file =
          FileChannel.open(
              Files.createTempFile(directory, "counts", ".run"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      DataOutputStream out =
          new DataOutputStream(
              new FastBufferedOutputStream(Channels.newOutputStream(file), BUFFER));
      while (sorted.hasNext()) {
        Count next = sorted.next();
        out.writeInt(next.event().length());
        out.writeChars(next.event());
        out.writeLong(next.count());
      }
      out.writeInt(-1);
      out.flush();
      return file;
    } catch (IOException e) {
      throw IoErrors.at(directory, e);
    }
  }

  @Override
  public void close() {
    try {
      for (FileChannel run : runs) {
        run.close();
      }
      runs.clear();
    } catch (IOException e) {
      throw IoErrors.at(directory, e);
    }
  }

  private final class Run implements Iterator<Count> {
    private final DataInputStream in;
    private int nextLength;

    Run(FileChannel file) {
      try {
        in =
            new DataInputStream(
                new FastBufferedInputStream(Channels.newInputStream(file.position(0)), BUFFER));
        nextLength = in.readInt();
      } catch (IOException e) {
        throw IoErrors.at(directory, e);
      }
    }

    @Override
    public boolean hasNext() {
      return nextLength >= 0;
    }

    @Override
    public Count next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      try {
        char[] event = new char[nextLength];
        for (int i = 0; i < event.length; i++) {
          event[i] = in.readChar();
        }
        Count next = new Count(new String(event), in.readLong());
        nextLength = in.readInt();
        return next;
      } catch (IOException e) {
        throw IoErrors.at(directory, e);
      }
    }
  }

  private static final class Merge implements Iterator<Count> {
    private record Head(Count first, Iterator<Count> rest) {}

    private final PriorityQueue<Head> heads =
        new PriorityQueue<>(Comparator.comparing(head -> head.first.event()));

    Merge(List<Iterator<Count>> sources) {
      sources.forEach(this::advance);
    }

    private void advance(Iterator<Count> source) {
      if (source.hasNext()) {
        heads.add(new Head(source.next(), source));
      }
    }

    @Override
    public boolean hasNext() {
      return !heads.isEmpty();
    }

    @Override
    public Count next() {
      String event = heads.element().first.event();
      long total = 0;
      while (hasNext() && heads.element().first.event().equals(event)) {
        Head head = heads.remove();
        total += head.first.count();
        advance(head.rest);
      }
      return new Count(event, total);
    }
  }
}
