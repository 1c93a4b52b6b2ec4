package org.kakari.train.drill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kakari.japanese.DataFile;

/** The noun classes of {@code nouns.txt} and the predicates' frames of {@code frames.txt}. */
final class Vocabulary {
  private static final Pattern SLOT = Pattern.compile("([^?!:]+)([?!]?):([^>]+)>?(.*)");

  private final Map<String, List<String>> classes = DataFile.lists(Vocabulary.class, "nouns.txt");
  private final Map<String, List<Valence>> frames = new HashMap<>();
  private final Map<String, List<Slot>> slotsByCase = new HashMap<>();
  private final Map<String, Set<String>> members = new HashMap<>();

  /** A predicate with its slots by case, in their usual order. */
  record Valence(String predicate, Map<String, Slot> slots) {}

  /** When a slot that the template does not fill is spoken. */
  enum Spoken {
    ALWAYS,
    SOMETIMES,
    NEVER
  }

  /**
   * A slot of a frame.
   *
   * @param fillers classes and nouns, between bars
   * @param exophor what fills it when it is unspoken, such as 不特定:人, or empty
   */
  record Slot(String surfaceCase, Spoken spoken, String fillers, String exophor) {}

  Vocabulary() {
    List<Valence> section = new ArrayList<>();
    Map<String, Slot> shared = Map.of();
    for (List<String> row : DataFile.rows(Vocabulary.class, "frames.txt")) {
      if (row.get(0).startsWith("@")) {
        section = frames.computeIfAbsent(row.get(0).substring(1), name -> new ArrayList<>());
        shared = slots(Map.of(), row);
      } else {
        Map<String, Slot> slots = slots(shared, row);
        for (String predicate : alternatives(row.get(0))) {
          section.add(new Valence(predicate, slots));
        }
      }
    }
  }

  private Map<String, Slot> slots(Map<String, Slot> shared, List<String> row) {
    Map<String, Slot> slots = new LinkedHashMap<>(shared);
    for (String field : row.subList(1, row.size())) {
      Matcher parts = SLOT.matcher(field);
      if (!parts.matches()) {
        throw new IllegalArgumentException("not a slot: " + field);
      }
      Spoken spoken =
          switch (parts.group(2)) {
            case "?" -> Spoken.SOMETIMES;
            case "!" -> Spoken.NEVER;
            default -> Spoken.ALWAYS;
          };
      Slot slot = new Slot(parts.group(1), spoken, parts.group(3), parts.group(4));
      slots.put(slot.surfaceCase(), slot);
      if (!slot.fillers().equals("-")) {
        slotsByCase.computeIfAbsent(slot.surfaceCase(), name -> new ArrayList<>()).add(slot);
      }
    }
    return slots;
  }

  /** The frames of some classes; none if these are not classes of frames. */
  List<Valence> frames(String names) {
    return frames.computeIfAbsent(
        names,
        key ->
            alternatives(key).stream()
                .flatMap(name -> frames.getOrDefault(name, List.of()).stream())
                .toList());
  }

  boolean isClass(String name) {
    return classes.containsKey(name);
  }

  /** Draws one of the alternatives, and from a class one of its entries, until a word is left. */
  String draw(String fillers, Random random) {
    if (fillers.startsWith("*")) {
      List<Slot> slots = slotsByCase.getOrDefault(fillers.substring(1), List.of());
      return draw(slots.get(random.nextInt(slots.size())).fillers(), random);
    }
    List<String> choices = alternatives(fillers);
    String choice = choices.get(random.nextInt(choices.size()));
    List<String> entries = classes.get(stem(choice));
    return entries == null
        ? choice
        : draw(entries.get(random.nextInt(entries.size())), random)
            + choice.substring(stem(choice).length());
  }

  /** Whether {@link #draw} could give a noun. */
  boolean admits(String fillers, String noun) {
    return members
        .computeIfAbsent(fillers, key -> new HashSet<>(flatten(key).toList()))
        .contains(noun);
  }

  private Stream<String> flatten(String fillers) {
    return alternatives(fillers).stream()
        .flatMap(
            choice -> {
              List<String> entries = classes.get(stem(choice));
              String suffixes = choice.substring(stem(choice).length());
              return entries == null
                  ? Stream.of(choice)
                  : entries.stream().flatMap(this::flatten).map(noun -> noun + suffixes);
            });
  }

  /** The first word of a chain: 田中 of 田中+さん. */
  static String stem(String chain) {
    return chain.split("[+/]", 2)[0];
  }

  private static List<String> alternatives(String text) {
    return List.of(text.split("\\|", -1));
  }
}
