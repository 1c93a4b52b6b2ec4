/**
 * Reads the DELPH-IN Type Description Language and compiles it to typed feature structures.
 * Internal: not part of the supported API.
 */
@NullMarked
package org.kakari.unify.tdl;

import org.jspecify.annotations.NullMarked;
