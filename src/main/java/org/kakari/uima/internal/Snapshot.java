package org.kakari.uima.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/**
 * The annotations of one type as they stood at one moment.
 *
 * <p>UIMA copies an index that changes after it was iterated over, so an engine that looked up and
 * wrote sentence by sentence would take quadratic time on a long document.
 */
public final class Snapshot<T extends Annotation> {
  private final List<T> annotations;

  private Snapshot(List<T> annotations) {
    this.annotations = annotations;
  }

  /** The annotations of a type and its subtypes. */
  public static <T extends Annotation> Snapshot<T> of(JCas view, Class<T> type) {
    List<T> annotations = new ArrayList<>();
    view.getAnnotationIndex(type).forEach(annotations::add);
    return new Snapshot<>(annotations);
  }

  /** All of them, in index order. */
  public List<T> all() {
    return annotations;
  }

  /** Those that lie within another annotation, in index order. */
  public List<T> within(Annotation outer) {
    int low = 0;
    for (int high = annotations.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (annotations.get(middle).getBegin() < outer.getBegin()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    List<T> found = new ArrayList<>();
    for (int i = low;
        i < annotations.size() && annotations.get(i).getBegin() <= outer.getEnd();
        i++) {
      if (annotations.get(i).getEnd() <= outer.getEnd()) {
        found.add(annotations.get(i));
      }
    }
    return found;
  }

  /** Those that have the same span as another annotation. */
  public List<T> coextensive(Annotation other) {
    List<T> found = within(other);
    found.removeIf(
        inner -> inner.getBegin() != other.getBegin() || inner.getEnd() != other.getEnd());
    return found;
  }
}
