/**
 * The immutable results of parsing. This package is supported API.
 *
 * <p>Offsets count UTF-16 units, as {@link java.lang.String} and UIMA do, and are relative to the
 * sentence's text. Ranges include their first index and exclude their last.
 *
 * <p>Every constructor, method and constant here stays in later releases, which may still grow:
 *
 * <ul>
 *   <li>A record may gain a component at its end, and then keeps its shorter constructor. So use
 *       the accessors, not record patterns, and copy an analysis by its {@code with} methods.
 *   <li>An enum may gain constants, so a switch over one needs a default.
 *   <li>{@code toString}, the wording of errors, and the labels and features inside a grammar's own
 *       structures may change.
 * </ul>
 */
@NullMarked
package org.kakari.analysis;

import org.jspecify.annotations.NullMarked;
