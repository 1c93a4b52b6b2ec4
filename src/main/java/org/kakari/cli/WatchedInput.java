package org.kakari.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Acts before a read that would wait: a program on the other end may be waiting for answers. */
final class WatchedInput extends FilterInputStream {
  private final Consumer<BooleanSupplier> beforeWaiting;

  /** The action is given a test of whether the input is still silent. */
  WatchedInput(InputStream in, Consumer<BooleanSupplier> beforeWaiting) {
    super(in);
    this.beforeWaiting = beforeWaiting;
  }

  @Override
  public int read() throws IOException {
    watch();
    return in.read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    watch();
    return in.read(bytes, offset, length);
  }

  private void watch() {
    if (isSilent()) {
      beforeWaiting.accept(this::isSilent);
    }
  }

  private boolean isSilent() {
    try {
      return in.available() == 0;
    } catch (IOException e) {
      // The read that follows reports whatever is wrong.
      return true;
    }
  }
}
