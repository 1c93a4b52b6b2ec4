package org.kakari.grammar.delphin.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kakari.grammar.delphin.mrs.Mrs;
import org.kakari.grammar.delphin.mrs.Mrs.Variable;
import org.kakari.grammar.delphin.mrs.SimpleMrsReader;
import org.kakari.io.text.Strings;

/** A SimpleMRS text as labelled tuples of variables, compared up to renaming and without spans. */
final class MrsGraph {
  private record Tuple(String label, List<Variable> variables) {}

  private final List<Tuple> tuples = new ArrayList<>();

  MrsGraph(String text) {
    Mrs mrs = SimpleMrsReader.parse(text);
    tuples.add(new Tuple("LTOP", Stream.ofNullable(mrs.top()).toList()));
    tuples.add(new Tuple("INDEX", Stream.ofNullable(mrs.index()).toList()));
    mrs.predications().forEach(this::add);
    mrs.hcons().forEach(this::add);
    Stream.ofNullable(mrs.icons()).flatMap(List::stream).forEach(this::add);
  }

  private void add(Mrs.Predication predication) {
    Map<String, Variable> roles = new TreeMap<>(predication.arguments());
    roles.put("LBL", predication.label());
    String name =
        predication.quoted() ? Strings.quote(predication.predicate()) : predication.predicate();
    tuples.add(
        new Tuple(
            name + new TreeMap<>(predication.constants()) + roles.keySet(),
            List.copyOf(roles.values())));
  }

  private void add(Mrs.Constraint constraint) {
    tuples.add(new Tuple(constraint.relation(), List.of(constraint.left(), constraint.right())));
  }

  boolean isIsomorphicTo(MrsGraph other) {
    return tuples.size() == other.tuples.size() && match(0, other.tuples, Map.of());
  }

  private boolean match(int index, List<Tuple> free, Map<Variable, Variable> images) {
    if (index == tuples.size()) {
      return true;
    }
    for (Tuple candidate : free) {
      Map<Variable, Variable> extended = new HashMap<>(images);
      List<Tuple> rest = new ArrayList<>(free);
      rest.remove(candidate);
      if (bind(tuples.get(index), candidate, extended) && match(index + 1, rest, extended)) {
        return true;
      }
    }
    return false;
  }

  private static boolean bind(Tuple tuple, Tuple other, Map<Variable, Variable> images) {
    if (!tuple.label().equals(other.label())
        || tuple.variables().size() != other.variables().size()) {
      return false;
    }
    Iterator<Variable> others = other.variables().iterator();
    for (Variable variable : tuple.variables()) {
      Variable image = others.next();
      boolean free = !images.containsKey(variable) && !images.containsValue(image);
      if (!(free || image.equals(images.get(variable)))
          || !variable.sort().equals(image.sort())
          || !variable.properties().equals(image.properties())) {
        return false;
      }
      images.put(variable, image);
    }
    return true;
  }
}
