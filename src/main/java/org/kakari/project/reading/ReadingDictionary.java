package org.kakari.project.reading;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.shorts.ShortArrayList;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/**
 * The readings of words that are written with kanji, each divided among the word's characters.
 *
 * <p>Surfaces are sorted, so those with a common prefix lie together, and a search narrows its
 * range by one character at a time. That takes a third of the space of a trie.
 */
public final class ReadingDictionary {
  /** The bits of a row's traits that say what kind of word has the reading. */
  public static final int COMMON = 1;

  public static final int PERSON = 1 << 1;
  public static final int OTHER_NAME = 1 << 2;
  public static final int SUFFIX = 1 << 3;
  public static final int PREFIX = 1 << 4;
  public static final int INFLECTING = 1 << 5;

  /** The form that a word takes at the end of a compound, as がいしゃ is for 会社. */
  public static final int VOICED = 1 << 6;

  /** The lowest of three bits, one for each source dictionary that lists the reading. */
  public static final int LISTED = 1 << 7;

  /** The lowest of three bits, one for each source dictionary that likes the reading best. */
  public static final int FAVOURED = 1 << 10;

  /** A single kanji's usual reading in a compound. */
  public static final int IN_COMPOUND = 1 << 13;

  /** A single kanji's usual reading before hiragana. */
  public static final int BEFORE_KANA = 1 << 14;

  private static final int NAME = PERSON | OTHER_NAME;

  /** A kana is stored as its distance from this character, and a byte of 0 ends a piece. */
  private static final char ORIGIN = 'ぁ' - 1;

  private final String surfaces;
  private final byte[] surfaceLengths;
  private final byte[] rowCounts;
  private final short[] traits;
  private final byte[] readingLengths;
  private final byte[] readings;
  private final int[] surfaceStart;
  private final int[] rowStart;
  private final int[] readingStart;

  /**
   * One reading of a surface.
   *
   * @param pieces the kana of each character
   */
  public record Row(List<String> pieces, int traits) {}

  private ReadingDictionary(
      String surfaces,
      byte[] surfaceLengths,
      byte[] rowCounts,
      short[] traits,
      byte[] readingLengths,
      byte[] readings) {
    this.surfaces = surfaces;
    this.surfaceLengths = surfaceLengths;
    this.rowCounts = rowCounts;
    this.traits = traits;
    this.readingLengths = readingLengths;
    this.readings = readings;
    surfaceStart = sums(surfaceLengths);
    rowStart = sums(rowCounts);
    readingStart = sums(readingLengths);
  }

  private static int[] sums(byte[] lengths) {
    int[] sums = new int[lengths.length + 1];
    for (int i = 0; i < lengths.length; i++) {
      sums[i + 1] = sums[i] + lengths[i];
    }
    return sums;
  }

  /** Packs the rows of folded surfaces, each surface's likeliest row first. */
  public static ReadingDictionary of(SortedMap<String, List<Row>> rows) {
    ByteArrayList surfaceLengths = new ByteArrayList();
    ByteArrayList rowCounts = new ByteArrayList();
    ShortArrayList traits = new ShortArrayList();
    ByteArrayList readingLengths = new ByteArrayList();
    ByteArrayList readings = new ByteArrayList();
    rows.forEach(
        (surface, own) -> {
          surfaceLengths.add((byte) surface.length());
          rowCounts.add((byte) own.size());
          for (Row row : own) {
            String joined = String.join(String.valueOf(ORIGIN), row.pieces());
            joined.chars().forEach(c -> readings.add((byte) (c - ORIGIN)));
            readingLengths.add((byte) joined.length());
            traits.add((short) row.traits());
          }
        });
    return new ReadingDictionary(
        String.join("", rows.keySet()),
        surfaceLengths.toByteArray(),
        rowCounts.toByteArray(),
        traits.toShortArray(),
        readingLengths.toByteArray(),
        readings.toByteArray());
  }

  /** The surfaces that begin with some characters. There is at least one. */
  final class Prefix {
    private final int from;
    private final int to;
    private final int length;

    /** The first row of the surface that is just these characters. */
    final int firstRow;

    /** The row after its last, which is {@link #firstRow} if there is no such surface. */
    final int rowEnd;

    private Prefix(int from, int to, int length) {
      this.from = from;
      this.to = to;
      this.length = length;
      this.firstRow = rowStart[from];
      this.rowEnd = surfaceLengths[from] == length ? rowStart[from + 1] : firstRow;
    }

    /** Whether some surface has more characters. */
    boolean goesOn() {
      return to - from > 1 || firstRow == rowEnd;
    }

    /** The prefix with one more character, or null if no surface begins so. */
    @Nullable Prefix then(char c) {
      int first = firstFrom(from, c);
      return first < to && charOf(first) == c
          ? new Prefix(first, firstFrom(first + 1, c + 1), length + 1)
          : null;
    }

    /** The prefix with more characters, or null if no surface begins so. */
    @Nullable Prefix then(String text) {
      Prefix prefix = this;
      for (int i = 0; prefix != null && i < text.length(); i++) {
        prefix = prefix.then(text.charAt(i));
      }
      return prefix;
    }

    private int charOf(int surface) {
      int at = surfaceStart[surface] + length;
      return at < surfaceStart[surface + 1] ? surfaces.charAt(at) : -1;
    }

    private int firstFrom(int start, int c) {
      int low = start;
      int high = to;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (charOf(middle) < c) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }

  /** The surfaces that begin with a text, or null if there are none or the text is empty. */
  @Nullable Prefix find(String text) {
    if (text.isEmpty() || surfaceLengths.length == 0) {
      return null;
    }
    return new Prefix(0, surfaceLengths.length, 0).then(text);
  }

  int traits(int row) {
    return traits[row];
  }

  /** Whether only names have a row's reading. */
  boolean isOnlyName(int row) {
    return (traits[row] & NAME) != 0 && (traits[row] & (LISTED - 1) & ~NAME) == 0;
  }

  /** The reading of some of the characters of a row's surface. */
  String reading(int row, int from, int to) {
    char[] kana = new char[readingLengths[row]];
    int length = 0;
    for (int at = readingStart[row], piece = 0; at < readingStart[row + 1] && piece < to; at++) {
      if (readings[at] == 0) {
        piece++;
      } else if (piece >= from) {
        kana[length++] = (char) (ORIGIN + Byte.toUnsignedInt(readings[at]));
      }
    }
    return new String(kana, 0, length);
  }

  void write(ModelOutput out) throws IOException {
    out.writeString(surfaces);
    out.writeByteArray(surfaceLengths);
    out.writeByteArray(rowCounts);
    out.writeShorts(traits);
    out.writeByteArray(readingLengths);
    out.writeByteArray(readings);
  }

  static ReadingDictionary read(ModelInput in) throws IOException {
    return new ReadingDictionary(
        in.readString(),
        in.readByteArray(),
        in.readByteArray(),
        in.readShorts(),
        in.readByteArray(),
        in.readByteArray());
  }
}
