package org.kakari.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Mark;
import org.kakari.analysis.Parse;

/**
 * Says that entities were looked for. By it a writer tells a sentence that has none, which gets an
 * empty list or a column of O, from one whose entities nobody asked for.
 */
public record EntitySearch() implements Mark {
  /** The parse with the outcome of a search. */
  public static Parse addTo(Parse parse, List<Entity> found) {
    List<Mark> marks = new ArrayList<>(found);
    marks.add(new EntitySearch());
    return parse.withMoreMarks(marks);
  }

  /** Whether a parse has entities, or is known to have none. */
  public static boolean wasMade(Parse parse) {
    for (Mark mark : parse.marks()) {
      if (mark instanceof EntitySearch || mark instanceof Entity) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int begin() {
    return 0;
  }

  @Override
  public int end() {
    return 0;
  }

  @Override
  public EntitySearch at(int newBegin, int newEnd) {
    return this;
  }
}
