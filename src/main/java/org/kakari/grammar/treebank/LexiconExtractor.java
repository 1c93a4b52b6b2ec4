package org.kakari.grammar.treebank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kakari.io.ModelBundle;
import org.kakari.io.text.Strings;
import org.kakari.io.text.TextOutput;
import org.kakari.japanese.WordLists;

/** Gathers the lexical entries at the leaves of an HPSG treebank, and writes them as TDL. */
public final class LexiconExtractor {
  /** The paper's threshold: the templates of rarer words are their part of speech's defaults. */
  private static final int FREQUENT = 30;

  private static final Set<String> FUNCTION_WORDS = WordLists.named("closed-classes");

  private final Map<LexiconKey, Uses> words = new TreeMap<>();
  private final Map<LexiconKey, Set<String>> hostsByPos = new HashMap<>();

  /** How a word, or the infrequent words of a part of speech, were used. */
  private static final class Uses {
    final Map<Template, Integer> templates = new HashMap<>();
    final Set<String> hosts = new HashSet<>();

    int count() {
      return templates.values().stream().mapToInt(Integer::intValue).sum();
    }
  }

  /** Counts the leaves of a derivation. */
  public void add(Conversion.Converted sentence) {
    for (Conversion.Terminal terminal : sentence.terminals()) {
      LexiconKey lexeme = LexiconKey.of(terminal.word());
      Uses uses = words.computeIfAbsent(lexeme, unused -> new Uses());
      uses.templates.merge(terminal.template(), 1, Integer::sum);
      if (terminal.modifiee() != null) {
        uses.hosts.add(terminal.modifiee());
        hostsByPos
            .computeIfAbsent(lexeme.partOfSpeech(), unused -> new HashSet<>())
            .add(terminal.modifiee());
      }
    }
  }

  /**
   * Writes a whole grammar into a directory: a bundle's fixed files, the templates and the entries.
   */
  public void write(ModelBundle models, Path directory) {
    Map<LexiconKey, Uses> defaults = new TreeMap<>();
    Map<LexiconKey, Uses> frequent = new TreeMap<>();
    Map<LexiconKey, Uses> infrequent = new TreeMap<>();
    words.forEach(
        (lexeme, uses) -> {
          if (uses.count() >= FREQUENT) {
            frequent.put(lexeme, uses);
            return;
          }
          pool(lexeme, uses, defaults);
          if (uses.templates.keySet().stream().anyMatch(LexiconExtractor::isInformative)) {
            infrequent.put(lexeme, uses);
          }
        });
    // A small class, such as the commas, may have no infrequent word to take its defaults from.
    Map<LexiconKey, Uses> closed = new TreeMap<>();
    frequent.forEach((lexeme, uses) -> pool(lexeme, uses, closed));
    closed.forEach(defaults::putIfAbsent);
    Entries entries = new Entries();
    GrammarFiles.copyFixed(models, directory);
    entries.write(directory.resolve(GrammarFiles.FREQUENT), Headers.FREQUENT, frequent);
    entries.write(directory.resolve(GrammarFiles.INFREQUENT), Headers.INFREQUENT, infrequent);
    entries.write(directory.resolve(GrammarFiles.DEFAULTS), Headers.DEFAULTS, defaults);
    TextOutput.write(
        directory.resolve(GrammarFiles.TEMPLATES),
        out -> out.write(Headers.TEMPLATES + "\n" + String.join("\n", entries.types.values())));
  }

  private static void pool(LexiconKey lexeme, Uses uses, Map<LexiconKey, Uses> byPos) {
    Uses pooled = byPos.computeIfAbsent(lexeme.partOfSpeech(), unused -> new Uses());
    uses.templates.forEach((key, count) -> pooled.templates.merge(key, count, Integer::sum));
  }

  /** An entry that only says of a noun that it is a noun would repeat its default. */
  private static boolean isInformative(Template template) {
    return !template.type().equals(Tdl.name(LexicalType.NOUN_WORD));
  }

  /** Only a frequent function word has been seen often enough to say what it cannot modify. */
  private Set<String> hosts(LexiconKey lexeme, Uses uses) {
    boolean own =
        FUNCTION_WORDS.contains(lexeme.pos()) && uses.count() >= FREQUENT && !uses.hosts.isEmpty();
    return own
        ? uses.hosts
        : hostsByPos.getOrDefault(lexeme.partOfSpeech(), Set.copyOf(Template.HOSTS));
  }

  /** Writes files of entries under names that are unique across them, and notes their templates. */
  private final class Entries {
    final Map<String, String> types = new TreeMap<>();
    private final Map<String, Integer> taken = new HashMap<>();

    void write(Path file, String header, Map<LexiconKey, Uses> listed) {
      StringBuilder text = new StringBuilder(header);
      listed.forEach((lexeme, uses) -> append(text.append('\n'), lexeme, uses));
      TextOutput.write(file, out -> out.append(text));
    }

    private void append(StringBuilder text, LexiconKey lexeme, Uses uses) {
      Set<String> hosts = hosts(lexeme, uses);
      List<Map.Entry<Template, Integer>> templates = new ArrayList<>(uses.templates.entrySet());
      templates.sort(
          Map.Entry.<Template, Integer>comparingByValue()
              .reversed()
              .thenComparing(entry -> entry.getKey().name(hosts)));
      boolean isDefault = lexeme.lemma().isEmpty();
      String stem = Tdl.identifier(isDefault ? lexeme.pos() + lexeme.subpos() : lexeme.lemma());
      String word =
          "POS %s, SUBPOS %s".formatted(Strings.quote(lexeme.pos()), Strings.quote(lexeme.subpos()))
              + (isDefault ? "" : ", LEMMA " + Strings.quote(lexeme.lemma()));
      for (Map.Entry<Template, Integer> entry : templates) {
        String type = entry.getKey().name(hosts);
        types.computeIfAbsent(type, unused -> entry.getKey().definition(hosts));
        text.append(stem).append('_').append(taken.merge(stem, 1, Integer::sum));
        text.append(" := ").append(type).append(" & [ WORD [ ").append(word).append(" ] ]. ; ");
        text.append(entry.getValue()).append('\n');
      }
    }
  }

  /** The comments that open the extracted files. */
  private static final class Headers {
    private static final String ORIGIN = "; Extracted by `kakari train treebank`.\n";
    private static final String COUNTS = "; The number after an entry is how often it was seen.\n";

    static final String TEMPLATES = ORIGIN + "; The lexical entry templates.\n";
    static final String FREQUENT =
        ORIGIN
            + "; Words seen 30 times or more. Those that inflect take their defaults as well.\n"
            + COUNTS;
    static final String INFREQUENT =
        ORIGIN
            + "; Words seen under 30 times, but for plain nouns. They take all defaults as well.\n"
            + COUNTS;
    static final String DEFAULTS =
        ORIGIN
            + "; For unknown words of each part of speech: the templates of its infrequent words.\n"
            + COUNTS;
  }
}
