/** Maximum-entropy selection among the optimal analyses of the Japanese LFG grammar. Internal. */
@NullMarked
package org.kakari.grammar.lfg.select;

import org.jspecify.annotations.NullMarked;
