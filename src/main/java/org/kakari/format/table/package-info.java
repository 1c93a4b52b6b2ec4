/**
 * Reads texts and their ids from CSV, TSV and JSON Lines. Internal: not part of the supported API.
 */
@NullMarked
package org.kakari.format.table;

import org.jspecify.annotations.NullMarked;
