/**
 * Solves functional descriptions, and packs f-structures that no context can tell apart. Internal.
 */
@NullMarked
package org.kakari.grammar.lfg.solve;

import org.jspecify.annotations.NullMarked;
