/**
 * Applies HPSG rules to interned signs, for every grammar that the chart parses with. Internal: not
 * part of the supported API.
 */
@NullMarked
package org.kakari.forest.sign;

import org.jspecify.annotations.NullMarked;
