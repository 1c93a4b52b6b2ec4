/** The layer that chooses each word's reading and normal form (代表表記). Internal. */
@NullMarked
package org.kakari.project.reading;

import org.jspecify.annotations.NullMarked;
