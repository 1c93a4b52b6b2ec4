package org.kakari.format.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.format.Excerpt;
import org.kakari.format.table.LineQueue.Line;
import org.kakari.io.text.Characters;
import org.kakari.io.text.TextInput;

/**
 * The rows of JSON Lines. Keys are columns, and those of an inner object are named as {@code
 * user.id}. Many programs leave out a key whose value is null, so both are an empty cell.
 */
final class JsonRows extends TableRows {
  /** Python writes NaN for a missing value, and people type tabs into strings. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .build();

  /** Half of a surrogate pair, as cutting a post inside an emoji leaves. No output can hold it. */
  private static final Pattern HALF_CHARACTER =
      Pattern.compile("[\\p{Cs}&&[^\\x{%x}]]".formatted((int) TextInput.BAD_BYTE));

  /** A column is missing if it is in none of this many lines. */
  private static final int SEARCHED_LINES = 1000;

  /** The keys of a line, or else its problem. A list or an object has the value null. */
  private record Fields(Map<String, @Nullable String> values, String problem) {}

  private String textKey = "";
  private @Nullable String idKey;

  JsonRows(LineQueue lines, Columns columns) {
    super(lines);
    List<Line> taken = new ArrayList<>();
    Set<String> keys = new LinkedHashSet<>();
    for (Line line = take(); line != null; line = take()) {
      taken.add(line);
      if (keys.addAll(fields(line).values().keySet()) && locate(columns, List.copyOf(keys))) {
        lines.putBack(taken);
        return;
      }
      if (taken.size() == SEARCHED_LINES) {
        break;
      }
    }
    if (!taken.isEmpty()) {
      throw lines.error(taken.get(0).number(), whyNot(columns, List.copyOf(keys), taken.get(0)));
    }
  }

  private boolean locate(Columns columns, List<String> keys) {
    List<Integer> texts = columns.textsAmong(keys);
    List<Integer> ids = columns.idsAmong(keys);
    if (texts.isEmpty() || (ids.isEmpty() && columns.id() != null)) {
      return false;
    }
    textKey = keys.get(texts.get(0));
    idKey = ids.isEmpty() ? null : keys.get(ids.get(0));
    return true;
  }

  private static String whyNot(Columns columns, List<String> keys, Line first) {
    String problem = fields(first).problem();
    if (!problem.isEmpty()) {
      return problem;
    }
    return columns.textsAmong(keys).isEmpty() ? columns.noText(keys) : columns.noId(keys);
  }

  /** The next line that is not blank. */
  private @Nullable Line take() {
    Line line = lines.take();
    while (line != null && Characters.isBlank(line.text())) {
      line = lines.take();
    }
    return line;
  }

  @Override
  public @Nullable TableRow readAny() {
    Line line = take();
    if (line == null) {
      return null;
    }
    Fields fields = fields(line);
    if (!fields.problem().isEmpty()) {
      return badRow(line, fields.problem());
    }
    String text = fields.values().getOrDefault(textKey, "");
    String id = idKey == null ? null : fields.values().getOrDefault(idKey, "");
    if (text == null || (id == null && idKey != null)) {
      String key = text == null ? textKey : Objects.requireNonNull(idKey);
      return badRow(line, Excerpt.of(key) + " holds a list or an object, not a string or a number");
    }
    return row(line.number(), id, HALF_CHARACTER.matcher(text).replaceAll("\uFFFD"));
  }

  private static Fields fields(Line line) {
    String expected = "expected one JSON object on each line, but found ";
    try (JsonParser json = FACTORY.createParser(line.text())) {
      JsonToken first = json.nextToken();
      if (first == JsonToken.START_ARRAY) {
        return new Fields(Map.of(), expected + "a list; jq -c '.[]' converts it");
      }
      if (first != JsonToken.START_OBJECT) {
        return new Fields(Map.of(), expected + Excerpt.of(line.text()));
      }
      Map<String, @Nullable String> values = new LinkedHashMap<>();
      addMembers(json, "", values);
      return json.nextToken() == null
          ? new Fields(values, "")
          : new Fields(Map.of(), expected + "more after it");
    } catch (JsonEOFException e) {
      return new Fields(Map.of(), expected + "one that does not end there");
    } catch (JsonParseException e) {
      int at = (int) Math.min(line.text().length(), e.getLocation().getCharOffset());
      return new Fields(
          Map.of(),
          expected + "a fault near character %d of %s".formatted(at + 1, Excerpt.of(line.text())));
    } catch (JsonProcessingException e) {
      return new Fields(Map.of(), "the JSON is nested too deeply, or has too long a key or number");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A number keeps its spelling, so that an id of twenty digits loses none. */
  private static void addMembers(
      JsonParser json, String prefix, Map<String, @Nullable String> values) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + json.currentName();
      JsonToken value = json.nextToken();
      if (value.isScalarValue()) {
        values.put(key, value == JsonToken.VALUE_NULL || json.isNaN() ? "" : json.getText());
      } else {
        values.put(key, null);
        if (value == JsonToken.START_OBJECT) {
          addMembers(json, key + ".", values);
        } else {
          json.skipChildren();
        }
      }
    }
  }
}
