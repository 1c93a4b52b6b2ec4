/** Finds named entities. Internal. */
@NullMarked
package org.kakari.project.entities;

import org.jspecify.annotations.NullMarked;
