package org.kakari.io;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Reads the length-prefixed arrays and strings that {@link ModelOutput} writes. */
public final class ModelInput extends DataInputStream {
  private static final int TRUSTED_LENGTH = 1 << 25;

  private final int version;

  ModelInput(InputStream in, int version) {
    super(new BufferedInputStream(in));
    this.version = version;
  }

  /** The format version of the file being read. */
  public int version() {
    return version;
  }

  /** Reads bytes. */
  public byte[] readByteArray() throws IOException {
    int length = readInt();
    if (length <= TRUSTED_LENGTH) {
      byte[] bytes = new byte[length];
      readFully(bytes);
      return bytes;
    }
    // A damaged length must not exhaust the heap, so this grows only as data arrives.
    byte[] bytes = readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return bytes;
  }

  /** Reads shorts. */
  public short[] readShorts() throws IOException {
    ByteBuffer buffer = buffer();
    short[] values = new short[buffer.remaining() / Short.BYTES];
    buffer.asShortBuffer().get(values);
    return values;
  }

  /** Reads ints. */
  public int[] readInts() throws IOException {
    ByteBuffer buffer = buffer();
    int[] values = new int[buffer.remaining() / Integer.BYTES];
    buffer.asIntBuffer().get(values);
    return values;
  }

  /** Reads longs. */
  public long[] readLongs() throws IOException {
    ByteBuffer buffer = buffer();
    long[] values = new long[buffer.remaining() / Long.BYTES];
    buffer.asLongBuffer().get(values);
    return values;
  }

  /** Reads floats. */
  public float[] readFloats() throws IOException {
    ByteBuffer buffer = buffer();
    float[] values = new float[buffer.remaining() / Float.BYTES];
    buffer.asFloatBuffer().get(values);
    return values;
  }

  /** Reads a string. */
  public String readString() throws IOException {
    return buffer().asCharBuffer().toString();
  }

  /** Reads strings. */
  public List<String> readStrings() throws IOException {
    int[] lengths = readInts();
    String joined = readString();
    List<String> values = new ArrayList<>(lengths.length);
    int at = 0;
    for (int length : lengths) {
      values.add(joined.substring(at, at + length));
      at += length;
    }
    return values;
  }

  private ByteBuffer buffer() throws IOException {
    return ByteBuffer.wrap(readByteArray()).order(ByteOrder.LITTLE_ENDIAN);
  }
}
