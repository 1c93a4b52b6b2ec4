package org.kakari.cli;

import org.kakari.acquire.Positive;

/** Reads an option's value as a small positive number. */
final class Count extends Positive {
  Count() {
    super(10_000);
  }
}
