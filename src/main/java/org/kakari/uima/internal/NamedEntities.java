package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Date;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Money;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Percent;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Product;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Time;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Parse;
import org.kakari.analysis.internal.EntitySearch;
import org.kakari.format.EntityTags;

/** Maps entities to and from DKPro's {@code NamedEntity}, whose value is the IREX type. */
public final class NamedEntities {
  private final @Nullable Snapshot<NamedEntity> annotations;

  /** Takes the view as it is now. */
  NamedEntities(JCas view) {
    annotations = fit(view) ? Snapshot.of(view, NamedEntity.class) : null;
  }

  /** Whether a view can hold entities. One from a saved type system may lack their type. */
  public static boolean fit(JCas view) {
    return view.getTypeSystem().getType(TypeNames.NAMED_ENTITY) != null;
  }

  static void clear(JCas view) {
    view.removeAllIncludingSubtypes(NamedEntity.type);
  }

  static void store(JCas view, List<Entity> entities, int offset) {
    for (Entity entity : entities) {
      NamedEntity annotation = create(view, entity.type());
      annotation.setBegin(offset + entity.begin());
      annotation.setEnd(offset + entity.end());
      annotation.setValue(entity.type().name());
      annotation.addToIndexes();
    }
  }

  private static NamedEntity create(JCas view, Entity.Type type) {
    return switch (type) {
      case ORGANIZATION -> new Organization(view);
      case PERSON -> new Person(view);
      case LOCATION -> new Location(view);
      case ARTIFACT -> new Product(view);
      case DATE -> new Date(view);
      case TIME -> new Time(view);
      case MONEY -> new Money(view);
      case PERCENT -> new Percent(view);
      case OPTIONAL -> new NamedEntity(view);
    };
  }

  /** A sentence's parse with its entities. Another component's may have no IREX type. */
  Parse addTo(Parse parse, Sentence sentence) {
    if (annotations == null || annotations.all().isEmpty()) {
      return parse;
    }
    List<Entity> entities = new ArrayList<>();
    int offset = sentence.getBegin();
    for (NamedEntity annotation : annotations.within(sentence)) {
      Entity.Type type = EntityTags.type(annotation.getValue());
      if (type != null && annotation.getBegin() < annotation.getEnd()) {
        entities.add(
            new Entity(annotation.getBegin() - offset, annotation.getEnd() - offset, type));
      }
    }
    return EntitySearch.addTo(parse, entities);
  }
}
