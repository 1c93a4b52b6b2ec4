/**
 * Loads a DELPH-IN grammar from its ACE configuration, and parses with it. Internal: not part of
 * the supported API.
 */
@NullMarked
package org.kakari.grammar.delphin.parse;

import org.jspecify.annotations.NullMarked;
