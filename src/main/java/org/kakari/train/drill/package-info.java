/** Generates model-labelled textbook sentences of kinds that the treebanks lack. Internal. */
@NullMarked
package org.kakari.train.drill;

import org.jspecify.annotations.NullMarked;
