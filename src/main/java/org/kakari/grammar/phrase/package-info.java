/** The base-phrase grammar of Kawahara et al. (2017). Internal. */
@NullMarked
package org.kakari.grammar.phrase;

import org.jspecify.annotations.NullMarked;
