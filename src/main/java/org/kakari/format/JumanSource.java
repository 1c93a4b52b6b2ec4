package org.kakari.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.analysis.UserWord;
import org.kakari.io.text.TextInput;

/**
 * Reads the source of a JUMAN or Juman++ dictionary, such as {@code (名詞 (地名 ((読み ほしみだい) (見出し語
 * 星見台))))}. Weights and semantics are dropped.
 */
final class JumanSource {
  private static final Pattern OPENING = Pattern.compile("\\h*\\(\\h*([^\\h();]+)\\h*([(;].*)?");
  private static final Pattern TOKEN = Pattern.compile(";.*|[()]|\"[^\"]*\"|[^\\h();]+");

  /** A list, or else an atom with its text. */
  private record Form(int line, String text, List<Form> items) {
    boolean isAtom() {
      return !text.isEmpty();
    }

    /** The atom itself, or the atom that the list begins with, or empty. */
    String head() {
      return items.isEmpty() ? text : items.get(0).text();
    }

    List<Form> tail() {
      return items.isEmpty() ? items : items.subList(1, items.size());
    }
  }

  private final TextInput input;
  private final List<UserWord> words = new ArrayList<>();

  private JumanSource(TextInput input) {
    this.input = input;
  }

  /** The index of the line that opens the first entry, or -1 if the lines are in another layout. */
  static int start(List<String> lines) {
    int titles = 0;
    for (int i = 0; i < lines.size() && titles < 3; i++) {
      Matcher opening = OPENING.matcher(lines.get(i));
      if (opening.matches()
          && (ForeignTags.isName(opening.group(1)) || opening.group(1).matches("連語|品詞"))) {
        return i;
      }
      titles += lines.get(i).matches("\\h*([;#].*)?") ? 0 : lines.get(i).contains(",") ? 3 : 1;
    }
    return -1;
  }

  static List<UserWord> read(TextInput input, List<String> lines, int start) {
    JumanSource source = new JumanSource(input);
    Deque<Form> open = new ArrayDeque<>();
    for (int line = start + 1; line <= lines.size(); line++) {
      for (Matcher token = TOKEN.matcher(lines.get(line - 1)); token.find(); ) {
        source.take(token.group(), line, open);
      }
    }
    if (!open.isEmpty()) {
      throw input.error(open.getLast().line(), "a parenthesis is never closed");
    }
    return source.words;
  }

  private void take(String token, int line, Deque<Form> open) {
    if (token.equals("(")) {
      open.push(new Form(line, "", new ArrayList<>()));
    } else if (token.startsWith(";")) {
      return;
    } else if (open.isEmpty()) {
      throw input.error(line, "found " + Excerpt.of(token) + " outside an entry's parentheses");
    } else if (!token.equals(")")) {
      String text = token.replaceFirst("^\"(.+)\"$", "$1");
      open.element().items().add(new Form(line, text, List.of()));
    } else if (open.size() > 1) {
      Form closed = open.pop();
      open.element().items().add(closed);
    } else {
      addGroup(open.pop());
    }
  }

  /** A part of speech holds entries, or subdivisions that hold them. */
  private void addGroup(Form group) {
    if (!ForeignTags.isName(group.head()) || group.tail().isEmpty()) {
      throw input.error(
          group.line(),
          "expected a JUMAN part of speech and its words, but found " + Excerpt.of(group.head()));
    }
    for (Form item : group.tail()) {
      if (item.head().isEmpty() || item.tail().isEmpty()) {
        add(item, group.head(), "");
      } else {
        item.tail().forEach(entry -> add(entry, group.head(), item.head()));
      }
    }
  }

  private void add(Form entry, String pos, String subpos) {
    List<String> surfaces = values(entry, "見出し語");
    if (entry.isAtom() || surfaces.isEmpty()) {
      throw input.error(entry.line(), "expected an entry such as ((読み ねこ) (見出し語 猫))");
    }
    for (String surface : surfaces) {
      words.addAll(
          new UserEntry(surface, value(entry, "読み"), "", text -> input.error(entry.line(), text))
              .tagged(pos, subpos, value(entry, "活用型"), value(entry, "活用形")));
    }
  }

  /** The values of an entry's field. One with a weight is a list, as in {@code (ねこ 1.6)}. */
  private static List<String> values(Form entry, String name) {
    return entry.items().stream()
        .filter(field -> field.head().equals(name))
        .flatMap(field -> field.tail().stream().map(Form::head))
        .toList();
  }

  private static String value(Form entry, String name) {
    return values(entry, name).stream().findFirst().orElse("");
  }
}
