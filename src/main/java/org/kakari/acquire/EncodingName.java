package org.kakari.acquire;

import java.nio.charset.Charset;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.Encodings;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --encoding}, for the command line and for Spark's jobs. */
public final class EncodingName implements ITypeConverter<Charset> {
  @Override
  public Charset convert(String name) {
    try {
      return Encodings.named(name);
    } catch (KakariException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
