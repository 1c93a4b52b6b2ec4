package org.kakari.train.drill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.UserWord;
import org.kakari.train.drill.Drill.Node;
import org.kakari.train.drill.Item.Link;
import org.kakari.train.drill.Vocabulary.Slot;
import org.kakari.train.drill.Vocabulary.Spoken;
import org.kakari.train.drill.Vocabulary.Valence;

/**
 * One try at filling a template with words. The named nouns are drawn first, and then predicates
 * whose frames admit them, so that 本 is read and 魚 is grilled.
 */
final class Composer {
  private static final double OPTIONAL_SLOT = 0.25;
  private static final double SCRAMBLE = 0.15;
  private static final double MODIFIER = 0.07;
  private static final String TIME = "時間";
  private static final String ADVERB = "副";
  private static final String OPENING_BRACKET = "「";

  /** A frame admits the writer or the reader wherever it admits this word. */
  private static final String SPEAKER = "私";

  /** A frame admits 人, which needs a modifier, wherever it admits this word. */
  private static final String THIRD_PERSON = "学生";

  private final Vocabulary vocabulary;
  private final Inflector inflector;
  private final Random random;
  private final List<Node> phrases = new ArrayList<>();
  private final Map<String, String> nouns = new HashMap<>();
  private final Map<String, Node> named = new HashMap<>();
  private final List<Runnable> linking = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private String opening = "";
  private boolean failed;

  Composer(Vocabulary vocabulary, Inflector inflector, Random random) {
    this.vocabulary = vocabulary;
    this.inflector = inflector;
    this.random = random;
  }

  /** The sentence, or null if the words drawn do not go together. */
  @Nullable Drill compose(List<Item> template) {
    drawNouns(template);
    group(template);
    if (failed) {
      return null;
    }
    linking.forEach(Runnable::run);
    return new Drill(phrases);
  }

  private void drawNouns(List<Item> items) {
    for (Item item : items) {
      if (item.base().equals(Item.GROUP)) {
        drawNouns(item.members());
      } else if (!item.name().isEmpty() && vocabulary.frames(item.base()).isEmpty()) {
        nouns.put(item.name(), draw(item.base()));
      }
    }
  }

  /** No word stands twice in a sentence, nor 僕 beside 私. */
  private String draw(String fillers) {
    String word = vocabulary.draw(fillers, random);
    failed |= !used.add(vocabulary.admits("self", word) ? SPEAKER : Vocabulary.stem(word));
    return word;
  }

  /** Every item of a group depends on the last, whose head is returned. */
  private Node group(List<Item> items) {
    List<Node> heads = new ArrayList<>();
    for (Item item : items) {
      if (item.base().equals(OPENING_BRACKET)) {
        opening = OPENING_BRACKET + "+";
      } else if (!failed) {
        heads.add(item(item));
      }
    }
    return failed ? new Node("") : attach(heads.remove(heads.size() - 1), heads);
  }

  private static Node attach(Node head, List<Node> dependents) {
    dependents.forEach(dependent -> dependent.head = head);
    return head;
  }

  private Node item(Item item) {
    Node head;
    if (item.base().equals(Item.GROUP)) {
      head = group(item.members());
    } else if (!vocabulary.frames(item.base()).isEmpty()) {
      head = clause(item);
    } else {
      String noun = item.name().isEmpty() ? draw(item.base()) : noun(item.name());
      head = isExophor(noun) ? new Node(noun) : nounPhrase(noun, item.suffixes(), item.bare());
      head.joined |= item.joined();
    }
    named.put(item.name(), head);
    for (Link link : item.links()) {
      linking.add(() -> head.arguments.put(link.surfaceCase(), filler(link.target())));
    }
    return head;
  }

  private String noun(String name) {
    return Objects.requireNonNull(nouns.get(name), name);
  }

  private Node filler(String target) {
    return isExophor(target) ? new Node(target) : Objects.requireNonNull(named.get(target), target);
  }

  private boolean isExophor(String noun) {
    return vocabulary.admits("exophor", noun);
  }

