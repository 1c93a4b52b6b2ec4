package org.kakari.format.table;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.format.Excerpt;

/**
 * The columns that the user asked for. Each is a name, or a place such as {@code #2}.
 *
 * @param text the column of texts, or null for the one that is named text, テキスト or 本文
 * @param id the column of ids, or null for the one that is named id, if there is one
 */
public record Columns(@Nullable String text, @Nullable String id) implements Serializable {
  private static final List<String> USUAL_TEXTS = List.of("text", "テキスト", "本文");
  private static final Pattern PLACE = Pattern.compile("#[1-9]\\d{0,5}");
  private static final Pattern SPACE = Pattern.compile("\\s");

  /** The most names that an error lists. */
  private static final int LISTED = 100;

  /** Whether the texts are asked for by their place, which says that the table has no header. */
  boolean headerless() {
    return text != null && PLACE.matcher(text).matches();
  }

  /** The indexes of the names that could be the text column's. */
  List<Integer> textsAmong(List<String> names) {
    return (text == null ? USUAL_TEXTS : List.of(text))
        .stream()
            .map(name -> find(name, names))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
  }

  /** The indexes of the names that could be the id column's. */
  List<Integer> idsAmong(List<String> names) {
    return find(Objects.requireNonNullElse(id, "id"), names);
  }

  /** The exact name wins; failing that, letter case, width and white space do not count. */
  private static List<Integer> find(String wanted, List<String> names) {
    List<Integer> indexes = IntStream.range(0, names.size()).boxed().toList();
    if (names.contains(wanted)) {
      return indexes.stream().filter(i -> names.get(i).equals(wanted)).toList();
    }
    if (PLACE.matcher(wanted).matches()) {
      return indexes.stream().skip(Integer.parseInt(wanted.substring(1)) - 1).limit(1).toList();
    }
    String folded = fold(wanted);
    return indexes.stream().filter(i -> fold(names.get(i)).equals(folded)).toList();
  }

  private static String fold(String name) {
    String narrow = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return SPACE.matcher(narrow).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** What to say when the text column is not among some names. */
  String noText(List<String> names) {
    return missing(Objects.requireNonNullElse(text, USUAL_TEXTS.get(0)), names, "text");
  }

  /** What to say when the id column is not among some names. */
  String noId(List<String> names) {
    return missing(String.valueOf(id), names, "id");
  }

  private static String missing(String wanted, List<String> names, String role) {
    String listed =
        names.stream()
            .limit(LISTED)
            .map(name -> Excerpt.of(name.strip()))
            .collect(Collectors.joining(", ", "", names.size() > LISTED ? ", …" : ""));
    return "there is no column %s; the columns are %s; name one with --%s-column"
        .formatted(Excerpt.of(wanted), listed.isEmpty() ? "none" : listed, role);
  }
}
