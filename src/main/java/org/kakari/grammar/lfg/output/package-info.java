/** Rebuilds the c-structure and f-structure of a derivation, and writes them. Internal. */
@NullMarked
package org.kakari.grammar.lfg.output;

import org.jspecify.annotations.NullMarked;
