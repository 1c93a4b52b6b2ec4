/** Reads LFG grammars in XLE-style notation. Internal. */
@NullMarked
package org.kakari.grammar.lfg.notation;

import org.jspecify.annotations.NullMarked;
