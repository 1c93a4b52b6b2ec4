package org.kakari.grammar.treebank;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * A lexical entry template: a lexical type, and what a derivation required of the word besides. An
 * empty value is left to the type.
 *
 * @param type the lexical type in {@code types.tdl}
 * @param pform a postposition's PFORM
 * @param specifier the head type of its specifier
 * @param passive whether a passive auxiliary selects it
 * @param causative whether a causative auxiliary does
 * @param frame for a word that bears a frame, the PFORM of each of {@link Schema#ROLES} or none
 */
public record Template(
    String type,
    String pform,
    String specifier,
    boolean passive,
    boolean causative,
    List<String> frame) {
  /** The values of HOST, in the order in which the names of their unions list them. */
  static final List<String> HOSTS = List.of("nominal", "verbal", "other");

  /** Its name, when it modifies phrases with these hosts. */
  String name(Set<String> hosts) {
    StringJoiner name = new StringJoiner("_").add(type);
    if (!pform.isEmpty()) {
      name.add(pform);
    }
    if (!specifier.isEmpty()) {
      name.add("after-" + specifier);
    }
    if (causative) {
      name.add("causative");
    }
    if (passive) {
      name.add("passive");
    }
    for (int i = 0; i < frame.size(); i++) {
      if (!frame.get(i).equals(Tdl.NONE)) {
        name.add(frame.get(i) + "-" + Schema.ROLES.get(i).role().toLowerCase(Locale.ROOT));
      }
    }
    if (hosts.size() < HOSTS.size()) {
      name.add("modifies-" + union(hosts));
    }
    return name.add("le").toString();
  }

  private static String union(Set<String> hosts) {
    return hosts.size() == HOSTS.size()
        ? "host"
        : HOSTS.stream().filter(hosts::contains).collect(Collectors.joining("-or-"));
  }

  /** Its type definition in TDL. */
  String definition(Set<String> hosts) {
    StringJoiner features = new StringJoiner(",\n      ");
    if (!pform.isEmpty()) {
      features.add("HEAD.PFORM " + pform);
    }
    if (!specifier.isEmpty()) {
      features.add("VAL.SPR.CAT.HEAD " + specifier);
    }
    if (!frame.isEmpty()) {
      features.add("HEAD [ PASSIVE %s, CAUSATIVE %s ]".formatted(sign(passive), sign(causative)));
    }
    for (int i = 0; i < frame.size(); i++) {
      String wanted = frame.get(i).equals(Tdl.NONE) ? " " : ".CAT.HEAD.PFORM ";
      features.add("VAL.COMPS." + Schema.ROLES.get(i).role() + wanted + frame.get(i));
    }
    features.add("HEAD.MOD.RIGHT.LOCAL.CAT.HEAD.HOST " + union(hosts));
    return name(hosts) + " := " + type + " &\n  [ " + Tdl.CAT + "\n    [ " + features + " ] ].\n";
  }

  private static String sign(boolean value) {
    return value ? "+" : "-";
  }
}
