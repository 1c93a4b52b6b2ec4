/**
 * The words of a DELPH-IN grammar: entries, spelling rules and look-up. Internal: not part of the
 * supported API.
 */
@NullMarked
package org.kakari.grammar.delphin.lexicon;

import org.jspecify.annotations.NullMarked;
