package org.kakari.project.omitted;

import java.util.List;
import org.kakari.japanese.Marker;
import org.kakari.knowledge.Knowledge;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;
import org.kakari.project.omitted.FillerOptions.Place;

/** The features of every option of a sentence's predicates. */
final class FillerFeatures {
  private final List<MentionTree> trees;
  private final MentionTree own;
  private final Knowledge knowledge;
  private final FeatureTable table;
  private final SlotFeatures slots;

  /** Takes the trees backwards from the sentence's own. */
  FillerFeatures(List<MentionTree> trees, Knowledge knowledge, FeatureTable table) {
    this.trees = trees;
    this.own = trees.get(0);
    this.knowledge = knowledge;
    this.table = table;
    this.slots = new SlotFeatures(own, knowledge, table);
  }

  /** Adds a {@link FillerOptions#factor factor} for each option and slot, and returns the first. */
  int describe(FillerOptions options) {
    int predicate = options.predicate();
    SlotHabits habits = new SlotHabits(own.get(predicate), knowledge);
    int first = slots.describe(predicate, habits);
    for (Place place : options.phrases()) {
      table.open(MentionTree.CASES);
      addWords(predicate, trees.get(place.back()).get(place.phrase()), habits);
      if (place.back() > 0) {
        addEarlier(predicate, trees.get(place.back()), place);
      } else {
        Route route = new Route(own, predicate, place.phrase());
        addRoute(predicate, place.phrase(), route);
        addFit(predicate, place.phrase(), route, habits);
        addNeighbour(predicate, place.phrase(), route);
        addOrder(predicate, place.phrase(), route);
      }
    }
    return first;
  }

  /** Whether the noun suits the predicate, wherever it stands. */
  private void addWords(int predicate, Mention c, SlotHabits habits) {
    Mention p = own.get(predicate);
    add(101, "filler:lemma", c.lemma, 0, 0);
    add(102, "filler:category+kind", c.category, p.kind(), 0);
    add(103, "filler:agency+verb", c.agency, p.verb(), 0);
    add(104, "filler:category+verb", c.category, p.verb(), 0);
    add(105, "filler:clusters", c.coarseCluster, p.coarseCluster, p.voice.ordinal());
    add(106, "filler:cluster+voice", c.cluster, p.voice.ordinal(), own.filled(predicate) & 2);
    add(107, "filler:agency+auxiliaries", c.agency, p.auxiliaries, 0);
    add(108, "filler:agency+filled", c.agency, own.filled(predicate), p.kind());
    add(109, "filler:last-character", c.lastCharacter, c.tag, 0);
    int verb = p.voice.predicate(p.id);
    for (int slot = 0; slot < MentionTree.CASES; slot++) {
      float liking = knowledge.associations().argument(c.id, Marker.ALL.get(slot), verb);
      add(110, "filler:association", slot, liking == 0 ? 99 : Math.round(2 * liking), 0);
      add(111, "filler:agency+people", slot, habits.people(slot), Math.min(c.agency, 1));
    }
  }

  private void addRoute(int predicate, int candidate, Route route) {
    Mention p = own.get(predicate);
    Mention c = own.get(candidate);
    long steps = route.steps();
    long mark = route.down == 0 ? 0 : c.ending;
    long role = Keys.of(route.role, steps);
    add(120, "filler-route:role", role, 0, 0);
    add(121, "filler-route:shape+role", route.shape, route.role, 0);
    add(122, "filler-route:shape+ending", route.shape, mark, 0);
    add(123, "filler-route:endings", route.endings, mark, 0);
    add(124, "filler-route:endings+predicate.ending", route.endings, route.role, p.ending);
    add(125, "filler-route:cases", route.cases, 0, 0);
    add(126, "filler-route:cases+voice", route.cases, p.voice.ordinal(), c.marker.ordinal());
    add(127, "filler-route:role+joint", role, route.joint, c.marker.ordinal());
    add(128, "filler-route:role+kind", role, p.kind(), own.filled(predicate));
    add(129, "filler-route:role+agency", role, c.agency, p.voice.ordinal());
    add(130, "filler-route:role+verb", route.role, p.verb(), Math.min(route.down, 2));
    add(131, "filler-route:role+subjects", role, route.subjects, c.marker.ordinal());
    add(132, "filler-route:ending+punctuation", steps, c.ending, c.punctuation);
    add(133, "filler-route:role+predicate.ending", role, p.ending, p.punctuation);
    add(134, "filler-route:category", steps, c.category, 0);
    add(135, "filler-route:label", steps, c.label, Keys.flag(own.closesBunsetsu(candidate)));
    add(136, "filler-route:role+label", role, p.label, own.caseOfHead(predicate));
    int head = own.head(predicate);
    if (head >= 0 && head != candidate) {
      Mention h = own.get(head);
      // The noun in 読むことが or 読むために tells how the clause is tied to the next.
      add(137, "filler-route:role+head", role, h.lemma, h.predicate ? 0 : h.ending);
      add(138, "filler-route:role+head.kind", role, h.kind(), p.ending);
    }
  }

