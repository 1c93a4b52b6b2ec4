package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.io.text.Span;
import org.kakari.type.BasePhrase;
import org.kakari.type.CaseLink;

/**
 * Maps predicates to and from DKPro's {@code SemPred}. Predicates and arguments span base phrases.
 */
final class SemPreds {
  private SemPreds() {}

  static void store(JCas view, Parse parse, Chunks chunks) {
    Map<Integer, SemArg> targets = new HashMap<>();
    for (Predicate predicate : parse.predicates()) {
      Chunk phrase = parse.phrases().get(predicate.phrase());
      SemPred pred = new SemPred(view, chunks.begin(phrase), chunks.end(phrase));
      List<SemArgLink> links = new ArrayList<>();
      for (Argument argument : predicate.arguments()) {
        SemArg target =
            argument.phrase() < 0
                ? target(view, pred.getBegin(), pred.getBegin())
                : targets.computeIfAbsent(
                    argument.phrase(),
                    index ->
                        target(
                            view,
                            chunks.begin(parse.phrases().get(index)),
                            chunks.end(parse.phrases().get(index))));
        links.add(link(view, argument, target));
      }
      pred.setCategory(predicate.lemma());
      pred.setArguments(FSArrays.of(view, links));
      pred.addToIndexes();
    }
  }

  private static SemArg target(JCas view, int begin, int end) {
    SemArg target = new SemArg(view, begin, end);
    target.addToIndexes();
    return target;
  }

  private static CaseLink link(JCas view, Argument argument, SemArg target) {
    CaseLink link = new CaseLink(view);
    link.setRole(argument.role().isEmpty() ? argument.surfaceCase() : argument.role());
    link.setTarget(target);
    link.setLemma(argument.lemma());
    link.setSurfaceCase(argument.surfaceCase());
    link.setGrammarRole(argument.role());
    return link;
  }

  /** The predicates that span a base phrase; another component's may not. */
  static List<Predicate> load(List<SemPred> preds, List<BasePhrase> phrases) {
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
                .map(link -> argument(link, phraseAt))
                .toList();
        predicates.add(new Predicate(phrase, CasValues.text(pred.getCategory()), arguments));
      }
    }
    return predicates;
  }

  private static Argument argument(SemArgLink link, Map<Span, Integer> phraseAt) {
    SemArg target = link.getTarget();
    int phrase = target == null ? -1 : phraseAt.getOrDefault(span(target), -1);
    if (link instanceof CaseLink ours) {
      return new Argument(
          phrase,
          CasValues.text(ours.getLemma()),
          CasValues.text(ours.getSurfaceCase()),
          CasValues.text(ours.getGrammarRole()));
    }
    return new Argument(
        phrase, target == null ? "" : target.getCoveredText(), "", CasValues.text(link.getRole()));
  }

  private static Span span(Annotation annotation) {
    return new Span(annotation.getBegin(), annotation.getEnd());
  }
}
