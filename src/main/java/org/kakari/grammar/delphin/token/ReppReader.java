package org.kakari.grammar.delphin.token;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.TextInput;
import org.kakari.unify.tdl.Regexes;
import org.kakari.unify.tdl.TdlSource;

/** Reads one REPP module, with the files that it includes and the modules that it calls. */
final class ReppReader {
  static final Pattern SPACES = Pattern.compile("(?U)\\s+");

  private static final int MAX_DEPTH = 32;

  /** A group that never settles is left after so many rounds, or once it has grown so much. */
  private static final int MAX_ROUNDS = 100;

  private static final int MAX_GROWTH = 10_000;

  /** What an editor leaves of the tabs between a pattern and its replacement. */
  private static final Pattern EXPANDED_TAB = Pattern.compile("\\S {2,}+\\S");

  /** A call of a numbered group, with its file and line. */
  private record Call(String group, String place) {}

  /** The rules between a pair of # lines, or those of the module itself. */
  private static final class Group {
    final List<UnaryOperator<TracedText>> rules = new ArrayList<>();
    final List<Call> calls = new ArrayList<>();
  }

  private final List<Path> modules;
  private final Map<String, Group> groups = new HashMap<>();
  private final Deque<Group> open = new ArrayDeque<>();
  private Pattern separator = SPACES;
  private int depth;

  ReppReader(List<Path> modules, int depth) {
    this.modules = modules;
    this.depth = depth;
  }

  Repp read(Path file) {
    Group module = new Group();
    open.push(module);
    include(file);
    if (open.size() > 1) {
      throw new KakariException(file + ": a group is never closed");
    }
    checkCalls(module, new ArrayDeque<>());
    return new Repp(text -> once(module.rules, text), separator);
  }

  /** A call may come before its group, so calls are checked once the module is read. */
  private void checkCalls(Group caller, Deque<String> callers) {
    for (Call call : caller.calls) {
      Group called = groups.get(call.group());
      String fault = call.place() + ": the group " + call.group();
      if (called == null) {
        throw new KakariException(fault + " is not defined");
      } else if (callers.contains(call.group())) {
        throw new KakariException(fault + " calls itself");
      } else if (callers.size() == MAX_DEPTH) {
        throw new KakariException(fault + " is nested more than " + MAX_DEPTH + " deep");
      }
      callers.push(call.group());
      checkCalls(called, callers);
      callers.pop();
    }
  }

  private void include(Path file) {
    if (++depth > MAX_DEPTH) {
      throw new KakariException(file + ": includes or calls itself");
    }
    try (TextInput in = TextInput.open(file).composingKana()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!line.isBlank()) {
          statement(line.charAt(0), line.substring(1), file, in);
        }
      }
    }
    depth--;
  }

  private void statement(char operator, String operand, Path file, TextInput in) {
    switch (operator) {
      case ';', '@' -> {}
      case ':' -> separator = separator(operand, in);
      case '!' -> add(substitution(operand, in)::apply);
      case '=' -> add(mask(Regexes.compile(operand, in::error)));
      case '<' -> include(included(file, operand.strip(), in));
      case '#' -> bracket(operand.strip(), in);
      case '>' -> call(operand.strip(), in);
      default -> throw in.error("a line must start with one of ; @ : ! = < # >");
    }
  }

  private void add(UnaryOperator<TracedText> rule) {
    open.element().rules.add(rule);
  }

  /** After a class or a repetition, an unseen space would silently leave most text uncut. */
  private static Pattern separator(String regex, TextInput in) {
    if (regex.endsWith(" ") && regex.stripTrailing().matches(".*[]+]")) {
      throw in.error("the separator ends in a space: remove it, or write it as [ ]");
    }
    return Regexes.compile(regex, in::error);
  }

  /** A rule without a tab deletes, since editors trim the tabs from the end of such a line. */
  private static Substitution substitution(String rule, TextInput in) {
    if (!rule.contains("\t") && EXPANDED_TAB.matcher(rule).find()) {
      throw in.error("put a tab, not spaces, between a pattern and its replacement");
    }
    String[] sides = rule.split("\t+", 2);
    Pattern pattern = Regexes.compile(sides[0], in::error);
    return new Substitution(pattern, sides.length > 1 ? sides[1] : "", in);
  }

  private static Path included(Path file, String name, TextInput in) {
    Path included;
    try {
      included = TdlSource.sibling(file, name);
    } catch (KakariException e) {
      throw in.error(String.valueOf(e.getMessage()));
    }
    if (!Files.isRegularFile(included)) {
      throw in.error("cannot include " + included + ": no such file");
    }
    return included;
  }

  private void bracket(String name, TextInput in) {
    if (!name.isEmpty()) {
      open.push(new Group());
      groups.put(name, open.element());
    } else if (open.size() == 1) {
      throw in.error("no group is open");
    } else {
      open.pop();
    }
  }

  private void call(String name, TextInput in) {
    if (name.matches("\\d+")) {
      open.element().calls.add(new Call(name, in.name() + ":" + in.lineNumber()));
      add(text -> untilSettled(Objects.requireNonNull(groups.get(name)).rules, text));
    }
    for (Path module : modules) {
      if (module.endsWith(name + ".rpp")) {
        add(new ReppReader(modules, depth).read(module).rules());
      }
    }
  }

  private static UnaryOperator<TracedText> mask(Pattern pattern) {
    return text -> {
      pattern.matcher(text.text()).results().forEach(m -> text.masked.set(m.start(), m.end()));
      return text;
    };
  }

  private static TracedText once(List<UnaryOperator<TracedText>> rules, TracedText text) {
    TracedText current = text;
    for (UnaryOperator<TracedText> rule : rules) {
      current = rule.apply(current);
    }
    return current;
  }

  private static TracedText untilSettled(List<UnaryOperator<TracedText>> rules, TracedText text) {
    TracedText current = text;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      String before = current.text();
      current = once(rules, current);
      if (current.text().equals(before) || current.length() > text.length() + MAX_GROWTH) {
        break;
      }
    }
    return current;
  }
}
