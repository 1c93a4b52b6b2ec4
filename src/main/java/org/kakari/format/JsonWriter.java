package org.kakari.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.EntitySearch;
import org.kakari.io.text.TextOutput;
import org.kakari.japanese.Juman;

/** Writes one JSON object on one line for each sentence. Offsets count code points. */
public final class JsonWriter implements AnalysisWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** JSON allows these raw, but some languages split lines at them. */
  private static final String LINE_SEPARATORS = new String(new int[] {0x85, 0x2028, 0x2029}, 0, 3);

  @Override
  public void write(Analysis analysis, StringBuilder out) {
    write(analysis, 0, out);
  }

  /** Appends a sentence that starts {@code begin} code points into its input. */
  public void write(Analysis analysis, long begin, StringBuilder out) {
    out.append(line(analysis, begin));
  }

  @Override
  public Utf8Buffer encode(Analysis analysis, long begin) {
    return Utf8Buffer.of(line(analysis, begin));
  }

  private static String line(Analysis analysis, long begin) {
    return object(json -> fields(analysis, begin, json)) + '\n';
  }

  /** Writes a sentence's fields into an object that is open. */
  public static void fields(Analysis analysis, long begin, JsonGenerator json) throws IOException {
    new Fields(json, analysis.text()).sentence(analysis, begin);
  }

  /** An object with some fields, on one line and without a line end. */
  public static String object(TextOutput.Content<JsonGenerator> fields) {
    StringWriter buffer = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(buffer)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String line = buffer.toString();
    for (int i = 0; i < LINE_SEPARATORS.length(); i++) {
      char separator = LINE_SEPARATORS.charAt(i);
      if (line.indexOf(separator) >= 0) {
        line = line.replace(String.valueOf(separator), "\\u%04x".formatted((int) separator));
      }
    }
    return line;
  }

  private static final class Fields {
    private final JsonGenerator json;
    private final String text;

    /** The code points before each UTF-16 offset. */
    private final int[] offsets;

    Fields(JsonGenerator json, String text) {
      this.json = json;
      this.text = text;
      offsets = new int[text.length() + 1];
      for (int i = 0; i < text.length(); i++) {
        boolean secondHalf = i > 0 && Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i));
        offsets[i + 1] = offsets[i] + (secondHalf ? 0 : 1);
      }
    }

    void sentence(Analysis analysis, long begin) throws IOException {
      if (analysis.source() != null) {
        json.writeStringField("source", analysis.source());
      }
      json.writeStringField("id", analysis.id());
      json.writeStringField("text", analysis.text());
      json.writeNumberField("begin", begin);
      json.writeNumberField("end", begin + offsets[offsets.length - 1]);
      json.writeStringField("status", BunsetsuSentences.name(analysis.status()));
      json.writeNumberField("readings", analysis.readings());
      layers(analysis.best());
      asides(analysis, begin);
      json.writeArrayFieldStart("parses");
      for (Parse parse : FoundParses.of(analysis)) {
        json.writeStartObject();
        json.writeNumberField("probability", parse.probability());
        if (parse.deep() != null) {
          notations(parse.deep().notations());
        }
        if (analysis.parses().size() > 1) {
          layers(parse);
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }

    private void asides(Analysis analysis, long begin) throws IOException {
      List<Analysis> asides = analysis.asides();
      if (asides.isEmpty()) {
        return;
      }
      json.writeArrayFieldStart("asides");
      for (int i = 0; i < asides.size(); i++) {
        Analysis aside = asides.get(i).withId(analysis.id() + "." + (i + 1));
        json.writeStartObject();
        fields(aside, begin + offsets[aside.begin()], json);
        json.writeEndObject();
      }
      json.writeEndArray();
    }

    private void notations(Map<Notation, String> notations) throws IOException {
      for (Notation notation : List.of(Notation.DERIVATION, Notation.MRS, Notation.EDS)) {
        if (notations.containsKey(notation)) {
          json.writeStringField(notation.name().toLowerCase(Locale.ROOT), notations.get(notation));
        }
      }
      String fstructure = notations.get(Notation.FSTRUCTURE_JSON);
      if (fstructure != null) {
        json.writeFieldName("fstructure");
        json.writeRawValue(fstructure.replace('\n', ' '));
      }
    }

    private void layers(Parse parse) throws IOException {
      json.writeArrayFieldStart("words");
      for (Word word : parse.words()) {
        word(word);
      }
      json.writeEndArray();
      chunks("bunsetsu", parse.bunsetsu(), parse.words());
      chunks("phrases", parse.phrases(), parse.words());
      json.writeArrayFieldStart("predicates");
      for (Predicate predicate : parse.predicates()) {
        predicate(predicate);
      }
      json.writeEndArray();
      if (EntitySearch.wasMade(parse)) {
        entities(parse.entities());
      }
    }

    private void entities(List<Entity> entities) throws IOException {
      json.writeArrayFieldStart("entities");
      for (Entity entity : entities) {
        json.writeStartObject();
        json.writeNumberField("begin", offsets[entity.begin()]);
        json.writeNumberField("end", offsets[entity.end()]);
        json.writeStringField("type", entity.type().name());
        json.writeStringField("text", entity.textIn(text));
        json.writeEndObject();
      }
      json.writeEndArray();
    }

    private void word(Word word) throws IOException {
      json.writeStartObject();
      span(word, word);
      json.writeStringField("surface", word.surface());
      json.writeStringField("lemma", word.lemma());
      json.writeStringField("reading", word.reading());
      json.writeStringField("pos", word.pos());
      json.writeStringField("subpos", word.subpos());
      if (Juman.conjugates(word)) {
        json.writeStringField("conjugation", word.tag().conjugationType());
        json.writeStringField("form", word.tag().conjugationForm());
      }
      if (!word.semantics().isEmpty()) {
        json.writeStringField("semantics", word.semantics());
      }
      json.writeEndObject();
    }

    private void chunks(String name, List<Chunk> chunks, List<Word> words) throws IOException {
      json.writeArrayFieldStart(name);
      for (Chunk chunk : chunks) {
        json.writeStartObject();
        span(words.get(chunk.from()), words.get(chunk.to() - 1));
        json.writeNumberField("head", chunk.head());
        json.writeStringField("label", chunk.label().name());
        json.writeEndObject();
      }
      json.writeEndArray();
    }

    private void predicate(Predicate predicate) throws IOException {
      json.writeStartObject();
      json.writeNumberField("phrase", predicate.phrase());
      json.writeStringField("lemma", predicate.lemma());
      json.writeArrayFieldStart("arguments");
      for (Argument argument : predicate.arguments()) {
        json.writeStartObject();
        json.writeNumberField("phrase", argument.phrase());
        json.writeStringField("lemma", argument.lemma());
        json.writeStringField("case", argument.surfaceCase());
        json.writeStringField("role", argument.role());
        if (argument.finding() != null) {
          finding(argument.finding());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }

    private void finding(Finding finding) throws IOException {
      json.writeStringField("origin", finding.origin().name().toLowerCase(Locale.ROOT));
      json.writeNumberField("probability", finding.probability());
      Antecedent other = finding.antecedent();
      if (other != null) {
        json.writeObjectFieldStart("antecedent");
        json.writeStringField("id", other.id());
        json.writeNumberField("back", other.back());
        json.writeNumberField("phrase", other.phrase());
        json.writeNumberField("begin", other.sentence().codePointCount(0, other.begin()));
        json.writeNumberField("end", other.sentence().codePointCount(0, other.end()));
        json.writeStringField("text", other.text());
        json.writeEndObject();
      }
    }

    private void span(Word first, Word last) throws IOException {
      json.writeNumberField("begin", offsets[first.begin()]);
      json.writeNumberField("end", offsets[last.end()]);
    }
  }
}
