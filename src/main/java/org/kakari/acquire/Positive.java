package org.kakari.acquire;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value as a number from 1 up, for the command line and for Spark's jobs. */
public class Positive implements ITypeConverter<Integer> {
  private final int max;

  /** Takes any that an int holds. */
  public Positive() {
    this(Integer.MAX_VALUE);
  }

  /** Takes none above a limit. */
  protected Positive(int max) {
    this.max = max;
  }

  @Override
  public final Integer convert(String value) {
    long number = value.matches("\\d{1,10}") ? Long.parseLong(value) : 0;
    if (number < 1 || number > max) {
      throw new TypeConversionException("'" + value + "' is not a number from 1 to " + max);
    }
    return (int) number;
  }
}
