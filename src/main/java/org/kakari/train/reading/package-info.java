/** Builds the model of readings and normal forms. Internal. */
@NullMarked
package org.kakari.train.reading;

import org.jspecify.annotations.NullMarked;
