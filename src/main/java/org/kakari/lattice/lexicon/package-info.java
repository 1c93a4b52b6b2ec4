/**
 * The word list that lattices draw on, and the folded text that it is matched against. Internal.
 */
@NullMarked
package org.kakari.lattice.lexicon;

import org.jspecify.annotations.NullMarked;
