package org.kakari.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.japanese.Heads;

/**
 * Writes KNP's {@code -tab} format, with arguments as the corpora's {@code <rel>} tags. Each of n
 * best parses is a sentence of its own, under the same identifier.
 */
public final class KnpWriter implements AnalysisWriter {
  private static final byte[] HEAD_MARK = " <基本句-主辞>".getBytes(UTF_8);

  @Override
  public void write(Analysis analysis, StringBuilder out) {
    out.append(encode(analysis, 0));
  }

  @Override
  public Utf8Buffer encode(Analysis analysis, long begin) {
    Utf8Buffer out = Morphemes.bufferFor(analysis);
    String id = safeId(analysis.id());
    for (int rank = 0; rank < analysis.parses().size(); rank++) {
      appendHeader(analysis, rank, out);
      appendBody(analysis.text(), Gaps.fill(analysis.text(), analysis.parses().get(rank)), id, out);
      out.append("EOS\n");
    }
    return out;
  }

  /** The comment line, which marks a sentence that had no full parse. */
  static void appendHeader(Analysis analysis, int rank, Utf8Buffer out) {
    out.append("# S-ID:").append(safeId(analysis.id())).append(SourceIds.knpField(analysis));
    if (analysis.status() != Status.FULL) {
      out.append(" STATUS:").append(BunsetsuSentences.name(analysis.status()));
    }
    if (analysis.parses().size() > 1) {
      out.append(" RANK:").appendNumber(rank + 1);
      out.append(" PROBABILITY:").append(Decimals.of(analysis.parses().get(rank).probability(), 6));
    }
    out.appendAscii('\n');
  }

  private static String safeId(String given) {
    String id = given;
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if (c <= ' ' || c == '"' || c == '>') {
        id = id.replace(c, '_');
      }
    }
    return id;
  }

  private static void appendBody(String text, Parse parse, String id, Utf8Buffer out) {
    List<Word> words = parse.words();
    List<Chunk> bunsetsu = parse.bunsetsu();
    // Readers need a + line after each * line, so bunsetsu stand in for missing base phrases.
    List<Chunk> phrases = parse.phrases().isEmpty() ? bunsetsu : parse.phrases();
    List<Entity> entities = parse.entities();
    int nextBunsetsu = 0;
    int nextPhrase = 0;
    int headWord = -1;
    for (int i = 0; i < words.size(); i++) {
      if (nextBunsetsu < bunsetsu.size() && bunsetsu.get(nextBunsetsu).from() == i) {
        appendChunk('*', bunsetsu.get(nextBunsetsu++), out);
        out.appendAscii('\n');
      }
      if (nextPhrase < phrases.size() && phrases.get(nextPhrase).from() == i) {
        appendChunk('+', phrases.get(nextPhrase), out);
        boolean tagged = appendLinks(parse, nextPhrase, id, out);
        if (!entities.isEmpty()) {
          int end = words.get(phrases.get(nextPhrase).to() - 1).end();
          String tags = KnpEntities.tags(entities, text, words.get(i).begin(), end);
          out.append(tagged || tags.isEmpty() ? "" : " ").append(tags);
        }
        out.appendAscii('\n');
        headWord = Heads.content(words, phrases.get(nextPhrase++));
      }
      Morphemes.append(words.get(i), out);
      if (i == headWord) {
        out.append(HEAD_MARK);
      }
      out.appendAscii('\n');
    }
  }

  private static void appendChunk(char mark, Chunk chunk, Utf8Buffer out) {
    out.appendAscii(mark).appendAscii(' ').appendNumber(chunk.head()).append(chunk.label().name());
  }

  /** Returns whether there were any. */
  private static boolean appendLinks(Parse parse, int phrase, String id, Utf8Buffer out) {
    List<Predicate> predicates = parse.predicates();
    String separator = " ";
    for (int i = 0; i < predicates.size(); i++) {
      if (predicates.get(i).phrase() != phrase) {
        continue;
      }
      for (Argument argument : predicates.get(i).arguments()) {
        Finding finding = argument.finding();
        boolean exophoric = finding != null && finding.origin() == Origin.EXOPHORA;
        if (!argument.surfaceCase().isEmpty()
            && (argument.phrase() >= 0 || argument.antecedent() != null || exophoric)) {
          out.append(separator).append("<rel type=\"").append(argument.surfaceCase());
          appendTarget(parse, argument, id, out);
          out.append("\"/>");
          separator = "";
        }
      }
    }
    return separator.isEmpty();
  }

  /** What lies outside the text has a name, but no sentence or phrase. */
  private static void appendTarget(Parse parse, Argument argument, String id, Utf8Buffer out) {
    Antecedent other = argument.antecedent();
    out.append("\" target=\"");
    if (other != null) {
      appendPhrase(other.head(), safeId(other.id()), other.phrase(), out);
    } else if (argument.phrase() >= 0) {
      int head = Heads.content(parse.words(), parse.phrases().get(argument.phrase()));
      appendPhrase(parse.words().get(head).surface(), id, argument.phrase(), out);
    } else {
      out.append(argument.lemma());
    }
  }

  /** The target has no escapes, so what would end it is written in full width. */
  private static void appendPhrase(String head, String id, int phrase, Utf8Buffer out) {
    out.append(Morphemes.escape(head).replace('"', '”').replace('>', '＞').replace('<', '＜'));
    out.append("\" sid=\"").append(id).append("\" id=\"").appendNumber(phrase);
  }
}
