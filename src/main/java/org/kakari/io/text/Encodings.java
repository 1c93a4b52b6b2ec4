package org.kakari.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.Optional;
import org.kakari.analysis.KakariException;

/**
 * Names and recognises the encodings of Japanese text.
 *
 * <p>Recognition is by trial decoding, which unlike byte statistics works on a few characters.
 * Valid UTF-8 is UTF-8; otherwise the encoding that reads most like Japanese wins.
 */
public final class Encodings {
  static final byte ESCAPE = 0x1b;

  /** Mean character weight under which a decoding is taken for mojibake. */
  private static final double PLAUSIBLE = 0.4;

  private static final char REPLACEMENT = 0xfffd;
  private static final int FIRST_COMMON_KANJI_ROW = 0x88;
  private static final int LAST_COMMON_KANJI_ROW = 0x98;

  private Encodings() {}

  /**
   * The charset of this name. The Japanese legacy encodings stand for their vendor supersets, since
   * files so labelled commonly hold characters such as ① and 髙.
   */
  public static Charset named(String name) {
    Charset charset;
    try {
      charset = Charset.forName(name.equalsIgnoreCase("cp932") ? "windows-31j" : name);
    } catch (IllegalArgumentException e) {
      throw new KakariException("unknown encoding '" + name + "'", e);
    }
    return switch (charset.name()) {
      case "Shift_JIS" -> Charset.forName("windows-31j");
      case "EUC-JP" -> Charset.forName("x-eucJP-Open");
      case "ISO-2022-JP" -> Charset.forName("x-windows-50221");
      default -> charset;
    };
  }

  /** The name by which users know a charset. */
  static String commonName(Charset charset) {
    return switch (charset.name()) {
      case "windows-31j" -> "Shift_JIS";
      case "x-eucJP-Open" -> "EUC-JP";
      case "x-windows-50221" -> "ISO-2022-JP";
      default -> charset.name();
    };
  }

  /** The encoding that a byte-order mark at the start of {@code bytes} declares. */
  static Optional<Charset> marked(ByteBuffer bytes) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return Optional.of(UTF_8);
    }
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xff, 0xfe)) {
      return Optional.of(UTF_16LE);
    }
    return startsWith(bytes, 0xfe, 0xff) ? Optional.of(UTF_16BE) : Optional.empty();
  }

  /** UTF-16 without a mark, if the first bytes of a stream read best that way. */
  static Optional<Charset> unmarkedUtf16(ByteBuffer bytes, boolean complete) {
    boolean hasZero = false;
    for (int i = bytes.position(); i < bytes.limit() && !hasZero; i++) {
      hasZero = bytes.get(i) == 0;
    }
    if (!hasZero && isUtf8(bytes, complete)) {
      return Optional.empty();
    }
    List<Charset> rivals = List.of(UTF_8, named("Shift_JIS"), named("EUC-JP"), UTF_16LE, UTF_16BE);
    return likeliest(bytes, rivals, complete).filter(c -> c.equals(UTF_16LE) || c.equals(UTF_16BE));
  }

  /**
   * The encoding of a sample that starts at a stream's first byte outside plain ASCII. UTF-8 is the
   * answer when nothing fits, so that decoding stops at the very byte that is wrong.
   */
  static Charset recognise(ByteBuffer sample, boolean complete) {
    if (startsShift(sample)) {
      return named("ISO-2022-JP");
    }
    if (isUtf8(sample, complete)) {
      return UTF_8;
    }
    return likeliest(sample, List.of(UTF_8, named("Shift_JIS"), named("EUC-JP")), complete)
        .orElse(UTF_8);
  }

  /** Whether the bytes start with an ISO-2022-JP shift to Japanese characters. */
  static boolean startsShift(ByteBuffer bytes) {
    return startsWith(bytes, ESCAPE, '$')
        || startsWith(bytes, ESCAPE, '(', 'I')
        || startsWith(bytes, ESCAPE, '(', 'J');
  }

  private static Optional<Charset> likeliest(
      ByteBuffer sample, List<Charset> candidates, boolean complete) {
    Optional<Charset> best = Optional.empty();
    double bestScore = PLAUSIBLE;
    for (Charset candidate : candidates) {
      double score = plausibility(decode(sample, candidate, complete));
      if (score > bestScore) {
        best = Optional.of(candidate);
        bestScore = score;
      }
    }
    return best;
  }

  private static boolean isUtf8(ByteBuffer sample, boolean complete) {
    CharBuffer text = CharBuffer.allocate(sample.remaining());
    return !UTF_8.newDecoder().decode(sample.duplicate(), text, complete).isError();
  }

  private static CharBuffer decode(ByteBuffer sample, Charset charset, boolean complete) {
    CharBuffer text = CharBuffer.allocate(sample.remaining());
    charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE)
        .decode(sample.duplicate(), text, complete);
    return text.flip();
  }

  /** The mean weight of the characters; printable ASCII reads alike everywhere and is left out. */
  private static double plausibility(CharBuffer text) {
    Charset shiftJis = named("Shift_JIS");
    return text.chars()
        .filter(c -> c > '~' || (c < ' ' && !Character.isWhitespace(c)))
        .mapToDouble(c -> weight((char) c, shiftJis))
        .average()
        .orElse(1);
  }

  private static double weight(char c, Charset shiftJis) {
    if (c == REPLACEMENT) {
      return -10;
    }
    if (Character.isISOControl(c) || Character.getType(c) == Character.PRIVATE_USE) {
      return -2;
    }
    if (c >= '｡' && c <= 'ﾟ') {
      // Half-width letters are real in Shift_JIS; the marks and small kana are how EUC-JP misreads.
      return c >= 'ｱ' ? 0.55 : 0;
    }
    if (Character.isSurrogate(c)) {
      return 0.5;
    }
    byte[] code = String.valueOf(c).getBytes(shiftJis);
    int row = code[0] & 0xff;
    if (code.length < 2 || row > LAST_COMMON_KANJI_ROW) {
      return 0;
    }
    return row < FIRST_COMMON_KANJI_ROW ? 1 : 0.7;
  }

  static boolean startsWith(ByteBuffer bytes, int... prefix) {
    if (bytes.remaining() < prefix.length) {
      return false;
    }
    for (int i = 0; i < prefix.length; i++) {
      if ((bytes.get(bytes.position() + i) & 0xff) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
