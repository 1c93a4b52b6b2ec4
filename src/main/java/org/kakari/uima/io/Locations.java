package org.kakari.uima.io;

import java.net.URI;

/** Source locations, as the readers hand them to DKPro. */
final class Locations {
  private Locations() {}

  /** A URL without {@code ..} in it, on which DKPro's search for files fails. */
  static String direct(String url) {
    if (!url.startsWith("file:") || !url.contains("/../")) {
      return url;
    }
    try {
      return URI.create(url).normalize().toString();
    } catch (IllegalArgumentException notEscaped) {
      return url;
    }
  }
}
