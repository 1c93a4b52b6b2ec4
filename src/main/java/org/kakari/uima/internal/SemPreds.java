package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.io.text.Span;
import org.kakari.type.BasePhrase;
import org.kakari.type.CaseLink;
import org.kakari.type.FoundLink;

/**
 * Maps predicates to and from DKPro's {@code SemPred}. Predicates and arguments span base phrases.
 */
final class SemPreds {
  private final JCas view;

  /** A phrase has one {@code SemArg}, whichever sentences point to it. */
  private final Map<Span, SemArg> targets = new HashMap<>();

  SemPreds(JCas view) {
    this.view = view;
  }

  /** Writes a parse's predicates, given where the sentence that stands so many back begins. */
  void store(Parse parse, Chunks chunks, IntUnaryOperator sentenceBegin) {
    for (Predicate predicate : parse.predicates()) {
      Chunk phrase = parse.phrases().get(predicate.phrase());
      SemPred pred = new SemPred(view, chunks.begin(phrase), chunks.end(phrase));
      List<SemArgLink> links = new ArrayList<>();
      for (Argument argument : predicate.arguments()) {
        Antecedent other = argument.antecedent();
        SemArg target;
        if (other != null) {
          int offset = sentenceBegin.applyAsInt(other.back());
          target = shared(offset + other.begin(), offset + other.end());
        } else if (argument.phrase() >= 0) {
          Chunk filler = parse.phrases().get(argument.phrase());
          target = shared(chunks.begin(filler), chunks.end(filler));
        } else {
          target = target(pred.getBegin(), pred.getBegin());
        }
        links.add(link(argument, target));
      }
      pred.setCategory(predicate.lemma());
      pred.setArguments(FSArrays.of(view, links));
      pred.addToIndexes();
    }
  }

  private SemArg shared(int begin, int end) {
    return targets.computeIfAbsent(new Span(begin, end), unused -> target(begin, end));
  }

  private SemArg target(int begin, int end) {
    SemArg target = new SemArg(view, begin, end);
    target.addToIndexes();
    return target;
  }

  private CaseLink link(Argument argument, SemArg target) {
    Finding finding = argument.finding();
    CaseLink link = finding == null ? new CaseLink(view) : foundLink(finding);
    link.setRole(argument.role().isEmpty() ? argument.surfaceCase() : argument.role());
    link.setTarget(target);
    link.setLemma(argument.lemma());
    link.setSurfaceCase(argument.surfaceCase());
    link.setGrammarRole(argument.role());
    return link;
  }

  private FoundLink foundLink(Finding finding) {
    FoundLink link = new FoundLink(view);
    link.setOrigin(finding.origin().name());
    link.setProbability(finding.probability());
    return link;
  }

  /** The predicates that span a base phrase; another component's may not. */
  static List<Predicate> load(
      List<SemPred> preds,
      List<BasePhrase> phrases,
      Function<SemArg, @Nullable Antecedent> antecedents) {
    Map<Span, Integer> phraseAt = new HashMap<>();
    for (int i = 0; i < phrases.size(); i++) {
      phraseAt.put(span(phrases.get(i)), i);
    }
    List<Predicate> predicates = new ArrayList<>();
    for (SemPred pred : preds) {
      Integer phrase = phraseAt.get(span(pred));
      if (phrase != null) {
        List<Argument> arguments =
            FSArrays.list(pred.getArguments()).stream()
                .map(link -> argument(link, phraseAt, antecedents))
                .toList();
        predicates.add(new Predicate(phrase, CasValues.text(pred.getCategory()), arguments));
      }
    }
    return predicates;
  }

  private static Argument argument(
      SemArgLink link,
      Map<Span, Integer> phraseAt,
      Function<SemArg, @Nullable Antecedent> antecedents) {
    SemArg target = link.getTarget();
    int phrase = target == null ? -1 : phraseAt.getOrDefault(span(target), -1);
    Finding finding = null;
    if (link instanceof FoundLink found) {
      Origin origin = CasValues.constant(Origin.class, found.getOrigin());
      Antecedent other =
          origin == Origin.DOCUMENT && target != null ? antecedents.apply(target) : null;
      finding = new Finding(origin, found.getProbability(), other);
    }
    if (link instanceof CaseLink ours) {
      return new Argument(
          phrase,
          CasValues.text(ours.getLemma()),
          CasValues.text(ours.getSurfaceCase()),
          CasValues.text(ours.getGrammarRole()),
          finding);
    }
    return new Argument(
        phrase, target == null ? "" : target.getCoveredText(), "", CasValues.text(link.getRole()));
  }

  private static Span span(Annotation annotation) {
    return new Span(annotation.getBegin(), annotation.getEnd());
  }
}
