package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Heads;
import org.kakari.type.BasePhrase;
import org.kakari.type.Bunsetsu;
import org.kakari.type.JumanWord;
import org.kakari.type.ParseSummary;
import org.kakari.type.ScoredParse;

/** Reads what a view says of its sentences. A level that it lacks is an empty list. */
public final class AnalysisLoader {
  private final String document;
  private final Snapshot<Sentence> sentences;
  private final Snapshot<Token> tokens;
  private final Snapshot<JumanWord> jumanWords;
  private final Snapshot<Bunsetsu> bunsetsu;
  private final Snapshot<BasePhrase> phrases;
  private final Snapshot<SemPred> predicates;
  private final Snapshot<ParseSummary> summaries;
  private final NamedEntities entities;
  private final SourceDivs sources;
  private final NavigableMap<Integer, Integer> indexByBegin = new TreeMap<>();

  /** Takes the view as it is now. */
  public AnalysisLoader(JCas view) {
    document = CasValues.text(view.getDocumentText());
    sentences = Snapshot.of(view, Sentence.class);
    tokens = Snapshot.of(view, Token.class);
    jumanWords = Snapshot.of(view, JumanWord.class);
    bunsetsu = Snapshot.of(view, Bunsetsu.class);
    phrases = Snapshot.of(view, BasePhrase.class);
    predicates = Snapshot.of(view, SemPred.class);
    summaries = Snapshot.of(view, ParseSummary.class);
    entities = new NamedEntities(view);
    sources = new SourceDivs(view);
  }

  /** The view's sentences. */
  public List<Sentence> sentences() {
    return sentences.all();
  }

  /** The best parse of every sentence. One without an identifier is numbered, from 1. */
  public List<Analysis> loadAll() {
    List<Analysis> analyses = new ArrayList<>();
    for (Sentence sentence : sentences()) {
      Analysis analysis = load(sentence);
      String number = Integer.toString(analyses.size() + 1);
      analyses.add(analysis.id().isEmpty() ? analysis.withId(number) : analysis);
    }
    return analyses;
  }

  /** The best parse of a sentence, which may belong to another view of the same text. */
  public Analysis load(Sentence sentence) {
    String text = text(sentence);
    List<Word> words = words(sentence, text);
    List<BasePhrase> basePhrases = phrases.within(sentence);
    Chunks chunks = new Chunks(words, sentence.getBegin());
    List<ParseSummary> found = summaries.within(sentence);
    ParseSummary summary = found.isEmpty() ? null : found.get(0);
    ScoredParse best =
        summary == null || FSArrays.list(summary.getParses()).isEmpty()
            ? null
            : summary.getParses(0);
    Parse parse =
        new Parse(
            best == null ? 1 : best.getProbability(),
            words,
            chunks.load(bunsetsu.within(sentence), Bunsetsu::getHead, Bunsetsu::getLabel),
            chunks.load(basePhrases, BasePhrase::getHead, BasePhrase::getLabel),
            SemPreds.load(
                predicates.within(sentence), basePhrases, target -> antecedent(sentence, target)),
            best == null ? null : Summaries.deepStructure(best, text));
    return new Analysis(
        CasValues.text(sentence.getId()),
        text,
        sentence.getBegin(),
        summary == null ? Status.FULL : CasValues.constant(Status.class, summary.getStatus()),
        summary == null ? 1 : summary.getReadings(),
        List.of(entities.addTo(parse, sentence)),
        sources.of(sentence));
  }

  /** The base phrase that a target spans in another sentence, or null if it spans none. */
  private @Nullable Antecedent antecedent(Sentence from, SemArg target) {
    int index = indexAt(target.getBegin());
    if (index < 0) {
      return null;
    }
    Sentence other = sentences().get(index);
    List<BasePhrase> own = phrases.within(other);
    for (int phrase = 0; phrase < own.size(); phrase++) {
      if (own.get(phrase).getBegin() == target.getBegin()
          && own.get(phrase).getEnd() == target.getEnd()) {
        List<Word> words = words(other, text(other));
        List<Chunk> chunks =
            new Chunks(words, other.getBegin())
                .load(own, BasePhrase::getHead, BasePhrase::getLabel);
        return new Antecedent(
            indexAt(from.getBegin()) - index,
            CasValues.text(other.getId()).isEmpty() ? Integer.toString(index + 1) : other.getId(),
            text(other),
            phrase,
            target.getBegin() - other.getBegin(),
            target.getEnd() - other.getBegin(),
            words.get(Heads.content(words, chunks.get(phrase))).surface());
      }
    }
    return null;
  }

  /** The index of the last sentence that begins at or before an offset, or -1. */
  private int indexAt(int offset) {
    if (indexByBegin.isEmpty()) {
      for (int index = 0; index < sentences().size(); index++) {
        indexByBegin.putIfAbsent(sentences().get(index).getBegin(), index);
      }
    }
    Map.Entry<Integer, Integer> found = indexByBegin.floorEntry(offset);
    return found == null ? -1 : found.getValue();
  }

  /** All of a sentence's parses, each with no more than its probability and notations. */
  public List<Parse> scoredParses(Sentence sentence) {
    return summaries.within(sentence).stream()
        .flatMap(summary -> FSArrays.list(summary.getParses()).stream())
        .map(
            parse ->
                new Parse(
                    parse.getProbability(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    Summaries.deepStructure(parse, text(sentence))))
        .toList();
  }

  private String text(Sentence sentence) {
    int begin = sentence.getBegin();
    if (begin < 0 || begin > sentence.getEnd() || sentence.getEnd() > document.length()) {
      throw new KakariException(
          "the Sentence at %d-%d lies outside the document's %d characters"
              .formatted(begin, sentence.getEnd(), document.length()));
    }
    return document.substring(begin, sentence.getEnd());
  }

  /** The tokens decide: JUMAN words that no longer match them are stale. */
  private List<Word> words(Sentence sentence, String text) {
    List<Word> untagged = untagged(tokens.within(sentence), text, sentence.getBegin());
    List<JumanWord> annotations = jumanWords.within(sentence);
    if (annotations.isEmpty()) {
      return untagged;
    }
    List<Word> tagged = new ArrayList<>();
    for (Word span : untagged(annotations, text, sentence.getBegin())) {
      tagged.add(word(span, annotations.get(tagged.size())));
    }
    return untagged.isEmpty() || Spaces.sameSpans(tagged, untagged) ? tagged : untagged;
  }

  static List<Word> untagged(List<? extends Annotation> tokens, String text, int offset) {
    List<Word> words = new ArrayList<>();
    int free = offset;
    for (Annotation token : tokens) {
      if (token.getBegin() < free || token.getEnd() <= token.getBegin()) {
        throw new KakariException(
            "the %s at %d-%d is empty, or overlaps the one before it"
                .formatted(token.getType().getShortName(), token.getBegin(), token.getEnd()));
      }
      words.add(Word.untagged(text, token.getBegin() - offset, token.getEnd() - offset));
      free = token.getEnd();
    }
    return words;
  }

  private static Word word(Word span, JumanWord word) {
    return new Word(
        span.begin(),
        span.end(),
        span.surface(),
        Objects.requireNonNullElse(word.getLemma(), span.surface()),
        Objects.requireNonNullElse(word.getReading(), span.surface()),
        new Tag(
            level(word.getPos()),
            level(word.getSubpos()),
            level(word.getConjugationType()),
            level(word.getConjugationForm())),
        CasValues.text(word.getSemantics()));
  }

  private static String level(@Nullable String value) {
    return value == null ? "*" : value;
  }
}
