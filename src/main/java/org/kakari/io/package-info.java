/** Model files, atomic writing, and how threads hold and read what is loaded. Internal. */
@NullMarked
package org.kakari.io;

import org.jspecify.annotations.NullMarked;