  /** A subject is shared more readily if it is the kind of subject that the predicate takes. */
  private void addFit(int predicate, int candidate, Route route, SlotHabits habits) {
    Mention p = own.get(predicate);
    Mention c = own.get(candidate);
    long agent = Math.min(c.agency, 1);
    long role = Keys.of(route.role, c.marker.ordinal(), Keys.flag(candidate < predicate));
    add(180, "filler-fit:role+agency", role, agent, Math.floorDiv(habits.people(0), 2));
    add(181, "filler-fit:role+register", role, own.register(), agent);
    add(182, "filler-fit:role+kind+ending", role, p.kind(), p.ending);
    add(183, "filler-fit:role+transitive", role, own.filled(predicate), habits.frequency(1) / 3);
    add(184, "filler-fit:role+category", role, c.category, 0);
    add(185, "filler-fit:steps+register", route.steps(), route.role, own.register());
    Mention n = own.get(route.neighbour);
    if (route.down > 0 && route.neighbour == candidate + 1 && route.role < 0) {
      // 省としては and 医師の目で bear on the predicate through the next phrase.
      add(186, "filler-fit:next", c.ending, n.ending, agent);
      add(187, "filler-fit:next.lemma", c.ending, n.lemma, 0);
    }
  }

  private void addNeighbour(int predicate, int candidate, Route route) {
    Mention p = own.get(predicate);
    Mention c = own.get(candidate);
    Mention n = own.get(route.neighbour);
    long role = Keys.of(route.role, route.steps());
    long voices = Keys.of(p.voice.ordinal(), n.voice.ordinal());
    add(140, "filler-neighbour:verb", role, n.verb(), 0);
    add(141, "filler-neighbour:kinds", role, n.kind(), p.kind());
    add(142, "filler-neighbour:voices+filled", role, voices, own.filled(route.neighbour));
    add(143, "filler-neighbour:ending", role, n.ending, n.label);
    add(144, "filler-neighbour:auxiliaries", route.role, n.auxiliaries, p.auxiliaries);
    add(145, "filler-neighbour:likeness", route.role, likeness(p, n), voices);
    add(146, "filler-neighbour:its-case", role, mark(c), own.caseUnderHead(route.neighbour));
    add(147, "filler-neighbour:category", route.steps(), mark(c), n.category);
    add(
        148,
        "filler-neighbour:head",
        route.steps(),
        own.caseUnderHead(candidate),
        c.voice.ordinal());
  }

  private static long mark(Mention candidate) {
    return Keys.of(candidate.marker.ordinal(), candidate.label);
  }

  private long likeness(Mention one, Mention other) {
    return one.lemma == other.lemma
        ? 9
        : Math.round(5 * knowledge.vectors().cosine(one.id, other.id));
  }

