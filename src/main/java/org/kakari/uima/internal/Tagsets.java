package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.kakari.analysis.Entity;
import org.kakari.format.ud.UdConverter;
import org.kakari.type.Bunsetsu;

/** The tagsets of the layers that Kakari writes, as DKPro records and maps them. */
public final class Tagsets {
  static final String JUMAN = "juman";
  static final String JAPANESE = "ja";
  private static final List<String> CATEGORIES =
      List.of("ADJP", "ADVP", "CONJP", "INTJ", "NP", "PP", "VP");
  private static final List<String> RELATIONS = List.copyOf(new TreeSet<>(UdConverter.RELATIONS));

  private Tagsets() {}

  /** Records the tagsets of the layers that a component wrote, in place of its earlier records. */
  public static List<TagsetDescription> record(
      JCas view, Class<?> component, Set<CasLayer> layers, PosMapping posMapping) {
    Snapshot.of(view, TagsetDescription.class).all().stream()
        .filter(earlier -> component.getName().equals(earlier.getComponentName()))
        .forEach(TOP::removeFromIndexes);
    List<TagsetDescription> tagsets = new ArrayList<>();
    if (layers.contains(CasLayer.POS)) {
      tagsets.add(describe(view, POS.class, JUMAN, posMapping.tags()));
    }
    if (layers.contains(CasLayer.CHUNK)) {
      tagsets.add(describe(view, Bunsetsu.class.getSuperclass(), "kakari", CATEGORIES));
    }
    if (layers.contains(CasLayer.DEPENDENCY)) {
      tagsets.add(describe(view, Dependency.class, "universal", RELATIONS));
    }
    if (layers.contains(CasLayer.NAMED_ENTITY)) {
      List<String> types =
          EnumSet.complementOf(EnumSet.of(Entity.Type.OPTIONAL)).stream().map(Enum::name).toList();
      tagsets.add(describe(view, NamedEntity.class, "irex", types));
    }
    for (TagsetDescription tagset : tagsets) {
      tagset.setComponentName(component.getName());
      tagset.addToIndexes();
    }
    return tagsets;
  }

  private static TagsetDescription describe(
      JCas view, Class<?> layer, String name, List<String> names) {
    List<TagDescription> tags = new ArrayList<>();
    for (String tagName : names) {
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
