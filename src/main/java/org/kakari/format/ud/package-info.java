/**
 * Word-level Universal Dependencies from bunsetsu trees, after the conventions of UD Japanese. This
 * package is internal.
 */
@NullMarked
package org.kakari.format.ud;

import org.jspecify.annotations.NullMarked;
