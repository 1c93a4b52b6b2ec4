package org.kakari.grammar.delphin.lexicon;

import java.util.List;

/**
 * A lexical entry, kept as text until a sentence needs it.
 *
 * @param type its lexical type
 * @param stem its words in lower case; none for a generic entry
 * @param tdl its definition
 */
public record LexicalEntry(String name, String type, List<String> stem, String tdl) {}
