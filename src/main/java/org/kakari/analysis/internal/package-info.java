/** The operations that move a parse's parts, whichever layers it has. Internal. */
@NullMarked
package org.kakari.analysis.internal;

import org.jspecify.annotations.NullMarked;