  private Node clause(Item item) {
    List<Valence> fitting =
        vocabulary.frames(item.base()).stream().filter(frame -> fits(frame, item)).toList();
    if (fitting.isEmpty()) {
      failed = true;
      return new Node("");
    }
    Valence frame = fitting.get(random.nextInt(fitting.size()));
    List<Slot> spoken = new ArrayList<>();
    for (Slot slot : frame.slots().values()) {
      if (isOpen(slot, item) && isSpoken(slot, item)) {
        spoken.add(slot);
      }
    }
    if (spoken.size() > 1 && random.nextDouble() < SCRAMBLE) {
      int first = random.nextInt(spoken.size() - 1);
      if (!spoken.get(first).surfaceCase().startsWith("ガ")
          || spoken.get(first + 1).surfaceCase().equals(TIME)) {
        Collections.swap(spoken, first, first + 1);
      }
    }
    List<Node> dependents = spoken.stream().map(slot -> fill(slot, item)).toList();
    Node head = attach(phrase(draw(frame.predicate()), item.suffixes()), dependents);
    for (Slot slot : frame.slots().values()) {
      if (spoken.contains(slot) && !slot.surfaceCase().equals(ADVERB)) {
        head.arguments.put(slot.surfaceCase(), dependents.get(spoken.indexOf(slot)));
      } else if (!slot.exophor().isEmpty()) {
        head.arguments.put(slot.surfaceCase(), new Node(slot.exophor()));
      }
    }
    return head;
  }

  private boolean fits(Valence frame, Item item) {
    for (Link link : item.links()) {
      Slot slot = frame.slots().get(link.surfaceCase());
      if (slot == null || (link.selects() && !vocabulary.admits(slot.fillers(), selected(link)))) {
        return false;
      }
    }
    return !item.bare()
        || frame.slots().values().stream()
            .noneMatch(slot -> slot.spoken() == Spoken.ALWAYS && isOpen(slot, item));
  }

  private String selected(Link link) {
    String noun = noun(link.target());
    if (isExophor(noun)) {
      return SPEAKER;
    }
    return vocabulary.admits("anyone", noun) ? THIRD_PERSON : noun;
  }

  private static boolean isOpen(Slot slot, Item item) {
    return item.links().stream().noneMatch(link -> link.surfaceCase().equals(slot.surfaceCase()));
  }

  private boolean isSpoken(Slot slot, Item item) {
    if (slot.spoken() != Spoken.SOMETIMES) {
      return slot.spoken() == Spoken.ALWAYS;
    }
    return !item.bare()
        && random.nextDouble() < OPTIONAL_SLOT
        && (!slot.surfaceCase().equals(TIME)
            || (vocabulary.isClass(times(item)) && used.add(TIME)));
  }

  /** The class of time words that agree with a clause's ending. */
  private static String times(Item clause) {
    return "when-" + clause.ending();
  }

  private Node fill(Slot slot, Item clause) {
    String noun = draw(slot.surfaceCase().equals(TIME) ? times(clause) : slot.fillers());
    return nounPhrase(noun, "+%" + slot.surfaceCase(), false);
  }

  /** A noun, now and then after a determiner, an owner or an adjective. */
  private Node nounPhrase(String noun, String suffixes, boolean bare) {
    double chance = bare ? 1 : random.nextDouble();
    if (chance < MODIFIER && vocabulary.admits("thing", noun)) {
      Node determiner = phrase(draw("determiner"), "");
      return attach(phrase(noun, suffixes), List.of(determiner));
    }
    if (chance < 2 * MODIFIER && vocabulary.admits("owned", noun)) {
      Node owner = phrase(draw("person"), "+の");
      Node head = attach(phrase(noun, suffixes), List.of(owner));
      head.arguments.put("ノ？", owner);
      return head;
    }
    List<String> adjectives = chance < 3 * MODIFIER ? adjectives(noun) : List.of();
    if (adjectives.isEmpty()) {
      return phrase(noun, suffixes);
    }
    Node adjective = phrase(draw(String.join("|", adjectives)), "+%attributive");
    Node head = attach(phrase(noun, suffixes), List.of(adjective));
    adjective.arguments.put("ガ", head);
    return head;
  }

  private List<String> adjectives(String noun) {
    return vocabulary.frames("quality").stream()
        .filter(
            frame ->
                vocabulary.admits(Objects.requireNonNull(frame.slots().get("ガ")).fillers(), noun))
        .map(Valence::predicate)
        .toList();
  }

  /** Adds a bunsetsu, which has a base phrase for each part of a compound such as 図書/館. */
  private Node phrase(String entry, String suffixes) {
    Node last = null;
    for (String part : (entry + suffixes).split("/", -1)) {
      Node node = new Node(entry);
      List<UserWord> words = inflector.spell(opening + part, random);
      opening = "";
      failed |= words == null;
      node.words.addAll(words == null ? List.of() : words);
      String stem = Vocabulary.stem(part);
      for (String type : List.of("PERSON", "LOCATION", "DATE", "TIME")) {
        if (vocabulary.admits(type, stem)) {
          node.entity = "<NE:" + type + ":" + stem + ">";
        }
      }
      if (last != null) {
        last.head = node;
        node.joined = true;
      }
      phrases.add(node);
      last = node;
    }
    return Objects.requireNonNull(last);
  }
}
