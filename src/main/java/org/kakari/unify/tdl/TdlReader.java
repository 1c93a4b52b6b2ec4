package org.kakari.unify.tdl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.Strings;

/**
 * Collects the definitions of TDL files, following includes and environments.
 *
 * <p>Outside any environment a definition is a type. A second definition of a name replaces the
 * first, together with the addenda made to it so far.
 */
public final class TdlReader {
  private static final int MAX_INCLUDE_DEPTH = 64;

  private record Environment(Position position, boolean instances, String status) {}

  private record Addendum(Definition definition, boolean instance) {}

  private final Map<String, Definition> types = new LinkedHashMap<>();

  /** Keyed by status and name, since a rule and a word may share a name. */
  private final Map<List<String>, Definition> instances = new LinkedHashMap<>();

  private final Map<String, String> letterSets = new LinkedHashMap<>();
  private final List<String> sourceNames = new ArrayList<>();
  private final Deque<Environment> environments = new ArrayDeque<>();
  private final List<Addendum> addenda = new ArrayList<>();

  /** Reads top-level files, and all that they include. */
  public TdlReader(List<TdlSource> sources) {
    for (TdlSource source : sources) {
      readFile(source, 0);
      if (!environments.isEmpty()) {
        throw environments.element().position().error("this :begin has no :end");
      }
    }
    addenda.forEach(this::join);
  }

  /** Returns the types, in the order of their first definitions. */
  public Collection<Definition> types() {
    return Collections.unmodifiableCollection(types.values());
  }

  /** Returns the instances, in the order of their first definitions. */
  public Collection<Definition> instances() {
    return Collections.unmodifiableCollection(instances.values());
  }

  /** Returns the characters of each letter set ({@code !x}) and wild card ({@code ?x}). */
  public Map<String, String> letterSets() {
    return Collections.unmodifiableMap(letterSets);
  }

  /** Returns the name of every source that was read. */
  public List<String> sourceNames() {
    return Collections.unmodifiableList(sourceNames);
  }

  private void readFile(TdlSource source, int depth) {
    sourceNames.add(source.name());
    Scanner in = new Scanner(source);
    while (!in.atEnd()) {
      Position start = in.position();
      if (in.accept(":begin")) {
        begin(in, start);
      } else if (in.accept(":end")) {
        end(in, start);
      } else if (in.accept(":include")) {
        include(in, start, depth);
      } else if (in.accept("%(")) {
        letterSet(in);
      } else {
        definition(in, start);
      }
    }
  }

  private void begin(Scanner in, Position start) {
    boolean ofInstances = isInstanceKeyword(in);
    String status = ofInstances && in.accept(":status") ? in.name("a status") : "";
    in.expect(".");
    environments.push(new Environment(start, ofInstances, ConjunctParser.lowerCase(status)));
  }

  private void end(Scanner in, Position start) {
    boolean ofInstances = isInstanceKeyword(in);
    in.expect(".");
    if (environments.isEmpty() || environments.pop().instances() != ofInstances) {
      throw start.error("this :end matches no :begin");
    }
  }

  private static boolean isInstanceKeyword(Scanner in) {
    if (in.accept(":type")) {
      return false;
    }
    if (in.accept(":instance")) {
      return true;
    }
    throw in.expected(":type or :instance");
  }

  private void include(Scanner in, Position start, int depth) {
    String name = in.string();
    in.expect(".");
    if (depth == MAX_INCLUDE_DEPTH) {
      throw start.error("\"" + name + "\" includes itself");
    }
    TdlSource included;
    try {
      included = start.source().include(name);
    } catch (KakariException e) {
      throw start.error("cannot include \"" + name + "\": " + e.getMessage());
    }
    readFile(included, depth + 1);
  }

  private void letterSet(Scanner in) {
    if (!in.accept("letter-set") && !in.accept("wild-card")) {
      throw in.expected("letter-set or wild-card");
    }
    Affix.Change pair = pair(in);
    letterSets.put(pair.stem(), Strings.unescape(pair.inflected()));
    in.expect(")");
  }

  private void definition(Scanner in, Position start) {
    String name = in.name("a definition");
    boolean addendum = in.accept(":+");
    if (!addendum && !in.accept(":=") && !in.accept(":<")) {
      throw in.expected("':=' or ':+' after " + name);
    }
    in.skipDocstrings();
    Affix affix = affix(in);
    List<Conjunct> body = addendum && in.sees(".") ? List.of() : new ConjunctParser(in).body();
    if (!in.accept(".")) {
      throw in.expected("'&' or the '.' that ends " + name);
    }
    Environment environment = environments.peek();
    boolean instance = environment != null && environment.instances();
    String status = environment == null ? "" : environment.status();
    Definition definition = new Definition(start, name, status, body, affix, in.textSince(start));
    if (addendum) {
      addenda.add(new Addendum(definition, instance));
    } else if (put(definition, instance) != null) {
      addenda.removeIf(
          earlier ->
              earlier.instance() == instance
                  && earlier.definition().status().equals(status)
                  && earlier.definition().name().equalsIgnoreCase(name));
    }
  }

  /** Returns the definition that this one replaces, if any. */
  private @Nullable Definition put(Definition definition, boolean instance) {
    String key = ConjunctParser.lowerCase(definition.name());
    return instance
        ? instances.put(List.of(definition.status(), key), definition)
        : types.put(key, definition);
  }

  private void join(Addendum addendum) {
    Definition extra = addendum.definition();
    String key = ConjunctParser.lowerCase(extra.name());
    Definition base =
        addendum.instance() ? instances.get(List.of(extra.status(), key)) : types.get(key);
    if (base == null) {
      throw extra.position().error("addendum to " + extra.name() + ", which is not defined");
    }
    List<Conjunct> body = new ArrayList<>(base.body());
    body.addAll(extra.body());
    String text = base.text() + "\n" + extra.text();
    put(
        new Definition(base.position(), base.name(), base.status(), body, base.affix(), text),
        addendum.instance());
  }

  private static @Nullable Affix affix(Scanner in) {
    boolean prefix = in.accept("%prefix");
    if (!prefix && !in.accept("%suffix")) {
      return null;
    }
    List<Affix.Change> changes = new ArrayList<>();
    do {
      changes.add(pair(in));
    } while (in.sees("("));
    return new Affix(prefix, changes);
  }

  private static Affix.Change pair(Scanner in) {
    Position start = in.position();
    String[] halves = in.between("(", ")", "pattern").trim().split("(?U)(?<!\\\\)\\s+", 2);
    if (halves.length != 2) {
      throw start.error("expected two patterns between the parentheses");
    }
    return new Affix.Change(halves[0], halves[1]);
  }
}
