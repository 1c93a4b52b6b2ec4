/** The engine for DELPH-IN grammars. */
@NullMarked
package org.kakari.grammar.delphin;

import org.jspecify.annotations.NullMarked;
