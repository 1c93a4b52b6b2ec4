package org.kakari.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Label;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;
import org.kakari.io.text.TextInput;
import org.kakari.japanese.JumanTags;

/**
 * Reads CaboCha's {@code -f1} format at any of its levels, and so MeCab's and J.DepP's output too.
 * Tags are read from the JUMAN dictionary's features; any other dictionary gives bare tokens.
 */
public final class CabochaReader implements AnalysisReader {
  private static final Pattern CHUNK =
      Pattern.compile("\\* (\\d{1,9}) (?:(-?\\d{1,9})[A-Z]|_)(?: |$)");
  private static final int JUMAN_FEATURES = 7;

  private final TextInput input;

  /** Reads from an input, which the caller closes. */
  public CabochaReader(TextInput input) {
    this.input = input;
  }

  @Override
  public @Nullable Analysis read() {
    StringBuilder text = new StringBuilder();
    List<Word> words = new ArrayList<>();
    List<String> entityTags = new ArrayList<>();
    ChunkList chunks = new ChunkList(input, "chunk");
    for (String line = input.readWordLine(); line != null; line = input.readWordLine()) {
      if (line.isBlank()) {
        continue;
      }
      if (line.strip().equals("EOS")) {
        chunks.requireHeadsInside();
        return BunsetsuSentences.of(
            "", text.toString(), words, chunks.close(words.size()), entityTags);
      }
      if (line.indexOf('\t') > 0) {
        String[] columns = line.split("\t", -1);
        entityTags.add(columns.length > 2 ? columns[2].strip() : EntityTags.OUTSIDE);
        Word word = word(columns, text.length());
        words.add(word);
        text.append(word.surface());
      } else if (!line.startsWith("#")) {
        openChunk(line, words.size(), chunks);
      }
    }
    if (!words.isEmpty() || chunks.size() > 0) {
      throw input.error("the input ends inside a sentence, with no EOS");
    }
    return null;
  }

  private void openChunk(String line, int word, ChunkList chunks) {
    Matcher chunk = CHUNK.matcher(line);
    if (!chunk.lookingAt()) {
      throw input.error(
          "expected a word with a tab, a line such as '* 0 1D', or EOS, but found "
              + Excerpt.of(line));
    }
    if (Integer.parseInt(chunk.group(1)) != chunks.size()) {
      throw input.error("expected chunk " + chunks.size() + ", but found " + chunk.group(1));
    }
    chunks.open(word, chunk.group(2) == null ? -1 : Integer.parseInt(chunk.group(2)), Label.D);
  }

  private static Word word(String[] columns, int begin) {
    String surface = Morphemes.unescape(columns[0]);
    int end = begin + surface.length();
    List<String> features = features(Characters.composeKana(columns[1]));
    if (features.size() != JUMAN_FEATURES) {
      return new Word(begin, end, surface, surface, surface, Tag.NONE, "");
    }
    return new Word(
        begin,
        end,
        surface,
        orElse(features.get(4), surface),
        orElse(features.get(5), surface),
        JumanTags.shared(
            new Tag(features.get(0), features.get(1), features.get(2), features.get(3))),
        orElse(features.get(6), ""));
  }

  private static String orElse(String feature, String absent) {
    return feature.equals("*") ? absent : Morphemes.unescape(feature);
  }

  private static List<String> features(String csv) {
    if (csv.indexOf('"') < 0) {
      return List.of(csv.split(",", -1));
    }
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.RFC4180)) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      // Some writers leave a quotation mark unquoted.
      return List.of(csv.split(",", -1));
    }
  }
}
