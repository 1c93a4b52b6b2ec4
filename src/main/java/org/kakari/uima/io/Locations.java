package org.kakari.uima.io;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import org.dkpro.core.api.io.ResourceCollectionReaderBase.Resource;
import org.dkpro.core.api.resources.CompressionUtils;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.Encodings;
import org.kakari.io.text.TextInput;

/** Source locations, as the readers hand them to DKPro and open what it finds there. */
final class Locations {
  private Locations() {}

  /** Opens a file in the encoding that a reader's parameter names, or in the one recognised. */
  static TextInput open(Resource file, @Nullable String encoding) throws IOException {
    Charset charset =
        encoding == null || encoding.equals("auto") ? null : Encodings.named(encoding);
    // TextInput knows the other compressions that DKPro's writers offer.
    InputStream bytes =
        file.getLocation().endsWith(".bz2")
            ? CompressionUtils.getInputStream(file.getLocation(), file.getInputStream())
            : file.getInputStream();
    return TextInput.open(bytes, file.getLocation(), charset);
  }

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
