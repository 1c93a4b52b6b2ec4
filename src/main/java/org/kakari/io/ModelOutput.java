package org.kakari.io;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Writes the length-prefixed arrays and strings that {@link ModelInput} reads. */
public final class ModelOutput extends DataOutputStream {
  ModelOutput(OutputStream out) {
    super(new BufferedOutputStream(out));
  }

  /** Writes bytes. */
  public void writeByteArray(byte[] values) throws IOException {
    writeInt(values.length);
    write(values);
  }

  /** Writes shorts. */
  public void writeShorts(short[] values) throws IOException {
    ByteBuffer buffer = buffer(values.length * Short.BYTES);
    buffer.asShortBuffer().put(values);
    writeByteArray(buffer.array());
  }

  /** Writes ints. */
  public void writeInts(int[] values) throws IOException {
    ByteBuffer buffer = buffer(values.length * Integer.BYTES);
    buffer.asIntBuffer().put(values);
    writeByteArray(buffer.array());
  }

  /** Writes longs. */
  public void writeLongs(long[] values) throws IOException {
    ByteBuffer buffer = buffer(values.length * Long.BYTES);
    buffer.asLongBuffer().put(values);
    writeByteArray(buffer.array());
  }

  /** Writes floats. */
  public void writeFloats(float[] values) throws IOException {
    ByteBuffer buffer = buffer(values.length * Float.BYTES);
    buffer.asFloatBuffer().put(values);
    writeByteArray(buffer.array());
  }

  /** Writes a string of any length. */
  public void writeString(String value) throws IOException {
    ByteBuffer buffer = buffer(value.length() * Character.BYTES);
    buffer.asCharBuffer().put(value);
    writeByteArray(buffer.array());
  }

  /** Writes strings. */
  public void writeStrings(List<String> values) throws IOException {
    writeInts(values.stream().mapToInt(String::length).toArray());
    writeString(String.join("", values));
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
