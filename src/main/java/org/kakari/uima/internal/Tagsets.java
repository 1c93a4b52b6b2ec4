package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.dkpro.core.api.resources.MappingProvider;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;
import org.kakari.project.ud.UdConverter;
import org.kakari.type.Bunsetsu;

/** The tagsets of the layers that Kakari writes, as DKPro records and maps them. */
public final class Tagsets {
  private static final String JUMAN = "juman";
  private static final String JAPANESE = "ja";
  private static final List<String> CATEGORIES =
      List.of("ADJP", "ADVP", "CONJP", "INTJ", "NP", "PP", "VP");

  private Tagsets() {}

  /** The mapping from JUMAN's tags to DKPro's POS types: the one at a location, or ours. */
  public static MappingProvider posMapping(@Nullable String location) {
    return MappingProviderFactory.createPosMappingProvider(null, location, JUMAN, JAPANESE);
  }

  /** Records the tagsets of the layers that a component wrote, in place of its earlier records. */
  public static List<TagsetDescription> record(
      JCas view, Class<?> component, Set<Layer> layers, MappingProvider posMapping) {
    Snapshot.of(view, TagsetDescription.class).all().stream()
        .filter(earlier -> component.getName().equals(earlier.getComponentName()))
        .forEach(TOP::removeFromIndexes);
    List<TagsetDescription> tagsets = new ArrayList<>();
    if (layers.contains(Layer.POS)) {
      tagsets.add(
          describe(
              view,
              POS.class,
              JUMAN,
              posMapping.getTags().stream().filter(tag -> !tag.equals("*")).toList()));
    }
    if (layers.contains(Layer.CHUNK)) {
      tagsets.add(describe(view, Bunsetsu.class.getSuperclass(), "kakari", CATEGORIES));
    }
    if (layers.contains(Layer.DEPENDENCY)) {
      tagsets.add(describe(view, Dependency.class, "universal", UdConverter.RELATIONS));
    }
    for (TagsetDescription tagset : tagsets) {
      tagset.setComponentName(component.getName());
      tagset.addToIndexes();
    }
    return tagsets;
  }

  private static TagsetDescription describe(
      JCas view, Class<?> layer, String name, Collection<String> names) {
    List<TagDescription> tags = new ArrayList<>();
    for (String tagName : new TreeSet<>(names)) {
      TagDescription tag = new TagDescription(view);
      tag.setName(tagName);
      tags.add(tag);
    }
    TagsetDescription tagset =
        new TagsetDescription(view, 0, CasValues.text(view.getDocumentText()).length());
    tagset.setLayer(layer.getName());
    tagset.setName(name);
    tagset.setModelLanguage(JAPANESE);
    tagset.setTags(FSArrays.of(view, tags));
    return tagset;
  }
}
