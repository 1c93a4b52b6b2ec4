package org.kakari.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;
import org.kakari.io.text.TextInput;
import org.kakari.japanese.Lemmas;

/**
 * Reads KNP's {@code -tab} format, the Kyoto corpora, and JUMAN's format, which is KNP's without
 * chunks.
 *
 * <p>Every {@code <rel>} tag that is no coreference and points into its own sentence becomes an
 * argument, with its type (ガ, ノ, ガ≒ and so on) as the case. So nouns can be predicates too.
 */
public final class KnpReader implements AnalysisReader {
  private static final Pattern CHUNK =
      Pattern.compile("[*+](?: (?:\\d+ )?(?:(-?\\d{1,9})([DPIA])|_)(?= |$)| *$| (?=<))");
  private static final Pattern REL =
      Pattern.compile("<rel type=\"([^\"=][^\"]*)\"[^>]*? sid=\"([^\"]*)\" id=\"(\\d{1,9})\"");
  private static final Pattern STATUS = Pattern.compile(" STATUS:(fragment|skimmed|fallback|none)");
  private static final Pattern PROBABILITY =
      Pattern.compile(" PROBABILITY:([01](?:\\.\\d+)?)(?= |$)");
  private static final String ID = "# S-ID:";

  private final TextInput input;
  private @Nullable OuterRels outerRels;

  /** Reads from an input, which the caller closes. */
  public KnpReader(TextInput input) {
    this.input = input;
  }

  /** All sentences of a treebank file, with decomposed kana composed. */
  public static List<Analysis> read(Path file) {
    try (TextInput input = TextInput.open(file).composingKana()) {
      return new KnpReader(input).readAll();
    }
  }

  /**
   * All sentences that are left, with the ガ, ヲ and ニ arguments that stand in another sentence or
   * outside the text too.
   */
  public List<Analysis> readAllWithOmitted() {
    OuterRels rels = new OuterRels();
    outerRels = rels;
    for (Analysis next = read(); next != null; next = read()) {
      rels.add(next);
    }
    return rels.resolved();
  }

  @Override
  public @Nullable Analysis read() {
    Builder sentence = new Builder();
    for (String line = input.readWordLine(); line != null; line = input.readWordLine()) {
      if (line.startsWith("EOS") && line.strip().equals("EOS")) {
        return sentence.build();
      }
      sentence.add(line);
    }
    if (!sentence.isEmpty()) {
      throw input.error("the input ends inside a sentence, with no EOS");
    }
    return null;
  }

  private record Link(String type, int target) {}

  private final class Builder {
    private final StringBuilder text = new StringBuilder();
    private final List<Word> words = new ArrayList<>();
    private final ChunkList bunsetsu = new ChunkList(input, "bunsetsu");
    private final ChunkList phrases = new ChunkList(input, "base phrase");
    private final Map<Integer, List<Link>> links = new TreeMap<>();
    private final KnpEntities entities = new KnpEntities();
    private String id = "";
    private Status status = Status.FULL;
    private double probability = 1;

    boolean isEmpty() {
      return words.isEmpty() && bunsetsu.size() == 0 && phrases.size() == 0;
    }

    /** A morpheme is tried first, because its surface may be any of the marks. */
    void add(String line) {
      Word word = Morphemes.parse(line, text.length());
      if (word != null) {
        words.add(word);
        text.append(word.surface());
      } else if (line.startsWith(ID)) {
        addHeader(line);
      } else if (line.startsWith("*") || line.startsWith("+")) {
        addChunk(line);
      } else if (!isIgnored(line)) {
        throw input.error(
            "expected a morpheme of 11 fields, a * or + line, or EOS, but found "
                + Excerpt.of(line));
      }
    }

    private boolean isIgnored(String line) {
      return line.startsWith("#")
          || line.startsWith("@ ")
          || line.startsWith(";;")
          || line.isBlank();
    }

    private void addHeader(String line) {
      if (!isEmpty()) {
        throw input.error("a new sentence starts, but the one before has no EOS");
      }
      id = line.substring(ID.length()).split(" ", 2)[0];
      Matcher weighed = PROBABILITY.matcher(line);
      probability = weighed.find() ? Double.parseDouble(weighed.group(1)) : 1;
      Matcher marked = STATUS.matcher(line);
      status =
          marked.find() ? Status.valueOf(marked.group(1).toUpperCase(Locale.ROOT)) : Status.FULL;
    }

    private void addChunk(String line) {
      Matcher chunk = CHUNK.matcher(line);
      if (!chunk.lookingAt()) {
        throw input.error(
            "expected a head and a type, as in '* 2D', but found " + Excerpt.of(line));
      }
      boolean parsed = chunk.group(1) != null;
      int head = parsed ? Integer.parseInt(chunk.group(1)) : -1;
      Label label = parsed ? Label.valueOf(chunk.group(2)) : Label.D;
      if (line.startsWith("*")) {
        bunsetsu.open(words.size(), head, label);
      } else {
        addLinks(line);
        entities.add(phrases.size(), line);
        phrases.open(words.size(), head, label);
      }
    }

    private void addLinks(String line) {
      if (outerRels != null) {
        outerRels.note(line, id, phrases.size());
      }
      for (Matcher rel = REL.matcher(line); rel.find(); ) {
        if (rel.group(2).equals(id) || rel.group(2).isEmpty()) {
          links
              .computeIfAbsent(phrases.size(), phrase -> new ArrayList<>())
              .add(new Link(Characters.composeKana(rel.group(1)), Integer.parseInt(rel.group(3))));
        }
      }
    }

    Analysis build() {
      List<Chunk> outer = bunsetsu.close(words.size());
      List<Chunk> inner = phrases.close(words.size());
      bunsetsu.requireStartsOf(phrases);
      Parse parse = new Parse(probability, words, outer, inner, predicates(inner), null);
      parse = parse.withMoreMarks(entities.locate(text.toString(), words, inner));
      return new Analysis(id, text.toString(), status, 1, List.of(parse));
    }

    /** A link past the last base phrase, as editing a corpus can leave, is dropped. */
    private List<Predicate> predicates(List<Chunk> chunks) {
      List<Predicate> predicates = new ArrayList<>();
      links.forEach(
          (phrase, found) -> {
            List<Argument> arguments =
                found.stream()
                    .filter(link -> link.target() < chunks.size())
                    .map(
                        link ->
                            new Argument(
                                link.target(), lemma(chunks.get(link.target())), link.type(), ""))
                    .toList();
            predicates.add(new Predicate(phrase, lemma(chunks.get(phrase)), arguments));
          });
      return predicates;
    }

    private String lemma(Chunk phrase) {
      return Lemmas.argument(words, phrase);
    }
  }
}