  /** What stands between the two in the order of the text. */
  private void addOrder(int predicate, int candidate, Route route) {
    Mention c = own.get(candidate);
    int topics = 0;
    int subjects = 0;
    int predicates = 0;
    int commas = 0;
    int twins = 0;
    for (int i = Math.min(predicate, candidate) + 1; i < Math.max(predicate, candidate); i++) {
      Mention between = own.get(i);
      topics |= Keys.flag(between.marker == Marker.TOPIC);
      subjects |= Keys.flag(between.marker == Marker.GA);
      predicates += Keys.flag(between.predicate);
      commas += Keys.flag(between.punctuation != 0);
      twins |= Keys.flag(between.lemma == c.lemma);
    }
    long side = Keys.of(Keys.flag(candidate < predicate), c.ending);
    int distance = Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(predicate - candidate));
    add(150, "filler-order:distance", side, distance, 0);
    add(151, "filler-order:rivals", side, topics * 2L + subjects, route.role);
    add(152, "filler-order:predicates", side, Math.min(predicates, 3), route.role);
    add(153, "filler-order:commas", side, Math.min(commas, 2), c.punctuation);
    add(154, "filler-order:twins", twins, Keys.flag(candidate < predicate), 0);
    add(155, "filler-order:agency", side, c.agency, Math.min(candidate, 2));
    add(156, "filler-order:root", side, route.role, Keys.flag(own.head(route.neighbour) < 0));
    add(157, "filler-order:kind", side, own.get(predicate).kind(), own.filled(predicate));
  }

  private void addEarlier(int predicate, MentionTree tree, Place place) {
    Mention p = own.get(predicate);
    Mention c = tree.get(place.phrase());
    int head = tree.head(place.phrase());
    int depth = head < 0 ? 0 : tree.head(head) < 0 ? 1 : 2;
    long role = Keys.of(tree.caseUnderHead(place.phrase()), depth);
    add(160, "filler-earlier:role+ending", role, c.ending, place.back());
    add(161, "filler-earlier:role+kind", role, p.kind(), own.filled(predicate));
    add(162, "filler-earlier:role+agency", role, c.agency, c.marker.ordinal());
    add(163, "filler-earlier:place", Math.min(place.phrase(), 3), c.ending, c.punctuation);
    add(
        164,
        "filler-earlier:label",
        c.label,
        Keys.flag(tree.closesBunsetsu(place.phrase())),
        depth);
    add(165, "filler-earlier:category", c.category, c.marker.ordinal(), 0);
    add(166, "filler-earlier:verb", p.verb(), 0, 0);
    add(167, "filler-earlier:ending", p.ending, p.auxiliaries, Keys.flag(own.head(predicate) < 0));
    add(168, "filler-earlier:rivals", rivals(predicate, place), c.marker.ordinal(), place.back());
    add(169, "filler-earlier:echoes", echoes(c, place), c.marker.ordinal(), 0);
    if (head >= 0) {
      Mention h = tree.get(head);
      add(170, "filler-earlier:likeness", tree.caseUnderHead(place.phrase()), likeness(p, h), 0);
      add(171, "filler-earlier:head", role, h.kind(), p.kind());
    }
  }

  /** Whether a topic has come since the candidate's sentence: in a later one, and in this one. */
  private long rivals(int predicate, Place place) {
    long topics = 0;
    for (int back = 0; back < place.back(); back++) {
      MentionTree tree = trees.get(back);
      int end = Math.min(back == 0 ? predicate : tree.size(), FillerOptions.REACH);
      for (int i = 0; i < end; i++) {
        topics |= tree.get(i).marker == Marker.TOPIC ? 1 << Math.min(back, 1) : 0;
      }
    }
    return topics;
  }

  /** Whether the word comes again: in this sentence, in a nearer one, and in a farther one. */
  private long echoes(Mention candidate, Place place) {
    long echoes = 0;
    for (int back = 0; back < trees.size(); back++) {
      MentionTree tree = trees.get(back);
      for (int i = 0; back != place.back() && i < Math.min(tree.size(), FillerOptions.REACH); i++) {
        if (tree.get(i).lemma == candidate.lemma) {
          echoes |= back == 0 ? 1 : back < place.back() ? 2 : 4;
        }
      }
    }
    return echoes;
  }

  private void add(int template, String name, long a, long b, long c) {
    table.add(template, name, a, b, c);
  }
}
