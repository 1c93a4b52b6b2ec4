package org.kakari.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value as a constant, spelt in lower case and with hyphens. */
abstract class ConstantName<E extends Enum<E>> implements ITypeConverter<E> {
  private final List<E> constants;

  ConstantName(E[] constants) {
    this.constants = Arrays.asList(constants);
  }

  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public E convert(String value) {
    List<String> names = constants.stream().map(ConstantName::nameOf).toList();
    int index = names.indexOf(value.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(
          "'" + value + "' is not one of " + String.join(", ", names));
    }
    return constants.get(index);
  }
}
