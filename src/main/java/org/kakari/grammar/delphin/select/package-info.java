/**
 * Selects the parses of a DELPH-IN grammar by syntactic and semantic features (Fujita et al. 2010).
 * Internal: not part of the supported API.
 */
@NullMarked
package org.kakari.grammar.delphin.select;

import org.jspecify.annotations.NullMarked;
