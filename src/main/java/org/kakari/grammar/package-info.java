/**
 * The kinds of grammar, each in its own package with one {@link
 * org.kakari.grammar.GrammarProvider}.
 */
@NullMarked
package org.kakari.grammar;

import org.jspecify.annotations.NullMarked;
