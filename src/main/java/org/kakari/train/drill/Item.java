package org.kakari.train.drill;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One item of a template: a noun, a clause, a word, or a group of items.
 *
 * @param name what links call it, or empty
 * @param base the classes or words to draw from; {@link #GROUP} for a group
 * @param suffixes the words and endings that follow, each after a plus sign
 * @param links its arguments among the other items
 * @param bare whether it takes no dependent besides those of the template
 * @param joined whether it continues the bunsetsu before it, as の does in 来るのを
 * @param members the items of a group
 */
record Item(
    String name,
    String base,
    String suffixes,
    List<Link> links,
    boolean bare,
    boolean joined,
    List<Item> members) {
  static final String GROUP = "(";

  private static final Pattern LINK = Pattern.compile("\\{([^=~}]+)([=~])([^}]+)}");
  private static final Pattern TOKEN = Pattern.compile("(&?)(?:([A-Z])=)?([^+]+)(.*)");
  private static final String BARE = "{bare}";

  /**
   * An argument.
   *
   * @param selects whether the predicate's frame must list the target's noun
   */
  record Link(String surfaceCase, boolean selects, String target) {}

  static List<Item> parse(String template) {
    return parse(List.of(template.strip().split(" +")).iterator());
  }

  private static List<Item> parse(Iterator<String> tokens) {
    List<Item> items = new ArrayList<>();
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (token.equals(")")) {
        break;
      }
      Matcher parts = TOKEN.matcher(LINK.matcher(token).replaceAll("").replace(BARE, ""));
      if (!parts.matches()) {
        throw new IllegalArgumentException("not an item of a template: " + token);
      }
      items.add(
          new Item(
              parts.group(2) == null ? "" : parts.group(2),
              parts.group(3),
              parts.group(4),
              LINK.matcher(token)
                  .results()
                  .map(link -> new Link(link.group(1), link.group(2).equals("="), link.group(3)))
                  .toList(),
              token.contains(BARE),
              !parts.group(1).isEmpty(),
              parts.group(3).equals(GROUP) ? parse(tokens) : List.of()));
    }
    return items;
  }

  /** The first ending among the suffixes, without its sign, or empty. */
  String ending() {
    return suffixes.startsWith("+%") ? suffixes.substring(2).split("\\+", 2)[0] : "";
  }
}
