/**
 * Minimal Recursion Semantics: reading it off a sign, and its notations. Internal: not part of the
 * supported API.
 */
@NullMarked
package org.kakari.grammar.delphin.mrs;

import org.jspecify.annotations.NullMarked;
