package org.kakari.uima.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.resources.MappingProvider;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;

/** Maps JUMAN's tags to DKPro's POS types, for one component on one thread. */
public final class PosMapping {
  /** More than JUMAN has, so that odd tags in an input cannot grow the table without bound. */
  private static final int MOST_KNOWN_TAGS = 4096;

  private final MappingProvider provider;
  private final Map<Tag, Kind> kinds = new HashMap<>();
  private @Nullable TypeSystem types;
  private List<String> tags = List.of();

  /** A POS annotation's type and its {@code posValue}. */
  record Kind(Type type, String value) {}

  /** The mapping at a location, or ours. */
  public PosMapping(@Nullable String location) {
    provider =
        MappingProviderFactory.createPosMappingProvider(
            null, location, Tagsets.JUMAN, Tagsets.JAPANESE);
  }

  /** Prepares for a view. That costs as much as parsing a sentence, so it is not done twice. */
  @SuppressWarnings("ReferenceEquality")
  void configure(JCas view) throws AnalysisEngineProcessException {
    if (types != view.getTypeSystem()) {
      provider.configure(view.getCas());
      kinds.clear();
      tags = provider.getTags().stream().filter(tag -> !tag.equals("*")).sorted().toList();
      types = view.getTypeSystem();
    }
  }

  /** The tags that it names, in order. */
  List<String> tags() {
    return tags;
  }

  Kind of(Tag tag) {
    if (kinds.size() == MOST_KNOWN_TAGS) {
      kinds.clear();
    }
    return kinds.computeIfAbsent(tag, this::lookUp);
  }

  private Kind lookUp(Tag tag) {
    String value = tag.subpos().equals("*") ? tag.pos() : tag.pos() + "-" + tag.subpos();
    return new Kind(provider.getTagType(value), value);
  }
}
